cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    #[allow(non_camel_case_types)]
    enum Odd: RenameAll("snake_case") {
        Plain,
        __,
    }
}

fn main() {}
