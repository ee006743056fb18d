cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    #[cfg_attr(all(), derive(core::cmp::PartialOrd, Ord))]
    enum Gain { X1 = 4, X2 = 0 }
}

fn main() {}
