cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, strum::Display)]
    #[strum(prefix = "app/")]
    enum Heat: Into<&'static str> { VeryHot }
}

fn main() {}
