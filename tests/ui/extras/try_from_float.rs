cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: TryFrom<f32> {
        Venus,
    }
}

fn main() {}
