cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, strum::EnumIter)]
    #[strum(ascii_case_insensitive)]
    enum Colour: FromStr(exact) { Red, Green }
}

fn main() {}
