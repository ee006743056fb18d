cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day { Sat, Sun named "Sun" | "0" }
}

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct UsWeek(Day): FromStr { Sun, Sat }
}

fn main() {}
