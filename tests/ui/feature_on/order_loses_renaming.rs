cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day: RenameAll("lowercase") { Sat, Sun }
}

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct UsWeek(Day): Serialize { Sun named "sun", Sat }
}

fn main() {}
