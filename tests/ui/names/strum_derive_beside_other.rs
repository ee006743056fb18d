cyclic_enum::cyclic_enum! {
    #[derive(strum::Display)]
    enum Method as MethodKind: FromStr { Get, Custom(String) other }
}

fn main() {}
