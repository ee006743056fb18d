cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Right: Bits<u8> { Read = 1, Write = 2, Both = 3, Run = 4 }
}

fn main() {}
