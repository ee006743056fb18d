#[derive(Clone, Copy)]
enum Plain { Venus, Earth }

cyclic_enum::cyclic_order! {
    struct Planet(Plain): Display + FromStr {
        Venus,
        Earth,
    }
}

fn main() {}
