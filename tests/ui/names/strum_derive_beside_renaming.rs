cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, strum::EnumString)]
    enum Pace: Display + RenameAll("snake_case") { VerySlow }
}

fn main() {}
