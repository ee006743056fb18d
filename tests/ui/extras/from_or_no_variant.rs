cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: From<u8>(or Unknown) {
        Low,
    }
}

fn main() {}
