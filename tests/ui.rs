//! Each file in `tests/ui` must fail to compile, with the errors in the `.stderr` file beside it.
//! `tests/README.md` says how to accept new messages.

use std::fs;
use std::path::PathBuf;

/// The enabled features, out of the four that add an extra.
const FEATURES: &[&str] = &[
    #[cfg(feature = "clap")]
    "clap",
    #[cfg(feature = "is-variant")]
    "is-variant",
    #[cfg(feature = "schemars")]
    "schemars",
    #[cfg(feature = "serde")]
    "serde",
];

/// Returns the folders whose cases apply with the enabled features.
fn folders() -> Vec<PathBuf> {
    let folders = fs::read_dir("tests/ui").unwrap().map(|folder| folder.unwrap().path());
    let applies = |folder: &PathBuf| match folder.file_name().unwrap().to_str() {
        Some("feature_on") => FEATURES.len() == 4,
        Some("feature_off") => FEATURES.is_empty(),
        _ => true,
    };
    folders.filter(applies).collect()
}

/// The `.stderr` files hold the exact output of the version of Rust that CI uses.
#[rustversion::stable(1.95)]
#[test]
fn mistakes_do_not_compile() {
    let cases = trybuild::TestCases::new();
    for folder in folders() {
        cases.compile_fail(folder.join("*.rs"));
    }
}

/// Other versions of Rust lay out errors differently, so only the messages are compared.
#[rustversion::not(stable(1.95))]
#[test]
fn mistakes_do_not_compile() {
    let scratch = concat!(env!("CARGO_TARGET_TMPDIR"), "/mistakes");
    let mut cases = scratch_project::compile_fail::check(scratch, &folders(), FEATURES, &[]);
    cases.retain(|case| !case.errors.iter().any(|error| case.expects(error)));
    for case in &cases {
        eprintln!("{}:\n{}", case.file.display(), case.errors.concat());
    }
    assert!(cases.is_empty(), "the cases above lack their expected error");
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
