cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Reply { Ack, Unknown other }
}

fn main() {}
