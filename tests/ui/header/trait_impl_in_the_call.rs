cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day: Display { Mon, Tue }

    impl Default for Day {
        fn default() -> Self { Self::Mon }
    }
}

fn main() {
    let _ = Day::Mon.next().to_string();
}
