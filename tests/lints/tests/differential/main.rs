//! A declaration raises the same lints inside the macro as outside it.

mod cases;
mod source;

use std::collections::BTreeSet;

use cases::{DECLARATIONS, SETTINGS};
use scratch_project::{CYCLIC_ENUM, Scratch};
use serde_json::Value;
use source::{Attributes, source};

/// The file in which a diagnostic arises, after following its macros back to their call.
fn file_of(mut span: &Value) -> &str {
    while span["expansion"].is_object() {
        span = &span["expansion"]["span"];
    }
    span["file_name"].as_str().unwrap()
}

/// Runs clippy on a library with a module for each source, and gives the lints of each.
fn lints(setting: &str, sources: &[String]) -> Vec<BTreeSet<String>> {
    let project = Scratch::new(concat!(env!("CARGO_TARGET_TMPDIR"), "/lints"), CYCLIC_ENUM, "");
    let mut library = vec![setting.to_owned()];
    for (number, source) in sources.iter().enumerate() {
        project.write(&format!("src/case{number}.rs"), source);
        library.push(format!("pub mod case{number};"));
    }
    project.write("src/lib.rs", &library.join("\n"));

    let output = project.cargo(&["clippy", "--message-format=json"]).output().unwrap();
    let lines = String::from_utf8(output.stdout).unwrap();
    assert!(lines.contains("build-finished"), "{}", String::from_utf8_lossy(&output.stderr));

    let mut found = vec![BTreeSet::new(); sources.len()];
    for line in lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let message = &line["message"];
        let mut spans = message["spans"].as_array().into_iter().flatten();
        let Some(span) = spans.find(|span| span["is_primary"] == true) else { continue };
        let lint = message["code"]["code"].as_str().unwrap_or("E");
        // A hard error would stop clippy before it had linted the other modules.
        assert!(
            !lint.starts_with('E'),
            "under {setting}: {}",
            message["rendered"].as_str().unwrap()
        );
        if let Some(number) = file_of(span).strip_prefix("src/case") {
            found[number.trim_end_matches(".rs").parse::<usize>().unwrap()].insert(lint.to_owned());
        }
    }
    found
}

/// rustc and clippy skip these for an enum whose braces another crate's macro wrote. The macro has to
/// write them if the enum has clauses or a kind.
const SKIPPED_WITH_CLAUSES: [&str; 7] = [
    "dead_code",
    "missing_debug_implementations",
    "clippy::allow_attributes",
    "clippy::allow_attributes_without_reason",
    "clippy::arbitrary_source_item_ordering",
    "clippy::missing_docs_in_private_items",
    "clippy::upper_case_acronyms",
];

/// Whether the macro may lose a lint that the plain enum raises. The manual states this limit.
fn may_be_lost(lint: &str, declaration: &str) -> bool {
    let (header, body) = declaration.split_once('{').unwrap();
    (body.contains('«') || header.contains("«as ")) && SKIPPED_WITH_CLAUSES.contains(&lint)
        || header.contains("pub(crate)") && lint == "clippy::pub_with_shorthand"
}

/// Whether the macro may raise a lint that the plain enum does not. The manual states this limit too:
/// the macro cannot see what a forwarded attribute is, and can only allow warnings on its account.
fn may_be_added(lint: &str, declaration: &str, way: Attributes, setting: &str) -> bool {
    way == Attributes::Forwarded
        && match lint {
            "overflowing_literals" => declaration.contains("=>"),
            "deprecated" => setting.contains("deprecated"),
            _ => false,
        }
}

#[test]
fn the_macro_changes_no_lint() {
    let (mut differences, mut seen) = (Vec::new(), BTreeSet::new());
    for setting in SETTINGS {
        let mut cases = Vec::new();
        for &declaration in DECLARATIONS {
            // The generated code has to name a deprecated variant, which this setting forbids.
            if setting.contains("forbid(deprecated") && declaration.contains("@[deprecated") {
                continue;
            }
            cases.push((declaration, Attributes::Direct));
            if declaration.contains('@') {
                cases.extend(
                    [Attributes::InCfgAttr, Attributes::Forwarded].map(|way| (declaration, way)),
                );
            }
        }
        let [plain, ours] = [false, true].map(|with_macro| {
            let sources = cases.iter().map(|&(text, way)| source(text, way, with_macro));
            lints(setting, &sources.collect::<Vec<_>>())
        });

        for (((declaration, way), plain), ours) in cases.into_iter().zip(plain).zip(ours) {
            let lost = plain.difference(&ours).filter(|lint| !may_be_lost(lint, declaration));
            let added = ours
                .difference(&plain)
                .filter(|lint| !may_be_added(lint, declaration, way, setting));
            let case = format!("{setting} {declaration} ({way:?})");
            differences.extend(lost.map(|lint| format!("{lint} is lost: {case}")));
            differences.extend(added.map(|lint| format!("{lint} is added: {case}")));
            seen.extend(ours);
        }
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));

    // Two empty sets would be equal too.
    for lint in ["dead_code", "deprecated", "non_camel_case_types", "clippy::enum_variant_names"] {
        assert!(seen.contains(lint), "no case raised {lint}");
    }
}
