//! Compiles the cases in `tests/ui` without debug assertions. The macro then generates more code,
//! in which a mistake could cause further errors.

use std::fs;

use scratch_project::compile_fail;

#[test]
fn a_mistake_gives_the_same_first_error_and_at_most_three() {
    let folders = fs::read_dir("../ui").unwrap().map(|entry| entry.unwrap().path());
    let folders: Vec<_> = folders.filter(|folder| !folder.ends_with("feature_on")).collect();
    let scratch = concat!(env!("CARGO_TARGET_TMPDIR"), "/mistakes");

    for case in compile_fail::check(scratch, &folders, &[], &["--release"]) {
        let is_expected = (1..=3).contains(&case.errors.len()) && case.expects(&case.errors[0]);
        assert!(is_expected, "{}:\n{}", case.file.display(), case.errors.concat());
    }
}
