cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind: From<u8> { Ack, Unknown { code: u8 } other }
}

fn main() {}
