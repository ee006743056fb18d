//! Compiles the cases in `tests/ui`, and checks the message of each error but not its layout.
//!
//! trybuild compares the compiler's whole output, which differs between versions of Rust and
//! between profiles. This runner works with any of them.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::Scratch;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

/// One file in `tests/ui`, and the errors that rustc reported for it.
pub struct Case {
    pub file: PathBuf,
    /// Each error as rustc prints it.
    pub errors: Vec<String>,
}

impl Case {
    /// Returns true if `error` is the first error in the `.stderr` file of this case.
    ///
    /// One of this crate's messages must match word for word. rustc rewords its own messages from
    /// time to time, so for those the error code is enough.
    pub fn expects(&self, error: &str) -> bool {
        let snapshot = fs::read_to_string(self.file.with_extension("stderr")).unwrap();
        let first = snapshot.lines().find(|line| line.starts_with("error")).unwrap();
        let (code, message) = first.split_once(": ").unwrap();
        let is_ours = match code {
            "error" | "error[E0080]" => true,
            "error[E0277]" => !message.starts_with("the trait bound"),
            _ => message.contains("`Cyclic`"),
        };
        let message = message.trim_start_matches("evaluation panicked: ");
        error.starts_with(code) && (!is_ours || error.contains(message))
    }
}

/// Runs `cargo check` with `arguments` on each case in `folders`, in a project at `scratch`.
///
/// `features` are the features of cyclic-enum to enable. The project also gets each
/// dev-dependency of cyclic-enum that a case mentions.
pub fn check(
    scratch: &str,
    folders: &[PathBuf],
    features: &[&str],
    arguments: &[&str],
) -> Vec<Case> {
    let list = |folder| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = folders.iter().flat_map(list).filter(|file| file.extension().unwrap() == "rs");
    let mut cases: Vec<_> = files.map(|file| Case { file, errors: Vec::new() }).collect();
    assert!(cases.len() > 100, "only {} cases were found", cases.len());

    let dependency = format!("cyclic-enum = {{ path = '{ROOT}', features = {features:?} }}");
    let binaries = cases.iter().enumerate().map(|(number, case)| {
        let path = case.file.canonicalize().unwrap();
        format!("[[bin]]\nname = 'case{number}'\npath = '{}'", path.display())
    });
    let tables: Vec<_> = dev_dependencies(&cases).into_iter().chain(binaries).collect();
    let project = Scratch::new(scratch, &dependency, &tables.join("\n"));
    fs::copy(Path::new(ROOT).join("Cargo.lock"), project.path("Cargo.lock")).unwrap();

    let mut cargo = project.cargo(&["check", "--keep-going", "--message-format=json"]);
    let output = cargo.args(arguments).output().unwrap();
    let lines = String::from_utf8(output.stdout).unwrap();
    assert!(!lines.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
    for line in lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        if line["message"]["level"] == "error" {
            let error = line["message"]["rendered"].as_str().unwrap();
            let number = line["target"]["name"].as_str().unwrap().strip_prefix("case");
            let number: usize = number.expect(error).parse().unwrap();
            cases[number].errors.push(error.to_owned());
        }
    }
    cases
}

/// Returns the lines of cyclic-enum's manifest that declare a crate that some case mentions.
fn dev_dependencies(cases: &[Case]) -> Vec<String> {
    let sources: String =
        cases.iter().map(|case| fs::read_to_string(&case.file).unwrap()).collect();
    let manifest = fs::read_to_string(Path::new(ROOT).join("Cargo.toml")).unwrap();
    let section = manifest.lines().skip_while(|&line| line != "[dev-dependencies]").skip(1);
    section
        .map_while(|line| Some((line.split_once(" = ")?.0, line)))
        .filter(|(name, _)| sources.contains(&format!("{name}::")))
        .map(|(_, line)| line.to_owned())
        .collect()
}
