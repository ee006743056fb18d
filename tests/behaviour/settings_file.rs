//! A settings file as people really type it.

use cyclic_enum::{Map, Set, cyclic_enum, map, set};

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Theme: Deserialize(forgiving) + RenameAll("kebab-case") { Light, DarkBlue, HighContrast }

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Pane: Deserialize(forgiving) + RenameAll("kebab-case") { FileTree, Editor, Terminal }
}

#[derive(Debug, PartialEq, serde::Deserialize)]
struct Settings {
    theme: Theme,
    hidden: Set<Pane>,
    width: Map<Pane, u16>,
}

const FILE: &str = include_str!("../fixtures/settings.toml");

#[test]
fn every_way_of_typing_it_reads_the_same() {
    let expected = Settings {
        theme: Theme::DarkBlue,
        hidden: set![Pane::FileTree, Pane::Terminal],
        width: map! { Pane::FileTree => 30, Pane::Editor => 100, Pane::Terminal => 80 },
    };
    for file in [
        FILE.to_owned(),
        FILE.replace('\n', "\r\n"),
        format!("\u{FEFF}{FILE}"),
        FILE.replace("dark-blue", "Dark Blue").replace("file-tree", "FILE_TREE"),
        FILE.replace("dark-blue", " darkblue\u{A0}").replace("terminal", "Terminal"),
        FILE.replace("\"dark-blue\"", "'''\r\ndark-blue\r\n'''"),
        FILE.replace("editor =", "\"editor \" ="),
    ] {
        assert_eq!(toml::from_str(&file).as_ref(), Ok(&expected), "{file}");
    }
}

#[test]
fn every_slip_is_named() {
    for (right, wrong, message) in [
        (
            "dark-blue",
            "dark–blue",
            "unknown Theme \"dark–blue\", expected one of `light`, `dark-blue`, `high-contrast`",
        ),
        (
            "\"terminal\"",
            "\"termi\u{200B}nal\"",
            r#"unknown Pane "termi\u{200b}nal", expected one of `file-tree`, `editor`, `terminal`"#,
        ),
        ("editor = 100", "", "missing key `editor`"),
        ("editor = 100", "editor = 100\nEditor = 90", "duplicate key `editor`"),
    ] {
        let error = toml::from_str::<Settings>(&FILE.replace(right, wrong)).unwrap_err();
        assert_eq!(error.message(), message);
    }
}
