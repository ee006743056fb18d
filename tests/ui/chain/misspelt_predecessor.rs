cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet {
        Mercury,
        Venus after Mercuri,
    }
}

fn main() {
    let _ = Planet::FIRST.next().name();
}
