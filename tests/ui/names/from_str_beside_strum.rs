cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, strum::EnumIter)]
    enum Ink: FromStr + Display { Red, #[cfg_attr(all(), strum(disabled))] Hidden }
}

fn main() {}
