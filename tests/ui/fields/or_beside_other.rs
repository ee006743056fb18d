cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Role as RoleKind: FromStr(exact, or Author) { Author, Custom(String) other }
}

fn main() {}
