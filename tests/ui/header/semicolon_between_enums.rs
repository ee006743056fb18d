cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day: Display { Mon, Tue };

    #[derive(Clone, Copy)]
    enum Shift { Early, Late }
}

fn main() {
    let _ = (Day::Mon.to_string(), Shift::Early.next());
}
