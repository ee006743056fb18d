cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day: Display;
}

fn main() {}
