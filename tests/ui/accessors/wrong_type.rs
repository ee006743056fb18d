cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level -> bits: u8, hertz: u32 {
        Low => (0, 8),
        High => (3, "860"),
    }
}

fn main() {
    let _ = (Level::Low.bits(), Level::Low.hertz());
}
