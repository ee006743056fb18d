//! Every mistake fails to compile, with the message in the `.stderr` file beside it.
//! `CONTRIBUTING.md` says how to accept new messages.

use std::fs;
use std::path::PathBuf;

/// Whether each feature that has an extra is on.
const FEATURES: [bool; 4] = [
    cfg!(feature = "clap"),
    cfg!(feature = "is-variant"),
    cfg!(feature = "schemars"),
    cfg!(feature = "serde"),
];

/// Each version of rustc lays its errors out in its own way, so the messages are those of the version
/// that CI pins.
#[rustversion::attr(not(stable(1.95)), ignore = "the messages are those of Rust 1.95")]
#[test]
fn mistakes_do_not_compile() {
    let cases = trybuild::TestCases::new();
    for folder in fs::read_dir("tests/ui").unwrap().map(|folder| folder.unwrap().path()) {
        let applies = match folder.file_name().unwrap().to_str() {
            Some("feature_on") => !FEATURES.contains(&false),
            Some("feature_off") => !FEATURES.contains(&true),
            _ => true,
        };
        if applies {
            cases.compile_fail(folder.join("*.rs"));
        }
    }
}

fn snapshots() -> Vec<(PathBuf, String)> {
    let list = |folder| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = list(PathBuf::from("tests/ui")).flat_map(list);
    let snapshots = files.filter(|file| file.extension().is_some_and(|found| found == "stderr"));
    let snapshots: Vec<_> =
        snapshots.map(|file| (file.clone(), fs::read_to_string(file).unwrap())).collect();
    assert!(snapshots.len() > 100, "only {} snapshots were found", snapshots.len());
    snapshots
}

/// rustc quotes the standard library only where its source is installed, so a snapshot that points
/// into it would hold on some machines and not on others.
#[test]
fn no_snapshot_points_into_the_standard_library() {
    for (file, snapshot) in snapshots() {
        assert!(!snapshot.contains("$RUST"), "{}", file.display());
    }
}

#[test]
fn no_mistake_gives_more_than_three_errors() {
    for (file, snapshot) in snapshots() {
        let errors = snapshot.lines().filter(|line| line.starts_with("error")).count();
        assert!((1..=3).contains(&errors), "{} has {errors} errors", file.display());
    }
}

/// rustc puts its suggestion to derive `Copy` on the line that declares the enum. For an enum with
/// clauses that line is ours, and no way to stop it is known.
#[test]
fn no_error_advises_an_edit_to_this_crate() {
    for (file, snapshot) in
        snapshots().into_iter().filter(|(file, _)| !file.to_str().unwrap().contains("not_copy"))
    {
        let lines: Vec<_> = snapshot.lines().collect();
        let advises = |pair: &[&str]| pair[0].starts_with("help") && pair[1].contains("--> src/");
        assert!(!lines.windows(2).any(advises), "{}", file.display());
    }
}

#[test]
fn an_error_starts_with_the_enum_that_was_written_and_not_with_its_kind() {
    for (file, snapshot) in snapshots() {
        assert!(!snapshot.contains("Kind`: "), "{}", file.display());
    }
}
