cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level -> bits: u8, hertz {
        Low => (0, 8),
    }
}

fn main() {}
