#[derive(Clone, Copy)]
enum Plain { Mon, Tue, Wed, Thu }

cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Day(Plain) {
        Mon,
        Tue,
        Wed,
        detached Thu,
    }
}

fn main() {}
