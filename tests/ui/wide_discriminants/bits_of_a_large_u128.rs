cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    #[repr(u128)]
    enum Level: Bits<u128>(positions) {
        Top = u128::MAX,
    }
}

fn main() {}
