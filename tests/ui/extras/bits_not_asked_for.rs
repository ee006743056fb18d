cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level {
        Low,
    }
}

fn main() {
    let _ = cyclic_enum::set![Level::Low].bits();
}
