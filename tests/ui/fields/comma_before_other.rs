#![allow(non_camel_case_types)]

cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Reply as ReplyKind { Ack, Unknown(u8), other }
}

fn main() {}
