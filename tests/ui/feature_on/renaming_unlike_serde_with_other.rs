cyclic_enum::cyclic_enum! {
    enum Fault as FaultKind: Deserialize + RenameAll("snake_case") { IOError, Custom(String) other }
}

fn main() {}
