cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    enum Day { Mon, Tue }
}

fn main() {}
