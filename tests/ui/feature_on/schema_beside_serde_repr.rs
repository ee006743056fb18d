cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, serde_repr::Serialize_repr)]
    #[repr(u8)]
    enum Risk: JsonSchema { VeryLow, High }
}

fn main() {}
