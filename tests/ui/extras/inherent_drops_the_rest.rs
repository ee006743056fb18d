cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Planet: Inherent(next) {
        Venus,
    }
}

fn main() {
    let _ = Planet::Venus.next().prev();
}
