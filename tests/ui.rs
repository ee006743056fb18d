//! Every mistake fails to compile, with the message in the `.stderr` file beside it.
//!
//! To accept new messages, run `TRYBUILD=overwrite cargo test --test ui`, once with
//! `--all-features` and once without, and read the difference.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

const SNAPSHOTS_WRITTEN_BY: &[u8] = b"rustc 1.95.";

fn folders() -> Vec<&'static str> {
    let mut folders = vec![
        "chain", "extras", "generic", "header", "lints", "lookup", "map", "names", "order",
        "syntax",
    ];
    if cfg!(feature = "is-variant") {
        folders.push("feature_on");
    } else if cfg!(not(feature = "serde")) {
        folders.push("feature_off");
    }
    folders
}

fn compile_cases_in(root: &Path) {
    let cases = trybuild::TestCases::new();
    for folder in folders() {
        cases.compile_fail(root.join(folder).join("*.rs"));
    }
}

/// Another rustc words its errors otherwise, so there each case need only fail. trybuild asks no
/// more than that when it may overwrite the snapshots, so it is given copies and told that it may.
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
            for case in fs::read_dir(originals.join(folder)).unwrap().map(Result::unwrap) {
                fs::copy(case.path(), copies.join(folder).join(case.file_name())).unwrap();
            }
        }
        compile_cases_in(&copies);
    } else {
        let mut this_test = Command::new(env::current_exe().unwrap());
        let output = this_test.env("TRYBUILD", "overwrite").output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }
}

/// rustc quotes the standard library only where its source is installed, so a snapshot that points
/// into it would hold on some machines and not on others.
#[test]
fn no_snapshot_points_into_the_standard_library() {
    for folder in folders() {
        for file in fs::read_dir(Path::new("tests/ui").join(folder)).unwrap() {
            let path = file.unwrap().path();
            assert!(!fs::read_to_string(&path).unwrap().contains("$RUST"), "{}", path.display());
        }
    }
}
