//! Each random order that lists a variant twice must fail with an error that names the variant.

use scratch_project::{CYCLIC_ENUM, Scratch};

#[test]
fn every_repeat_is_named() {
    let source = include_str!(concat!(env!("OUT_DIR"), "/repeats.rs"));
    let project = Scratch::new(concat!(env!("CARGO_TARGET_TMPDIR"), "/repeats"), CYCLIC_ENUM, "");
    project.write("src/lib.rs", source);
    let errors = String::from_utf8(project.cargo(&["check"]).output().unwrap().stderr).unwrap();

    let repeats =
        source.lines().filter_map(|line| line.strip_prefix("// ")?.split_once(" repeats "));
    let mut checked = 0;
    for (order, entry) in repeats {
        let message = format!("`{order}`: `{entry}` is listed twice");
        assert!(errors.contains(&message), "no error says: {message}\n{errors}");
        checked += 1;
    }
    assert!(checked > 10, "only {checked} orders were found");
}
