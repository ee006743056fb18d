#[derive(Clone, Copy)]
enum Plain { Mon, Tue, Wed }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Day(Plain) {
        Mon,
        Tue after Mon,
        Wed, after Tue,
    }
}

fn main() {}
