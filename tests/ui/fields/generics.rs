cyclic_enum::cyclic_enum! {
    #[derive(Debug)]
    enum Slot<T> as SlotKind { Empty, Full(T) }
}

fn main() {}
