cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind: From<u16> { Ack, Unknown(u8) other }
}

fn main() {}
