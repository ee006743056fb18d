cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet -> name: &'static str {
        Venus => "Venus",
    }
}

fn main() {}
