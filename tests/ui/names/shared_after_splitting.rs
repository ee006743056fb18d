cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Server: RenameAll("snake_case") {
        HttpProxy,
        HTTPProxy,
    }
}

fn main() {}
