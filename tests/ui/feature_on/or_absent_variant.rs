cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Deserialize(exact, or Unknown) { Low, High, #[cfg(any())] Unknown }
}

fn main() {}
