#[derive(Clone, Copy)]
enum Plain { Low, High }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Level(Plain) -> bits: u8, hertz: u32 {
        Low => (0, 8),
        High => (3, "860"),
    }
}

fn main() {}
