//! What the manual says that no example can check.

use std::fs;
use std::path::{Path, PathBuf};

fn block_after(fence: &str) -> String {
    let (_, rest) = include_str!("../README.md").split_once(fence).unwrap();
    on_one_line(rest.split_once("```").unwrap().0)
}

fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// `tests/ui.rs` checks that message against the compiler.
#[test]
fn the_mistake_and_its_message_are_real() {
    let program = on_one_line(include_str!("ui/chain/fork.rs"));
    let message = include_str!("ui/chain/fork.stderr").lines().next().unwrap();

    assert_eq!(format!("{} fn main() {{}}", block_after("```rust,compile_fail")), program);
    assert_eq!(block_after("```text"), message);
}

#[test]
fn every_link_to_a_file_leads_to_one() {
    let docs = fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.is_file()).chain(
        ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", "tests/README.md"].map(PathBuf::from),
    );
    let mut checked = 0;
    for page in pages {
        let text = fs::read_to_string(&page).unwrap();
        let in_place = text.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        let defined =
            text.lines().filter_map(|line| Some(line.strip_prefix('[')?.split_once("]: ")?.1));
        for link in in_place.chain(defined) {
            let file = Path::new(link.split('#').next().unwrap());
            assert!(page.parent().unwrap().join(file).exists(), "{}: {link}", page.display());
            checked += 1;
        }
    }
    assert!(checked > 10, "only {checked} links were found");
}
