mod driver {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy)]
        pub enum Rate -> pub(self) bits: u8, hertz: u32 { Slow => (0, 8) }
    }
}

fn main() {
    let _ = (driver::Rate::Slow.bits(), driver::Rate::Slow.hertz());
}
