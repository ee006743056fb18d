#[derive(Clone, Copy)]
enum Plain { Navy, DarkBlue }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Colour(Plain): RenameAll("kebab-case") {
        Navy named "dark-blue",
        DarkBlue,
    }
}

fn main() {}
