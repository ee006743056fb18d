cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day: Display { Mon, Tue }

    impl Day {
        fn is_busy(self) -> bool { true }
    }
}

fn main() {
    let _ = Day::Mon.next().to_string();
}
