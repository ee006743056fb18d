cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: From<u8>(or Low) + TryFrom<u8> {
        Low,
    }
}

fn main() {}
