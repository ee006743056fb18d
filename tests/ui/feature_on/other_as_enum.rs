cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Role as RoleKind: Serialize(as_enum) { Author, Custom(String) other }
}

fn main() {}
