cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    #[repr(u16)]
    enum Port: Into<u8> {
        Http = 80,
        Rap = 256,
    }
}

fn main() {}
