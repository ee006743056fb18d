use cyclic_enum::{Map, cyclic_enum, map};

cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Side { Left, Right }
}

const NAMES: Map<Side, String> = map! { _ => String::new() };

fn main() {}
