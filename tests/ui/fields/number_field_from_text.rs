cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind: FromStr { Ack, Unknown(u8) other }
}

fn main() {}
