cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
    }
}

fn main() {
    let _ = Planet::FIRST.next().name();
}
