cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: FromRepr<f32> {
        Low,
    }
}

fn main() {}
