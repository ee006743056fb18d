cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Status -> code: i16 {
        Ok => 200,
        Gone => 0,
        Lost => 0,
    }
}

impl Status {
    cyclic_enum::lookup! {
        const fn from_code(code: i16) -> Option<Self>;
    }
}

fn main() {}
