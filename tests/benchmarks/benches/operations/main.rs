//! Operations on enums of four sizes, each beside a peer or the obvious hand-written code.
//!
//! This program prints a line for each pair that it runs. `src/operations.rs` runs it under callgrind, and adds the
//! number of instructions.

mod harness;

#[allow(clippy::pedantic, clippy::enum_variant_names, non_upper_case_globals)]
mod enums {
    include!(concat!(env!("OUT_DIR"), "/operations.rs"));
}

mod of4 {
    use crate::enums::of4 as enums;
    include!("jobs.rs");
}

mod of7 {
    use crate::enums::of7 as enums;
    include!("jobs.rs");
}

mod of62 {
    use crate::enums::of62 as enums;
    include!("jobs.rs");
}

mod of120 {
    use crate::enums::of120 as enums;
    include!("jobs.rs");
}

fn main() {
    // The cost of the harness itself is subtracted from every other count.
    harness::run(&[(); harness::CASES], |(), _| ());
    println!("{}", harness::CASES);

    of4::run_all();
    of7::run_all();
    of62::run_all();
    of120::run_all();
}
