cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Display + #[cfg(any())] RenameAll("lowercase") { Low, High }
}

fn main() {}
