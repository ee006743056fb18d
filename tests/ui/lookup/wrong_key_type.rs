cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Status -> code: u16 { Ok => 200, Gone => 410 }
}

impl Status {
    cyclic_enum::lookup! {
        const fn from_code(code: u32) -> Option<Self>;
    }
}

fn main() {}
