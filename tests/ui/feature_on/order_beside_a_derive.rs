#[derive(Clone, Copy, schemars::JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Plain {
    Off,
    On,
}

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy, schemars::JsonSchema)]
    struct Switch(Plain): Serialize { Off, On }
}

fn main() {}
