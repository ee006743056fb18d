cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: TryFrom<u8>(or Low) { Low, High }
}

fn main() {}
