cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day: Display -> u8 { Mon => 1, Tue => 2 }
}

fn main() {
    let _ = Day::Mon.next().to_string();
}
