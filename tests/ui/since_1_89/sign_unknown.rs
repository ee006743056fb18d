cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    #[cfg_attr(all(), repr(u128))]
    #[cfg_attr(any(), repr(i128))]
    enum Mask: Into<u128> { None = 0, All = !0 }
}

fn main() {}
