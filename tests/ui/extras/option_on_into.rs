cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Into<u8>(on_chain) { Low, High }
}

fn main() {}
