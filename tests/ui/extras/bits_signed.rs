cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Level: Bits<i32> {
        Low,
    }
}

fn main() {}
