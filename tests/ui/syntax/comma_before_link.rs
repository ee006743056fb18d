cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day {
        Mon,
        Tue after Mon,
        Wed, after Tue,
    }
}

fn main() {
    let _ = [Day::Mon, Day::Tue, Day::Wed.next()];
}
