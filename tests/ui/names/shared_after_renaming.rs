cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Unit: RenameAll("lowercase") {
        Mb,
        MB,
    }
}

fn main() {}
