cyclic_enum::cyclic_enum! {
    #[derive(strum::AsRefStr)]
    enum Method as MethodKind: Display { Get, #[strum(transparent)] Custom(String) }
}

fn main() {}
