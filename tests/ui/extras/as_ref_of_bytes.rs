cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: AsRef<[u8]> { Low, High }
}

fn main() {}
