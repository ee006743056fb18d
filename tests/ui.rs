//! Every mistake fails to compile, with the message in the `.stderr` file beside it.
//! `CONTRIBUTING.md` says how to accept new messages.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const SNAPSHOTS_WRITTEN_BY: &[u8] = b"rustc 1.95.";

/// In these cases the first error is rustc's own. Other versions must give it the same code, and
/// quote the same names.
const WORDED_BY_RUSTC: &[&str] = &[
    "accessors/not_a_tuple",
    "accessors/private",
    "accessors/same_name_twice",
    "accessors/tuple_too_long",
    "accessors/tuple_too_short",
    "accessors/wrong_type",
    "chain/cfg_forwarded_as_meta",
    "chain/cfg_hidden_in_cfg_attr",
    "chain/misspelt_predecessor",
    "chain/misspelt_predecessor_beside_cfg",
    "extras/accessor_called_name",
    "extras/bits_not_asked_for",
    "extras/from_beside_try_from",
    "extras/from_repr_twice",
    "extras/inherent_drops_the_rest",
    "extras/into_string",
    "feature_on/is_variant_clash",
    "lints/deprecated_warns_only_where_used",
    "lints/unused_step",
    "lookup/outside_an_impl",
    "lookup/unknown_method",
    "names/not_a_string",
    "order/misspelt_predecessor",
    "order/unknown_variant",
    "order/variant_left_out",
    "order/variant_left_out_by_cfg",
    "syntax/not_copy",
    "syntax/not_copy_with_links",
    "syntax/variant_twice",
];

/// Whether each feature that has an extra is on.
const FEATURES: [bool; 4] = [
    cfg!(feature = "clap"),
    cfg!(feature = "is-variant"),
    cfg!(feature = "schemars"),
    cfg!(feature = "serde"),
];

fn folders() -> Vec<&'static str> {
    let mut folders = vec![
        "accessors",
        "chain",
        "extras",
        "generic",
        "header",
        "lints",
        "lookup",
        "map",
        "names",
        "order",
        "syntax",
    ];
    if rustversion::cfg!(since(1.89)) {
        folders.push("since_1_89");
    }
    if !FEATURES.contains(&false) {
        folders.push("feature_on");
    } else if !FEATURES.contains(&true) {
        folders.push("feature_off");
    }
    folders
}

fn files_in(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let files = fs::read_dir(folder).unwrap().map(|file| file.unwrap().path());
    files.filter(|file| file.extension().is_some_and(|found| found == extension)).collect()
}

fn compile_cases_in(root: &Path) {
    let cases = trybuild::TestCases::new();
    for folder in folders() {
        cases.compile_fail(root.join(folder).join("*.rs"));
    }
}

/// Checks that `actual`, from another version of rustc, starts with the error that `snapshot` does.
fn assert_same_error(case: &str, snapshot: &str, actual: &str) {
    let (label, sentence) = snapshot.lines().next().unwrap().split_once(": ").unwrap();
    let first_error = actual.split("\n\nerror").next().unwrap();
    let expected: Vec<_> = if WORDED_BY_RUSTC.contains(&case) {
        let last_segment = |name| str::rsplit(name, "::").next().unwrap();
        sentence.split('`').skip(1).step_by(2).map(last_segment).chain([label]).collect()
    } else {
        // For a deprecation or a panic, rustc puts words of its own before ours.
        let ours = sentence.strip_prefix("evaluation panicked: ").unwrap_or(sentence);
        vec![
            ours.strip_prefix("use of deprecated")
                .map_or(ours, |rest| rest.split_once(": ").unwrap().1),
        ]
    };
    for text in expected {
        assert!(first_error.contains(text), "{case} should say {text:?}, but says:\n{actual}");
    }
}

/// Another rustc lays its errors out differently, so there only the sentence of the first error is
/// compared. trybuild cannot do that itself. It is given copies of the cases, and told to write down
/// what rustc says about them.
#[test]
fn mistakes_do_not_compile() {
    let originals = Path::new("tests/ui");
    let version = Command::new("rustc").arg("--version").output().unwrap().stdout;
    if version.starts_with(SNAPSHOTS_WRITTEN_BY) {
        compile_cases_in(originals);
    } else if env::var("TRYBUILD").is_ok_and(|mode| mode == "overwrite") {
        let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
        _ = fs::remove_dir_all(&copies);
        for folder in folders() {
            fs::create_dir_all(copies.join(folder)).unwrap();
            for case in files_in(&originals.join(folder), "rs") {
                fs::copy(&case, copies.join(folder).join(case.file_name().unwrap())).unwrap();
            }
        }
        compile_cases_in(&copies);
        for folder in folders() {
            for case in files_in(&originals.join(folder), "rs") {
                let case = format!("{folder}/{}", case.file_stem().unwrap().to_str().unwrap());
                let [snapshot, actual] = [originals, &copies]
                    .map(|root| fs::read_to_string(root.join(format!("{case}.stderr"))).unwrap());
                assert_same_error(&case, &snapshot, &actual);
            }
        }
    } else {
        let mut this_test = Command::new(env::current_exe().unwrap());
        let output = this_test.env("TRYBUILD", "overwrite").output().unwrap();
        let printed = [output.stderr, output.stdout].concat();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&printed));
    }
}

fn snapshots() -> impl Iterator<Item = (PathBuf, String)> {
    let files = folders()
        .into_iter()
        .flat_map(|folder| files_in(&Path::new("tests/ui").join(folder), "stderr"));
    files.map(|file| (file.clone(), fs::read_to_string(file).unwrap()))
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
        snapshots().filter(|(file, _)| !file.ends_with("not_copy_with_links.stderr"))
    {
        let lines: Vec<_> = snapshot.lines().collect();
        let advises = |pair: &[&str]| pair[0].starts_with("help") && pair[1].contains("--> src/");
        assert!(!lines.windows(2).any(advises), "{}", file.display());
    }
}
