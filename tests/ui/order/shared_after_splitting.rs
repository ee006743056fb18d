#[derive(Clone, Copy)]
enum Plain { HttpProxy, HTTPProxy }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Server(Plain): RenameAll("snake_case") {
        HttpProxy,
        HTTPProxy,
    }
}

fn main() {}
