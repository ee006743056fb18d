cyclic_enum::cyclic_enum! {
    enum Role as RoleKind: From<String> { Author, Custom(String) other }
}

fn main() {}
