cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    #[repr(u128)]
    enum Mask: Into<i128> { None = 0, All = u128::MAX }
}

fn main() {}
