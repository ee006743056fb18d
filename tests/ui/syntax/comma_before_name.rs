cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day {
        Mon,
        Tue, named "tue",
        Wed,
    }
}

fn main() {
    let _ = [Day::Mon, Day::Tue, Day::Wed.next()];
}
