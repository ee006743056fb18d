cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Tls: Deserialize(exact, or Unknown) + RenameAll("snake_case") { I2C, Tls1_3, Unknown }
}

fn main() {}
