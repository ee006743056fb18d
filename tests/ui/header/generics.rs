cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet<T> {
        Venus,
    }
}

fn main() {}
