cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Way -> offset: (i8, i8) { Up => (0, -1), Right => (1, 0), Down => (0, -1) }
}

impl Way {
    cyclic_enum::lookup! { const fn from_offset(offset: (i8, i8)) -> Option<Self>; }
}

fn main() {}
