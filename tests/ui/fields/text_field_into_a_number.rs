cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Role as RoleKind: Into<u8> { Author, Custom(String) other }
}

fn main() {}
