cyclic_enum::cyclic_enum! {
    enum Mask as #[repr(u8)] MaskKind: Into<i32> { High = !0x0F, Low = 1 }
}

fn main() {}
