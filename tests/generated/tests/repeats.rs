//! Each random order in which an entry stands twice is refused, with an error that names the entry.

use std::fs;
use std::path::Path;
use std::process::Command;

const SOURCE: &str = concat!(env!("OUT_DIR"), "/repeats.rs");

#[test]
fn every_repeat_is_named() {
    let (here, project) = (env!("CARGO_MANIFEST_DIR"), Path::new(env!("CARGO_TARGET_TMPDIR")));
    let manifest = format!(
        "[package]\nname = 'repeats'\nedition = '2024'\n[workspace]\n[lib]\npath = '{SOURCE}'\n\
         [dependencies]\ncyclic-enum = {{ path = '{here}/../..' }}\n"
    );
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    let output = cargo.args(["check", "--target-dir", "target"]).current_dir(project).output();
    let errors = String::from_utf8(output.unwrap().stderr).unwrap();

    let source = fs::read_to_string(SOURCE).unwrap();
    let repeats =
        source.lines().filter_map(|line| line.strip_prefix("// ")?.split_once(" repeats "));
    let mut checked = 0;
    for (order, entry) in repeats {
        let message = format!("`{order}`: `{entry}` stands twice");
        assert!(errors.contains(&message), "no error says: {message}\n{errors}");
        checked += 1;
    }
    assert!(checked > 10, "only {checked} orders were found");
}
