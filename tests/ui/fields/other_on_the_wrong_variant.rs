cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind: From<u8> { Ack(u8), Unknown other }
}

fn main() {}
