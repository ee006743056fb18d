cyclic_enum::cyclic_enum! {
    #[derive(schemars::JsonSchema)]
    enum Role as RoleKind: Serialize { Author, Custom(String) other }
}

fn main() {}
