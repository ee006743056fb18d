cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, schemars::JsonSchema)]
    enum Risk: Serialize + Deserialize + RenameAll("snake_case") { VeryLow, High }
}

fn main() {}
