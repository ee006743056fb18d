cyclic_enum::cyclic_enum! {
    #[derive(strum::EnumString)]
    enum Method as MethodKind: Display { Get, #[strum(default)] Custom(String) }
}

fn main() {}
