//! The instructions that one call runs, beside strum's.

use std::process::Command;

use sample_enums::{Order, Sample, undecorated};

use crate::cachegrind;
use crate::project::Project;

/// These stand in the enum's own crate, where the optimiser can inline all that strum derives.
const FUNCTIONS: &str = "
    pub fn parse(text: &str) -> usize {
        std::hint::black_box(text.parse::<Sample>()).is_ok().into()
    }

    pub fn iterate(_: &str) -> usize {
        let mut sum = 0;
        for variant in Sample::iter() {
            sum += std::hint::black_box(variant) as usize;
        }
        sum
    }";

/// Calls one of those for each argument, as many times over as `LAPS` says. `ANSWER` is what each call
/// must give.
const PROGRAM: &str = r#"
    use std::hint::black_box;
    use scratch::{iterate, parse};

    fn main() {
        let variable = |name| std::env::var(name).unwrap();
        let [laps, answer] = ["LAPS", "ANSWER"].map(|name| variable(name).parse().unwrap());
        let job: fn(&str) -> usize = if variable("JOB") == "parse" { parse } else { iterate };
        let texts: Vec<_> = std::env::args().skip(1).collect();
        for _ in 0..laps {
            texts.iter().for_each(|text| assert!(black_box(job)(text) == answer));
        }
    }"#;

const STRUM_DERIVES: &str =
    "#[derive(strum::EnumIter, strum::EnumString)] #[strum(ascii_case_insensitive)]";

#[derive(Clone, Copy)]
enum Job {
    Exact,
    LowerCase,
    Miss,
    Iterate,
}

impl Job {
    fn text(self, name: &str) -> String {
        match self {
            Self::Exact | Self::Iterate => name.to_owned(),
            Self::LowerCase => name.to_lowercase(),
            Self::Miss => format!("{}x{}", &name[..2], &name[2..]),
        }
    }

    /// The mean over the names. Two runs that differ by one lap cancel the cost of starting.
    fn instructions(self, project: &Project, sample: &Sample) -> f64 {
        let variants = sample.chain.len();
        let names = sample.chain.iter().cycle().take(variants * (1000 / variants));
        let texts: Vec<_> = names.map(|(name, _)| self.text(name)).collect();
        let (function, answer) = match self {
            Self::Exact | Self::LowerCase => ("parse", 1),
            Self::Miss => ("parse", 0),
            Self::Iterate => ("iterate", (0..variants).sum()),
        };

        let report = project.files.path("cachegrind.out");
        let [one_lap, two_laps] = ["1", "2"].map(|laps| {
            let mut program = Command::new(cachegrind::SCRIPT);
            program.arg(project.files.path("target/release/examples/job")).args(&texts);
            program.env("CACHEGRIND_REPORT", &report).env("LAPS", laps);
            let output =
                program.env("JOB", function).env("ANSWER", answer.to_string()).output().unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            cachegrind::take_count(&report)
        });
        (two_laps - one_lap) / f64::from(u32::try_from(texts.len()).unwrap())
    }
}

const PARSING: [(Job, &str); 3] =
    [(Job::Exact, "an exact name"), (Job::LowerCase, "in lower case"), (Job::Miss, "a wrong name")];

fn build(project: &Project, source: String) {
    project.write(&(source + FUNCTIONS));
    project.files.write("examples/job.rs", PROGRAM);
    project.cargo(&["build", "--release", "--example", "job"]).unwrap();
}

/// The label and the cell of each row, for an enum of this size.
fn column([ours, strum]: &[Project; 2], variants: usize) -> Vec<(String, String)> {
    let sample = Sample::new("Sample", variants, Order::Declared);
    let cell = |job: Job| {
        let [ours, strum] = [ours, strum].map(|project| job.instructions(project, &sample));
        format!("{ours:.0} / {strum:.0}")
    };
    build(strum, sample.derived(STRUM_DERIVES, false) + "use strum::IntoEnumIterator;");

    let mut cells = Vec::new();
    for strictness in ["ignore_case", "forgiving"] {
        let extra = format!(": FromStr({strictness})");
        build(ours, sample.ours(&extra, undecorated) + "use cyclic_enum::CyclicExt;");
        cells.extend(PARSING.map(|(job, label)| (format!("`{strictness}`, {label}"), cell(job))));
    }
    cells.push(("Iterating all".to_owned(), cell(Job::Iterate)));
    cells
}

pub fn print() {
    let projects = [Project::ours("calls"), Project::strum("calls")];
    let [small, medium, large] = [8, 62, 500].map(|variants| column(&projects, variants));

    println!("| Ours / strum | 8 variants | 62 | 500 |\n|---|---|---|---|");
    for (((label, small), (_, medium)), (_, large)) in small.into_iter().zip(medium).zip(large) {
        println!("| {label} | {small} | {medium} | {large} |");
    }
}
