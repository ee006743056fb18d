cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind: From<u8> { Ack, Unknown(u8, u8) other }
}

fn main() {}
