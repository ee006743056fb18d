#![allow(non_camel_case_types)]

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Phase { Idle, detached, A, B }
}

fn main() {}
