cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Pitch { C, Cs named "C#", G }
}

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Fifths(Pitch): Display { C, G, Cs }
}

fn main() {}
