cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: #[cfg(all())] Inherent(next) { Low, High }
}

fn main() {}
