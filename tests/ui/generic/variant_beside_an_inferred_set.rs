cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Seat { North, East }
}

fn main() {
    let _ = cyclic_enum::Set::all() - Seat::East;
}
