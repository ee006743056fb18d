//! The instructions that one call of `FromStr` runs, beside strum's when that ignores case.

use std::fs;
use std::process::Command;

use sample_enums::{Order, Sample, undecorated};

use crate::cachegrind;
use crate::project::Project;

/// Parses each argument, as many times as `LAPS` says, and checks that it finds `FOUND` variants.
const PROGRAM: &str = r#"
    #[inline(never)]
    fn parses(text: &str) -> bool {
        std::hint::black_box(text.parse::<scratch::Sample>()).is_ok()
    }

    fn main() {
        let number = |name| std::env::var(name).unwrap().parse::<usize>().unwrap();
        let texts: Vec<_> = std::env::args().skip(1).collect();
        for _ in 0..number("LAPS") {
            let found = std::hint::black_box(&texts).iter().filter(|text| parses(text)).count();
            assert_eq!(found, number("FOUND"));
        }
    }"#;

/// Each kind of text: its label, its target, whether it parses, and how it is made from a name.
type Kind = (&'static str, Option<f64>, bool, fn(&str) -> String);

const KINDS: [Kind; 3] = [
    ("Exact", None, true, str::to_owned),
    ("In lower case", Some(750.0), true, str::to_lowercase),
    ("A miss", Some(450.0), false, |name| format!("{}x{}", &name[..2], &name[2..])),
];

/// The mean over `texts`. Two runs that differ by one lap cancel the cost of starting the program.
fn instructions(project: &Project, texts: &[String], parses: bool) -> f64 {
    let report = project.path("cachegrind.out");
    let [one_lap, two_laps] = ["1", "2"].map(|laps| {
        let mut valgrind = Command::new(cachegrind::SCRIPT);
        valgrind.arg(project.path("target/release/examples/parse")).args(texts);
        valgrind.env("CACHEGRIND_REPORT", &report).env("LAPS", laps);
        valgrind.env("FOUND", (texts.len() * usize::from(parses)).to_string());
        let output = valgrind.output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        cachegrind::take_count(&report)
    });
    (two_laps - one_lap) / f64::from(u32::try_from(texts.len()).unwrap())
}

pub fn print() {
    let projects = [Project::ours("parse"), Project::strum("parse")];
    let mut rows = KINDS.map(|(label, ..)| format!("| {label} |"));
    for variants in [8, 62, 500] {
        let sample = Sample::new("Sample", variants, Order::Declared);
        let caseless = "#[derive(strum::EnumString)] #[strum(ascii_case_insensitive)]";
        let sources = [sample.ours(": FromStr", undecorated), sample.derived(caseless, false)];
        for (project, source) in projects.iter().zip(sources) {
            project.write(&source);
            fs::create_dir_all(project.path("examples")).unwrap();
            fs::write(project.path("examples/parse.rs"), PROGRAM).unwrap();
            project.cargo(&["build", "--release", "--example", "parse"]).unwrap();
        }

        for (row, (_, target, parses, spell)) in rows.iter_mut().zip(KINDS) {
            let names = sample.chain.iter().cycle().take(variants * (1000 / variants));
            let texts: Vec<_> = names.map(|(name, _)| spell(name)).collect();
            let [ours, strum] =
                projects.each_ref().map(|project| instructions(project, &texts, parses));
            *row += &if target.is_some_and(|target| ours > target) {
                format!(" **{ours:.0}, missed** / {strum:.0} |")
            } else {
                format!(" {ours:.0} / {strum:.0} |")
            };
        }
    }

    println!("| Ours / strum | 8 names | 62 | 500 | Target |\n|---|---|---|---|---|");
    for (row, (_, target, ..)) in rows.iter().zip(KINDS) {
        println!("{row} {} |", target.map_or(String::new(), |target| target.to_string()));
    }
}
