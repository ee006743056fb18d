cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, strum::Display)]
    enum Paint: ValueEnum + RenameAll("kebab-case") { Red, DarkBlue }
}

fn main() {}
