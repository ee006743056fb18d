cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, strum::Display)]
    #[strum(serialize_all = "snake_case")]
    enum Heat: AsRef<str> { VeryHot }
}

fn main() {}
