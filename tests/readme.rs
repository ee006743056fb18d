//! The error in the README is the one that `tests/ui.rs` checks against the compiler.

fn block_after(fence: &str) -> String {
    let (_, rest) = include_str!("../README.md").split_once(fence).unwrap();
    on_one_line(rest.split_once("```").unwrap().0)
}

fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn the_mistake_and_its_message_are_real() {
    let program = on_one_line(include_str!("ui/chain/fork.rs"));
    let message = include_str!("ui/chain/fork.stderr").lines().next().unwrap();

    assert_eq!(format!("{} fn main() {{}}", block_after("```rust,compile_fail")), program);
    assert_eq!(block_after("```text"), message);
}
