macro_rules! declare {
    ($(#[$attribute:meta])*) => {
        cyclic_enum::cyclic_enum! {
            $(#[$attribute])*
            enum Ink: Display { DarkBlue }
        }
    };
}

declare!(#[derive(Clone, Copy, strum::EnumString)] #[strum(serialize_all = "kebab-case")]);

fn main() {}
