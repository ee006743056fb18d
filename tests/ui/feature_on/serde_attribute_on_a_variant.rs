#![deny(warnings)]

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, serde::Deserialize)]
    pub enum Colour: RenameAll("kebab-case") + Serialize {
        DarkBlue,
        #[serde(other)]
        Unknown,
    }

    #[derive(Clone, Copy, serde::Serialize)]
    pub enum Shade: Deserialize(exact) {
        #[cfg_attr(all(), serde(rename = "dim"))]
        Dark,
        #[deprecated]
        #[cfg_attr(any(), serde(rename = "bright"))]
        Light,
    }
}

fn main() {}
