cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day Display + FromStr { Mon, Tue }
}

fn main() {
    let _ = Day::Mon.next().to_string();
}
