macro_rules! declare {
    ($(#[$attribute:meta])*) => {
        cyclic_enum::cyclic_enum! {
            $(#[$attribute])*
            enum Risk: JsonSchema { VeryLow, High }
        }
    };
}

declare!(#[derive(Clone, Copy, serde::Serialize)] #[serde(rename_all = "snake_case")]);

fn main() {}
