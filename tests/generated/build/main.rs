//! Writes a test for each of some random enums, and some orders that must not compile.
//! Set `SEED` to get others.

mod random_enum;
mod source;

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

use fastrand::Rng;
use random_enum::RandomEnum;

const ENUMS: usize = 300;
const REPEATS: usize = 60;

fn main() {
    println!("cargo::rerun-if-env-changed=SEED");
    let random = &mut Rng::with_seed(env::var("SEED").map_or(1, |seed| seed.parse().unwrap()));

    // These two take most of the time to build, so it is spent once. They are too large to step by counting, with or
    // without debug assertions, and all of clippy's lints are allowed in them.
    let once = "#[cfg(all(debug_assertions, not(clippy)))]";
    let mut tests = once.to_owned() + &RandomEnum::largest(random).test("largest");
    tests += &(once.to_owned() + &RandomEnum::largest(random).with_long_names().test("long_names"));
    for number in 0..ENUMS {
        tests += &RandomEnum::new(random).test(&format!("enum_{number}"));
    }
    let folder = PathBuf::from(env::var("OUT_DIR").unwrap());
    fs::write(folder.join("tests.rs"), tests).unwrap();

    // Each order has a name of its own, so that its error can be told from the others.
    let mut repeats = String::new();
    for number in 0..REPEATS {
        let (order, entry) = RandomEnum::with_a_repeat(random);
        let order = order.declaration().replace("struct E(", &format!("struct Order{number}("));
        writeln!(repeats, "// Order{number} repeats {entry}\nmod order_{number} {{ {order} }}")
            .unwrap();
    }
    fs::write(folder.join("repeats.rs"), repeats).unwrap();
}
