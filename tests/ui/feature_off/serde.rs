cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: Serialize + Deserialize {
        Venus,
    }
}

fn main() {}
