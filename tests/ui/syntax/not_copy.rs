cyclic_enum::cyclic_enum! {
    enum Planet: Display + FromStr {
        Venus,
        Earth,
    }
}

fn main() {}
