cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromRepr<u8> + FromRepr<u16> {
        Low,
    }
}

fn main() {}
