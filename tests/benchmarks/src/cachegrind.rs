//! Counts the instructions that a program runs. Unlike a time, a count repeats to within 1%.

use std::fs;
use std::path::Path;

/// A script that runs its arguments, and writes a report to the file named by `CACHEGRIND_REPORT`.
pub const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/cachegrind");

/// The count in `report`. The file is removed, so that it is never taken for that of a later run.
pub fn take_count(report: &Path) -> f64 {
    let text = fs::read_to_string(report).expect("valgrind should have written a report");
    fs::remove_file(report).unwrap();
    let count = text.lines().find_map(|line| line.strip_prefix("summary:")).unwrap();
    count.trim().parse().unwrap()
}
