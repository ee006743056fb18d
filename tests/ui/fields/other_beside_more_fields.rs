cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind: From<u8> { Ack(u8), Unknown(u8) other }
}

fn main() {}
