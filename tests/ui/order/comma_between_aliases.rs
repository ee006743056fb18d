#[derive(Clone, Copy)]
enum Plain { Mon, Tue, Wed }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Day(Plain) {
        Mon,
        Tue named "tue", "tuesday",
        Wed,
    }
}

fn main() {}
