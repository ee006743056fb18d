cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, strum::EnumMessage)]
    enum Drive: Display { #[strum(message = r"C:\", serialize = "x")] System }
}

fn main() {}
