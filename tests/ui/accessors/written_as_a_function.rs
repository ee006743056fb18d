cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level -> const fn bits: u8 {
        Low => 0,
    }
}

fn main() {}
