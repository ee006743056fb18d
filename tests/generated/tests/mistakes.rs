//! Without debug assertions the macro writes more code, where a mistake could raise more errors. `tests/ui.rs`
//! sees only a build that has them.

use std::fs;
use std::path::PathBuf;

use scratch_project::{CYCLIC_ENUM, Scratch};
use serde_json::Value;

/// The cases in `tests/ui`, but for those that need a feature or another crate, which would be slow to build.
fn cases() -> Vec<PathBuf> {
    let list = |folder| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let folders = list(PathBuf::from("../ui")).filter(|folder| !folder.ends_with("feature_on"));
    let needs_no_crate = |file: &PathBuf| {
        let source = fs::read_to_string(file).unwrap();
        !source.contains("strum::") && !source.contains("num_enum::")
    };
    let sources = folders.flat_map(list).filter(|file| file.extension().unwrap() == "rs");
    sources.filter(needs_no_crate).collect()
}

#[test]
fn a_mistake_gives_the_same_first_error_and_at_most_three() {
    let (folder, cases) = (concat!(env!("CARGO_TARGET_TMPDIR"), "/mistakes"), cases());
    let binary = |(number, case): (usize, &PathBuf)| {
        format!(
            "[[bin]]\nname = 'case{number}'\npath = '{}'\n",
            case.canonicalize().unwrap().display()
        )
    };
    let project = Scratch::new(
        folder,
        CYCLIC_ENUM,
        &cases.iter().enumerate().map(binary).collect::<String>(),
    );

    let mut cargo = project.cargo(&["check", "--release", "--keep-going", "--message-format=json"]);
    let output = String::from_utf8(cargo.output().unwrap().stdout).unwrap();
    let mut errors = vec![Vec::new(); cases.len()];
    for line in output.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        if line["message"]["level"] == "error" {
            let number: usize =
                line["target"]["name"].as_str().unwrap()["case".len()..].parse().unwrap();
            errors[number].push(line["message"]["message"].as_str().unwrap().to_owned());
        }
    }

    assert!(cases.len() > 100, "only {} cases were found", cases.len());
    for (case, errors) in cases.iter().zip(errors) {
        let snapshot = fs::read_to_string(case.with_extension("stderr")).unwrap();
        assert!((1..=3).contains(&errors.len()), "{}: {errors:#?}", case.display());
        assert!(snapshot.contains(&errors[0]), "{}: {errors:#?}", case.display());
    }
}
