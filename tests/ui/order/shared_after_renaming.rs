#[derive(Clone, Copy)]
enum Plain { Mb, MB }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Unit(Plain): RenameAll("lowercase") {
        Mb,
        MB,
    }
}

fn main() {}
