cyclic_enum::cyclic_enum! {
    enum Seat as SeatKind: Display { Free, Taken(u8) named "taken by {0}" }
}

fn main() {}
