cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromRepr<u8>(error: () = drop) { Low, High }
}

fn main() {}
