cyclic_enum::cyclic_enum! {
    enum Role as RoleKind: From<&str> { Author, Custom(String) other }
}

fn main() {}
