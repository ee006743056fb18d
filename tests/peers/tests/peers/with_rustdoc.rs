//! What rustdoc shows of a user's enum.

use std::sync::LazyLock;

use scratch_project::{CYCLIC_ENUM, Scratch};

/// A project with `documented/lib.rs`, whose docs are built.
static PROJECT: LazyLock<Scratch> = LazyLock::new(|| {
    let folder = concat!(env!("CARGO_TARGET_TMPDIR"), "/documented");
    let project = Scratch::new(folder, CYCLIC_ENUM, "[lib]\nname = 'documented'");
    project.write("src/lib.rs", include_str!("../../documented/lib.rs"));
    assert!(project.cargo(&["doc", "--quiet", "--no-deps"]).status().unwrap().success());
    project
});

fn html_of(page: &str) -> String {
    PROJECT.read(&format!("target/doc/documented/{page}.html"))
}

/// The first block of docs after `marker` on the page, on one line.
fn docs_after(page: &str, marker: &str) -> String {
    let html = html_of(page);
    let (_, rest) = html.split_once(marker).unwrap();
    let (_, rest) = rest.split_once(r#"<div class="docblock">"#).unwrap();
    rest.split_once("</div>").unwrap().0.replace('\n', "")
}

fn variant_docs(type_name: &str, variant: &str) -> String {
    docs_after(&format!("enum.{type_name}"), &format!(r#"id="variant.{variant}""#))
}

#[test]
fn each_variant_shows_its_names_its_link_and_whether_it_is_detached() {
    assert_eq!(
        variant_docs("Planet", "Earth"),
        "<p>Where we live.</p>\
         <p>Named <code>Earth</code>; also read from <code>Terra</code>, <code>`Sol` &lt;III&gt;</code>.</p>\
         <p>Comes after <a href=\"#variant.Venus\"><code>Venus</code></a>.</p>"
    );
    assert_eq!(
        variant_docs("Planet", "Pluto"),
        "<p>No longer counted.</p><p>Detached: it is not on the chain.</p>"
    );
    assert_eq!(variant_docs("Planet", "Mercury"), "<p>The nearest to the Sun.</p>");
}

#[test]
fn an_order_lists_its_entries() {
    assert_eq!(
        docs_after("struct.Backwards", "top-doc"),
        "<p>The other way round.</p><p>The variants of this order:</p>\
         <ul><li><code>One</code>. Named <code>1</code>. Comes after <code>Two</code>.</li>\
         <li><code>Two</code>.</li></ul>"
    );
}

#[test]
fn a_type_without_clauses_gets_nothing_more() {
    assert_eq!(docs_after("enum.Plain", "top-doc"), "<p>Has nothing that Rust cannot say.</p>");
    assert_eq!(variant_docs("Plain", "One"), "<p>The first.</p>");
    assert_eq!(docs_after("struct.Forwards", "top-doc"), "<p>The same way round.</p>");
}

#[test]
fn an_accessor_shows_its_own_doc_comment_or_else_the_default() {
    let docs = |method| docs_after("enum.Plain", &format!(r#"id="method.{method}""#));
    assert_eq!(docs("code"), "<p>Returns the data declared for this variant.</p>");
    assert_eq!(docs("hertz"), "<p>How fast it is.</p><p>In cycles a second.</p>");

    let page = html_of("enum.Plain");
    assert!(!page.contains("method.bits") && !page.contains("__cyclic"));
}

#[test]
fn an_items_own_doc_comment_replaces_ours() {
    let docs = |method| docs_after("enum.Turn", &format!(r#"id="method.{method}""#));
    assert_eq!(docs("clockwise"), "<p>A quarter turn.</p>");
    assert_eq!(docs("prev"), docs_after("enum.Plain", r#"id="method.prev""#));

    let page = html_of("enum.Turn");
    let is_shown = |method| page.contains(&format!(r##"pub const fn <a href="#method.{method}""##));
    assert!(is_shown("index") && !is_shown("rotate"));
}

#[test]
fn a_kind_links_to_its_enum_and_has_the_docs_of_its_variants() {
    let docs = docs_after("enum.ScreenKind", "top-doc");
    assert!(docs.starts_with(r#"<p>The variants of <a href="enum.Screen.html""#), "{docs}");
    assert!(docs.ends_with("<code>Screen</code></a>, without their fields.</p>"), "{docs}");
    assert_eq!(variant_docs("Screen", "Search"), "<p>Holds the query.</p>");
    assert!(
        variant_docs("ScreenKind", "Search").starts_with("<p>Holds the query.</p><p>Comes after")
    );
}

#[test]
fn an_example_on_an_enum_with_a_kind_or_on_its_variant_runs_once() {
    let report =
        String::from_utf8(PROJECT.cargo(&["test", "--doc"]).output().unwrap().stdout).unwrap();
    assert!(report.contains("test result: ok. 2 passed"), "{report}");
}

#[test]
fn a_kind_may_have_its_own_docs_or_stay_out_of_the_interface() {
    assert_eq!(docs_after("enum.EventKind", "top-doc"), "<p>What happened.</p>");

    let page = html_of("enum.Reply");
    assert!(
        page.contains("variant.Ack")
            && !page.contains("ReplyKind")
            && !page.contains("method.kind")
    );
}
