//! The instructions that rustc runs to build a library of enums, beside the peers'.

use std::path::Path;
use std::thread;

use sample_enums::{ENUM_ITERATOR_DERIVE, Order, Sample, undecorated};

use crate::build_time::{Case, median_round, sources};
use crate::cachegrind;
use crate::project::{Cost, Project};

const ENUMS: usize = 20;
const VARIANTS: usize = 8;

/// Enough variants to show a pattern that rustc matches in quadratic time.
const MANY_VARIANTS: usize = 500;

#[derive(Clone, Copy, PartialEq)]
enum Build {
    /// From nothing but the dependencies, and not incrementally.
    Whole,
    /// Incrementally, after an edit to a function in another module.
    AfterEdit,
}

struct Row {
    label: &'static str,
    peer: &'static str,
    /// Our library and the peer's.
    sources: [String; 2],
    build: Build,
}

fn rows() -> [Row; 6] {
    let [linked, used] = [Case::Unused, Case::Used].map(|case| sources(ENUMS, VARIANTS, case));
    let large = sources(1, MANY_VARIANTS, Case::Unused);
    let mut plain = [String::new(), String::new()];
    for number in 0..ENUMS {
        let sample = Sample::new(&format!("Enum{number}"), VARIANTS, Order::Declared);
        plain[0] += &sample.ours("", undecorated);
        plain[1] += &sample.derived(ENUM_ITERATOR_DERIVE, false);
    }
    [
        ("Linked, with `Display + FromStr`", "strum", &linked, Build::Whole),
        ("Linked, each parsed, stepped and shown", "strum", &used, Build::Whole),
        ("Linked, rebuilt", "strum", &linked, Build::AfterEdit),
        ("No links or extras", "enum-iterator", &plain, Build::Whole),
        ("No links or extras, rebuilt", "enum-iterator", &plain, Build::AfterEdit),
        ("Instead one enum of 500, linked", "strum", &large, Build::Whole),
    ]
    .map(|(label, peer, sources, build)| Row { label, peer, sources: sources.clone(), build })
}

impl Row {
    fn projects(&self) -> [Project; 2] {
        let peer = match self.peer {
            "strum" => Project::strum("counts"),
            peer => Project::peer("counts", peer),
        };
        [Project::ours("counts"), peer]
    }

    /// The cost of the last step of the build. Given a `report`, it also counts that step.
    fn run(&self, project: &Project, source: &str, report: Option<&Path>) -> Cost {
        // valgrind would not follow rustup's proxy into the real rustc.
        let rustc = Path::new(env!("CARGO")).with_file_name("rustc");
        let incremental = self.build == Build::AfterEdit;
        let build = |edit: u8, report: Option<&Path>| {
            let variables = [
                ("CARGO_PROFILE_DEV_INCREMENTAL", if incremental { "true" } else { "false" }),
                ("RUSTC", rustc.to_str().unwrap()),
                ("RUSTC_WORKSPACE_WRAPPER", cachegrind::SCRIPT),
                ("CACHEGRIND_REPORT", report.map_or("", |report| report.to_str().unwrap())),
            ];
            project.write(&format!(
                "{source}pub mod elsewhere {{ pub fn edited() -> u8 {{ {edit} }} }}"
            ));
            project.cargo_with(&["build", "--offline"], &variables).unwrap()
        };
        project.cargo(&["clean", "--offline", "--package", "scratch"]).unwrap();
        if incremental {
            build(1, None);
        }
        build(2, report)
    }

    /// Ours and the peer's, in millions.
    fn instructions(&self) -> [f64; 2] {
        let projects = &self.projects();
        let count = |side: usize| {
            let report = projects[side].files.path("cachegrind.out");
            self.run(&projects[side], &self.sources[side], Some(&report));
            cachegrind::take_count(&report) / 1e6
        };
        thread::scope(|scope| {
            let theirs = scope.spawn(|| count(1));
            [count(0), theirs.join().unwrap()]
        })
    }
}

pub fn print() {
    println!("| 20 enums of 8 | Ours | Peer | Ratio | Ratio of CPU time |");
    println!("|---|---|---|---|---|");
    for row in rows() {
        let [ours, theirs] = row.instructions();
        let (ratio, projects) = (ours / theirs, row.projects());
        let time = |side: usize| row.run(&projects[side], &row.sources[side], None);
        let [our_time, their_time] = median_round([&|| time(0), &|| time(1)]);
        println!(
            "| {} | {ours:.0} | {}, {theirs:.0} | {ratio:.2} | {:.2} |",
            row.label,
            row.peer,
            our_time.seconds / their_time.seconds
        );
    }
}

/// Each count is taken as a ratio to the peer's, because both depend on the processor. The ceiling of each
/// row is at most 5% above the ratio that was last measured.
#[test]
fn no_build_is_above_its_ceiling() {
    let mut grown = Vec::new();
    for (row, ceiling) in rows().into_iter().zip([0.72, 1.07, 0.88, 1.11, 1.48, 0.58]) {
        let [ours, theirs] = row.instructions();
        if ours / theirs > ceiling {
            grown.push(format!("{}: {:.2}, above {ceiling}", row.label, ours / theirs));
        }
    }
    assert!(grown.is_empty(), "these builds have grown: {grown:#?}");
}
