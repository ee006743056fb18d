cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, schemars::JsonSchema)]
    enum Risk: Serialize { #[schemars(rename = "low")] VeryLow, High }
}

fn main() {}
