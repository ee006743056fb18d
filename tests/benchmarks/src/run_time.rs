//! Runs `benches/run_time.rs`, and turns criterion's estimates into ratios.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fs, io};

use serde_json::Value;

use crate::project::HERE;

const ROUNDS: usize = 5;
const SIZES: [usize; 3] = [8, 62, 500];
const SETS_OF_EIGHT: usize = 7;

fn results() -> PathBuf {
    Path::new(HERE).join("target/criterion")
}

/// The time for one input: criterion's median, in the round where that is least.
fn nanoseconds(job: &str, size: usize, who: &str) -> f64 {
    let of_round = |round| {
        let folder = results().join(format!("{job}-{size}/{who}/round{round}"));
        let number = |file, pointer| {
            let json: Value =
                serde_json::from_slice(&fs::read(folder.join(file)).unwrap()).unwrap();
            json.pointer(pointer).and_then(Value::as_f64).unwrap()
        };
        number("estimates.json", "/median/point_estimate")
            / number("benchmark.json", "/throughput/Elements")
    };
    (0..ROUNDS).map(of_round).fold(f64::INFINITY, f64::min)
}

fn print_row(label: &str, ours: f64, peer: &str, theirs: f64) {
    println!("| {label} | {ours:.1} | {peer}, {theirs:.1} | {:.2} |", ours / theirs);
}

fn print_beside(peer: &str, label: &str, job: &str, size: usize) {
    let [ours, theirs] = ["ours", peer].map(|who| nanoseconds(job, size, who));
    print_row(&format!("{label}, {size}"), ours, peer, theirs);
}

pub fn print() {
    _ = fs::remove_dir_all(results());
    for round in 0..ROUNDS {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([
            "bench",
            "--bench",
            "run_time",
            "--",
            "--save-baseline",
            &format!("round{round}"),
        ]);
        // Where a short loop happens to lie can move its time by a fifth, whoever's it is.
        cargo
            .env("RUSTFLAGS", "-Cllvm-args=-align-loops=64")
            .env("CARGO_TARGET_DIR", "target/aligned");
        cargo.current_dir(HERE).env("CRITERION_HOME", results()).stdout(Stdio::from(io::stderr()));
        assert!(cargo.status().unwrap().success());
    }

    println!("| Job, variants | Ours, ns | Peer, ns | Ratio |\n|---|---|---|---|");
    for (label, job) in [("`rotate`", "rotate"), ("`distance_to`", "distance"), ("`nth`", "nth")] {
        let [small, large] = [8, 500].map(|size| nanoseconds(job, size, "ours"));
        print_row(&format!("{label}, 500"), large, "ours at 8", small);
    }
    let [medium, large] = [62, 500].map(|size| nanoseconds("rotate", size, "ours"));
    print_row("`rotate`, 500", large, "ours at 62", medium);
    let mut sets: [_; SETS_OF_EIGHT] = std::array::from_fn(|set| {
        ["ours", "strum"].map(|who| nanoseconds(&format!("exact{set}"), 8, who))
    });
    sets.sort_by(|one, other| (one[0] / one[1]).total_cmp(&(other[0] / other[1])));
    for (which, rank) in [("median", SETS_OF_EIGHT / 2), ("worst", SETS_OF_EIGHT - 1)] {
        let [ours, strum] = sets[rank];
        print_row(&format!("`FromStr`, exact, 8, {which} set"), ours, "strum", strum);
    }
    for size in [62, 500] {
        print_beside("strum", "`FromStr`, exact", "exact", size);
    }
    for strictness in ["ignore_case", "forgiving"] {
        for (label, job) in
            [("an exact name", "as-named"), ("in lower case", "lowered"), ("a wrong name", "miss")]
        {
            for size in SIZES {
                let [ours, strum] = [strictness, "strum"].map(|who| nanoseconds(job, size, who));
                print_row(&format!("`{strictness}`, {label}, {size}"), ours, "strum", strum);
            }
        }
    }
    let [short, long] = [1_000, 100_000].map(|len| nanoseconds("long-miss", len, "ours"));
    print_row("`FromStr`, a miss of 100 kB, per kB", long / 100.0, "ours at 1 kB", short);

    print_beside("match", "`lookup!`, known codes", "lookup", 62);
    print_beside("match", "`lookup!`, any code", "lookup-any", 62);
    for (label, job, peer) in [
        ("Iterating all", "iterate", "strum"),
        ("`Set`, up to 16 inserts", "insert", "enumset"),
        ("`Set::contains`", "contains", "enumset"),
        ("`Set`, iterating those", "members", "enumset"),
        ("`Map`, indexing", "index", "enum-map"),
    ] {
        for size in SIZES {
            print_beside(peer, label, job, size);
        }
    }
    print_beside("next_where", "`Set::next` among 5", "sparse", 500);
}
