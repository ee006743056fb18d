cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind: From<u8> { Ack, Low(u8) other, High(u8) other }
}

fn main() {}
