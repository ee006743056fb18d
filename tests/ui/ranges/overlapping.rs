cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day { Mon, Tue, Wed, Never detached }
}

fn main() {
    let _ = cyclic_enum::map! { Day::Mon..=Day::Tue => 1, Day::Wed..=Day::Mon => 2, _ => 0 };
}
