cyclic_enum::cyclic_enum! {
    enum Seat as SeatKind { Free, Taken { guest: u8 } named "{guest:>3} sits here" }
}

fn main() {}
