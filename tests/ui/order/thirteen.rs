#[derive(Clone, Copy)]
enum Plain { Low }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Level(Plain) -> a: u8, b: u8, c: u8, d: u8, e: u8, f: u8, g: u8, h: u8, i: u8, j: u8, k: u8, l: u8, m: u8 {
        Low => (0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
    }
}

fn main() {}
