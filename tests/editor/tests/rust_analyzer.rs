//! In the editor, an enum inside the macro behaves as one outside it.

use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use editor::Editor;

/// The tests share one server, because loading the standard library takes most of their time.
fn editor() -> MutexGuard<'static, Editor> {
    static EDITOR: LazyLock<Mutex<Editor>> = LazyLock::new(|| Mutex::new(Editor::start()));
    EDITOR.lock().unwrap_or_else(PoisonError::into_inner)
}

fn planets(header: &str, variants: &str, expression: &str) -> String {
    format!(
        "cyclic_enum::cyclic_enum! {{
            #[derive(Clone, Copy)]
            pub enum Planet{header} {{
                {variants}
            }}
        }}
        pub fn visit() {{ let _ = {expression}; }}"
    )
}

/// Valid programs. Each has `Venus` as a declaration and as a use, and most have it as a link.
fn programs() -> Vec<String> {
    let mut programs = [
        ("", "Mercury, Venus, Earth"),
        (": Display + FromStr", "Mercury, Venus, Earth"),
        ("", "Earth after Venus, Mercury, Venus after Mercury"),
        (
            ": Display + TryFrom<u8> + Into<u8> + RenameAll(\"lowercase\") -> moons: u8",
            "Mercury = 1 => 0, Venus named \"v\" after Mercury => 0, Earth after Venus => 1",
        ),
        ("", "Mercury, #[cfg(any())] Vulcan after Mercury, Venus after Vulcan, Earth after Venus"),
        ("", "Mercury, #[allow(unused)] Venus after Mercury, #[deprecated] Earth after Venus"),
    ]
    .map(|(header, variants)| planets(header, variants, "Planet::Venus"))
    .to_vec();
    programs.push(
        planets("", "Mercury, Venus, Earth", "Planet::Venus")
            + "cyclic_enum::cyclic_order! {
                #[derive(Clone, Copy)]
                pub struct Inwards(pub Planet) { Mercury after Venus, Venus after Earth, Earth }
            }",
    );
    programs
}

#[test]
fn renaming_a_variant_from_any_mention_changes_them_all() {
    for program in programs() {
        for (at, _) in program.match_indices("Venus") {
            let source = format!("{}$0{}", &program[..=at], &program[at + 1..]);
            assert_eq!(editor().rename(&source, "Hesperus"), program.replace("Venus", "Hesperus"));
        }
    }
}

#[test]
fn a_valid_program_has_no_problems() {
    for program in programs() {
        assert_eq!(editor().problems(&program), [""; 0], "{program}");
    }
    assert_ne!(editor().problems(&planets("", "Mercury Venus", "0")), [""; 0]);
}

fn assert_known(header: &str, variants: &str, known: &[&str]) {
    let source = planets(header, variants, "Planet::$0");
    let offered = editor().completions(&source);
    for name in known.iter().chain(&["next", "ALL"]) {
        assert!(offered.iter().any(|offer| offer == name), "no {name} in {offered:?} for {source}");
    }
}

/// Every state that a text goes through as it is typed, with the closing quotes and parentheses that
/// an editor adds.
fn as_typed(text: &str) -> impl Iterator<Item = String> {
    (0..=text.len()).map(|len| {
        let typed = &text[..len];
        let quote = "\"".repeat(typed.matches('"').count() % 2);
        let unclosed = |open, close| typed.matches(open).count() - typed.matches(close).count();
        format!(
            "{typed}{quote}{}{}",
            ")".repeat(unclosed('(', ')')),
            "]".repeat(unclosed('[', ']'))
        )
    })
}

#[test]
fn the_enum_stays_known_while_a_variant_is_typed() {
    let known = ["Mercury", "Venus", "Earth"];
    for line in as_typed("#[allow(unused)] Jupiter = 5 named \"j\" | \"jove\" after Earth,") {
        assert_known(
            "",
            &format!("Mercury,\n{line}\nVenus after Mercury, Earth after Venus,"),
            &known,
        );
        assert_known(
            "",
            &format!("Mercury, Venus after Mercury, Earth after Venus,\n{line}"),
            &known,
        );
    }
    for line in as_typed("Pluto detached => u8::pow(2, 2) + 1,") {
        let variants = format!("Mercury => 0,\n{line}\nVenus => 0, Earth => 1,");
        assert_known(" -> moons: u8", &variants, &["Mercury", "Earth", "moons"]);
    }
}

#[test]
fn a_large_enum_stays_known_too() {
    let variants = |range: std::ops::Range<u32>| {
        range.map(|number| format!("V{number} after V{},", number - 1)).collect::<Vec<_>>().concat()
    };
    for line in [2, 60, 190] {
        let body = format!("V0, {}\nJ\n{}", variants(1..line), variants(line..200));
        assert_known("", &body, &["V0", "V1", "V100", "V199"]);
    }
}

#[test]
fn the_enum_stays_known_while_its_header_is_typed() {
    let header = ": Display + TryFrom<u8> + RenameAll(\"lowercase\") -> title: &'static str";
    // A lone `'` swallows the brace after it, with or without a macro.
    for header in as_typed(header).filter(|header| !header.ends_with('\'')) {
        assert_known(&header, "Mercury, Venus after Mercury", &["Mercury", "Venus"]);
    }
}

#[test]
fn hovers_show_no_internal_name() {
    let variants = "Mercury => 0, Venus after Mercury => 0";
    let link = planets(" -> moons: u8", &variants.replace("after M", "after M$0"), "0");
    let hover = editor().hover(&link);
    assert!(hover.starts_with("scratch::Planet") && hover.contains("Mercury"), "{hover}");

    let items = "ALL COUNT FIRST LAST next prev checked_next checked_prev saturating_next \
                 saturating_prev rotate index from_index name from_name moons Venus";
    for item in items.split(' ') {
        let hover =
            editor().hover(&planets(" -> moons: u8", variants, &format!("Planet::$0{item}")));
        assert!(hover.contains(item) && !hover.to_lowercase().contains("__cyclic"), "{hover}");
    }
}

#[test]
fn the_fields_of_a_variant_complete() {
    let variants = "Mercury, Venus { phase: u8, clouds: bool } after Mercury";
    for (expression, wanted) in [
        ("Planet::Venus { $0 }", ["phase", "clouds"]),
        ("|Planet::Venus { $0 }: Planet| ()", ["phase", "clouds"]),
        ("Planet::$0", ["Mercury", "from_kind"]),
        ("Planet::Mercury.kind().$0", ["next", "name"]),
    ] {
        let offered = editor().completions(&planets(" as Kind", variants, expression));
        for name in wanted {
            assert!(offered.iter().any(|offer| offer == name), "no {name} in {offered:?}");
        }
    }
}

#[test]
fn with_fields_there_are_no_problems_and_renaming_the_declaration_changes_both_enums() {
    let variants = "Mercury { day: u8 }, Venus after Mercury, Earth(u8) after Venus";
    let program = planets(" as Kind: Display", variants, "(Planet::Venus, Kind::Venus)");
    assert_eq!(editor().problems(&program), [""; 0]);

    let renamed = editor().rename(&program.replacen("Venus", "V$0enus", 1), "Hesperus");
    assert_eq!(renamed, program.replace("Venus", "Hesperus"));
}

#[test]
fn two_kinds_may_each_drop_the_attributes_of_other_tools() {
    let program = "
        cyclic_enum::cyclic_enum! {
            #[derive(Default)]
            pub enum Input as #[derive(PartialOrd)] pub(crate) InputKind: #[cfg(all())] Display {
                /// A key.
                #[rustfmt::skip]
                Key(char),
                #[default]
                End,
            }

            pub enum Output as OutputKind { #[cfg_attr(all(), rustfmt::skip)] Text(u8), #[cfg(any())] Gone }
        }

        pub fn kinds() {
            let _ = (InputKind::Key.next(), Input::End.kind(), OutputKind::Text$0.next());
        }";
    assert_eq!(editor().problems(program), [""; 0]);
    assert!(editor().hover(program).contains("OutputKind"));
}
