cyclic_enum::cyclic_enum! {
    enum Role as RoleKind: FromStr(on_chain) { User, Admin detached, Custom(String) other }
}

fn main() {}
