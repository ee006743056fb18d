#![deny(deprecated)]
#![allow(non_camel_case_types)]

cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Phase {
        A,
        B,
        Idle, detached,
    }
}

fn main() {}
