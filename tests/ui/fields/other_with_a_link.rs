cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind { Ack, Unknown(u8) other after Ack }
}

fn main() {}
