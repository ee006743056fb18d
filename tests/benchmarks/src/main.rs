//! Prints the tables that `docs/performance.md` quotes: all of them, or those named as arguments.

mod build_counts;
mod build_time;
mod cachegrind;
mod operations;
mod project;
mod run_counts;
mod run_time;
mod scaling;
mod steps;

use std::env;

const TABLES: [(&str, fn()); 7] = [
    ("build", build_time::print),
    ("small", build_counts::print),
    ("scaling", scaling::print),
    ("steps", steps::print),
    ("calls", run_counts::print),
    ("operations", operations::print),
    ("run", run_time::print),
];

fn main() {
    let wanted: Vec<_> = env::args().skip(1).collect();
    for name in &wanted {
        let known = TABLES.map(|(name, _)| name);
        assert!(
            known.contains(&name.as_str()),
            "there is no table `{name}`; choose from {known:?}"
        );
    }
    for (name, print) in TABLES {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            print();
            println!();
        }
    }
}
