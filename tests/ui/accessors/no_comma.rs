cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level -> bits: u8 hertz: u32 {
        Low => (0, 8),
    }
}

fn main() {}
