cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind: Serialize { Ack, Unknown(u8) other }
}

fn main() {}
