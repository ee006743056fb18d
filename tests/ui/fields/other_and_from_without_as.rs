cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    #[repr(u8)]
    enum Op: From<u8> { Get = 1, Rest(u8) other }
}

fn main() {}
