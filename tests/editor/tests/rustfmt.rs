//! What rustfmt does with a call, as the reference describes it.

use std::io::Write;
use std::process::{Command, Stdio};

fn formatted(source: &str) -> String {
    let mut rustfmt = Command::new("rustfmt");
    rustfmt.args(["--edition", "2024"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut rustfmt = rustfmt.spawn().unwrap();
    rustfmt.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let output = rustfmt.wait_with_output().unwrap();
    assert!(output.status.success());
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn plain_rust_in_parentheses_is_formatted() {
    assert_eq!(
        formatted("cyclic_enum!(\n    enum   E { A,   B }\n);\n"),
        "cyclic_enum!(\n    enum E {\n        A,\n        B,\n    }\n);\n"
    );
}

#[test]
fn every_other_call_is_left_alone() {
    let in_parentheses = [
        "enum   E: Display { A,   B }",
        "enum   E -> code: u8 { A => 1,   B => 2 }",
        "enum   E { A,   B after A }",
        "enum   E { A,   B detached }",
        "enum   E { A,   B named \"b\" }",
    ]
    .map(|body| format!("cyclic_enum!(\n    {body}\n);\n"));
    let in_braces = "cyclic_enum! {\n    enum   E { A,   B }\n}\n".to_owned();
    for call in in_parentheses.into_iter().chain([in_braces]) {
        assert_eq!(formatted(&call), call);
    }
}
