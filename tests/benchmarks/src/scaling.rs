//! How the time and memory of `cargo check` grow with the variants of one enum.

use sample_enums::{Order, Sample};

use crate::build_time::OUR_EXTRAS;
use crate::project::{Cost, Project};

const ROUNDS: usize = 3;

/// How each variant is written. `Variant` and `link` stand for its identifier and its link, and `N`
/// for its index.
const ROWS: [(&str, &str); 9] = [
    ("a link", "Variant link"),
    ("and a doc comment", "/// Says what it is.\nVariant link"),
    ("and a `cfg`", "#[cfg(not(test))] Variant link"),
    ("and a `cfg` that removes half", "#[cfg(half)] Variant link"),
    ("and an `allow`", "#[allow(unused)] Variant link"),
    ("and data", "Variant link => N"),
    ("and a discriminant", "Variant = N link"),
    ("and a name and an alias", "Variant named \"nameN\" | \"aliasN\" link"),
    (
        "and a doc comment and every clause",
        "/// Says what it is.\nVariant = N named \"nameN\" | \"aliasN\" link => N",
    ),
];

fn source(form: &str, variants: usize) -> String {
    let accessor = if form.contains("=>") { "-> data: u16" } else { "" };
    let sample = Sample::new("Large", variants, Order::Shuffled);
    sample.written_as(&format!("{OUR_EXTRAS} {accessor}"), |index, variant, link| {
        let form =
            form.replace('N', &index.to_string()).replace("half", ["all()", "any()"][index % 2]);
        form.replace("link", link).replace("Variant", variant)
    })
}

fn median(build: impl Fn() -> Cost) -> Cost {
    let mut rounds = [(); ROUNDS].map(|()| build());
    rounds.sort_by(|one, other| one.seconds.total_cmp(&other.seconds));
    rounds[ROUNDS / 2]
}

pub fn print() {
    let project = Project::ours("scaling");
    println!("| Each variant has | 100 | 1,000 | 4,096 | Against a link | 20,000, refused |");
    println!("|---|---|---|---|---|---|");

    let mut with_a_link = None;
    for (label, form) in ROWS {
        let [small, medium, large] = [100, 1000, 4096]
            .map(|variants| median(|| project.warm("check", &source(form, variants)).unwrap()));
        let (refused, error) = project.warm("check", &source(form, 20_000)).unwrap_err();
        assert!(error.contains("at most 4,096 variants"), "{error}");

        let ratio = large.seconds / *with_a_link.get_or_insert(large.seconds);
        let [large, refused] =
            [large, refused].map(|cost| format!("{:.1} s, {} MB", cost.seconds, cost.megabytes));
        println!(
            "| {label} | {:.2} s | {:.2} s | {large} | {ratio:.2} | {refused} |",
            small.seconds, medium.seconds,
        );
    }
}
