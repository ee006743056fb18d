//! Prints the tables of `docs/performance.md`: all of them, or those named as arguments.

mod build_counts;
mod build_time;
mod cachegrind;
mod project;
mod run_counts;
mod run_time;
mod scaling;
mod steps;

use std::env;

const TABLES: [(&str, fn()); 6] = [
    ("build", build_time::print),
    ("small", build_counts::print),
    ("scaling", scaling::print),
    ("steps", steps::print),
    ("calls", run_counts::print),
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

/// A ratio, in bold with the word "missed" if it is above its target.
fn against(ratio: f64, target: f64) -> String {
    let rounded = (ratio * 100.0).round() / 100.0;
    if rounded <= target { format!("{ratio:.2}") } else { format!("**{ratio:.2}, missed**") }
}

/// The last two cells of a row: the ratio, and its target if it has one.
fn ratio_cells(ratio: f64, target: Option<f64>) -> String {
    match target {
        Some(target) => format!("{} | {target:.2}", against(ratio, target)),
        None => format!("{ratio:.2} | "),
    }
}
