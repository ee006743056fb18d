cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, schemars::JsonSchema)]
    #[schemars(extend("type" = "integer"))]
    enum Mode: Serialize { Slow, Fast }
}

fn main() {}
