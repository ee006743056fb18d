cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, strum::Display)]
    #[strum(serialize_all = "kebab-case")]
    enum Paint: ValueEnum { Red, DarkBlue }
}

fn main() {}
