//! Writes a test for each of some random enums. Set `SEED` to get others.

mod random_enum;
mod source;

use std::path::Path;
use std::{env, fs};

use fastrand::Rng;
use random_enum::RandomEnum;

const ENUMS: usize = 300;

fn main() {
    println!("cargo::rerun-if-env-changed=SEED");
    let random = &mut Rng::with_seed(env::var("SEED").map_or(1, |seed| seed.parse().unwrap()));

    let mut tests = RandomEnum::largest(random).test("largest");
    for number in 0..ENUMS {
        tests += &RandomEnum::new(random).test(&format!("enum_{number}"));
    }
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("tests.rs"), tests).unwrap();
}
