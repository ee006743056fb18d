cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day { Mon, Tue, Wed, Never detached }
}

fn main() {
    let today = Day::Mon;
    let _ = cyclic_enum::set![today..=Day::Wed];
}
