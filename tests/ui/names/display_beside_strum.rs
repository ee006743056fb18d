cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, strum::EnumString)]
    #[strum(serialize_all = "kebab-case")]
    enum Ink: Display { DarkBlue, Red }
}

fn main() {}
