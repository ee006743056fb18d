cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, num_enum::TryFromPrimitive)]
    #[repr(u8)]
    enum Reply: FromRepr<u8> { #[num_enum(alternatives = [7, 8])] Ack = 6 }
}

fn main() {}
