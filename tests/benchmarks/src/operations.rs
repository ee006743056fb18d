//! Runs `benches/operations` under callgrind, and prints the instructions of each operation.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::cachegrind::take_count;
use crate::project::HERE;

const SIZES: [usize; 4] = [4, 7, 62, 120];

pub fn print() {
    // callgrind writes one numbered report for each call of the function `counted`.
    let reports = Path::new(HERE).join("target/operations");
    fs::create_dir_all(&reports).unwrap();
    let runner = format!(
        "target.'cfg(all())'.runner = ['valgrind', '--quiet', '--tool=callgrind', '--zero-before=*::counted', \
         '--dump-after=*::counted', '--callgrind-out-file={}/report']",
        reports.display()
    );
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["bench", "--quiet", "--bench", "operations", "--config", &runner]);
    let output = cargo.current_dir(HERE).stderr(Stdio::inherit()).output().unwrap();
    assert!(output.status.success());

    let printed = String::from_utf8(output.stdout).unwrap();
    let lines: Vec<_> = printed.lines().collect();
    let (cases, jobs): (f64, _) = (lines[0].parse().unwrap(), (lines.len() - 1) / SIZES.len());
    let instructions = |call: usize| take_count(&reports.join(format!("report.{call}"))) / cases;
    let harness = instructions(1);

    println!("| Ours / theirs | Peer | {} |", SIZES.map(|size| size.to_string()).join(" | "));
    println!("|---|---|{}", "---|".repeat(SIZES.len()));
    for (job, label) in lines[1..=jobs].iter().enumerate() {
        let cells = (0..SIZES.len()).map(|size| {
            let [ours, theirs] =
                [2, 3].map(|side| instructions((size * jobs + job) * 2 + side) - harness);
            format!("{ours:.0} / {theirs:.0} = {:.2}", ours / theirs)
        });
        println!("| {label} | {} |", cells.collect::<Vec<_>>().join(" | "));
    }
}
