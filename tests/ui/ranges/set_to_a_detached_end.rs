cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day { Mon, Tue, Wed, Never detached }
}

fn main() {
    let _ = cyclic_enum::set![Day::Tue..=Day::Never];
}
