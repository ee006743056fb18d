#![deny(warnings)]

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, schemars::JsonSchema)]
    #[serde(rename_all = "snake_case")]
    pub enum Risk: Serialize { VeryLow, High }

    #[derive(Clone, Copy, schemars::JsonSchema)]
    #[serde(rename_all = "snake_case")]
    #[allow(deprecated)]
    pub enum Silenced: Serialize { VeryLow, High }

    #[derive(Clone, Copy, serde::Serialize)]
    #[serde(rename_all = "snake_case")]
    pub enum WithoutOurExtras: Display { VeryLow, High }
}

fn main() {}
