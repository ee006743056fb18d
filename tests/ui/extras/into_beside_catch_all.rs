cyclic_enum::cyclic_enum! {
    #[derive(num_enum::FromPrimitive)]
    #[repr(u8)]
    enum Reply as ReplyKind: Into<u8> { Nak = 21, #[num_enum(catch_all)] Unknown(u8) }
}

fn main() {}
