mod theory {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy)]
        pub enum Note: Inherent(pub(self) rotate, ..) { C, D }
    }
}

fn main() {
    let _ = theory::Note::C.next().rotate(1);
}
