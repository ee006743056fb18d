//! The CPU time of `cargo build`, beside the peers'.

use std::fmt::Write;

use sample_enums::{
    ENUM_ITERATOR_DERIVE, ENUM_MAP_DERIVE, ENUMSET_DERIVE, Order, Sample, undecorated,
};

use crate::project::{Cost, Project};

const ROUNDS: usize = 9;
pub const OUR_EXTRAS: &str = ": Display + FromStr";
const STRUM_DERIVES: &str = "#[derive(strum::EnumIter, strum::EnumCount, strum::FromRepr, \
    strum::Display, strum::EnumString, strum::IntoStaticStr)]";

#[derive(Clone, Copy, PartialEq)]
pub enum Case {
    Unused,
    Used,
    Renamed,
    Checked,
}

/// Builds both, back to back, in each round, and gives the round with the median ratio. A shared
/// machine changes speed, so the least time of each would compare different moments.
pub fn median_round(contestants: [&dyn Fn() -> Cost; 2]) -> [Cost; 2] {
    let ratio = |[one, other]: &[Cost; 2]| one.seconds / other.seconds;
    let mut rounds = [(); ROUNDS].map(|()| contestants.map(|build| build()));
    rounds.sort_by(|one, other| ratio(one).total_cmp(&ratio(other)));
    rounds[ROUNDS / 2]
}

/// Our library and strum's.
pub fn sources(enums: usize, variants: usize, case: Case) -> [String; 2] {
    let [our_case, strum_case] = match case {
        Case::Renamed => {
            [r#"+ RenameAll("kebab-case")"#, r#"#[strum(serialize_all = "kebab-case")]"#]
        }
        _ => ["", ""],
    };
    let [mut ours, mut strum] = [String::new(), String::new()];
    for number in 0..enums {
        let name = format!("Enum{number}");
        let sample = Sample::new(&name, variants, Order::Shuffled);
        ours += &sample.ours(&format!("{OUR_EXTRAS} {our_case}"), undecorated);
        strum += &sample.derived(&format!("{STRUM_DERIVES} {strum_case}"), false);

        if case == Case::Used {
            let strum_next = format!("{name}::from_repr((parsed as usize + 1) % {variants})?");
            for (source, next) in [(&mut ours, "parsed.next()"), (&mut strum, &strum_next)] {
                writeln!(
                    source,
                    "pub fn after_{number}(text: &str) -> Option<String> {{
                        let parsed: {name} = text.parse().ok()?;
                        Some({next}.to_string())
                    }}"
                )
                .unwrap();
            }
        }
    }
    [ours, strum]
}

fn print_row(case: &str, peer: &str, [ours, theirs]: [Cost; 2]) {
    let ratio = ours.seconds / theirs.seconds;
    println!("| {case} | {:.2} s | {peer}, {:.2} s | {ratio:.2} |", ours.seconds, theirs.seconds);
}

pub fn print() {
    let (ours, strum) = (Project::ours("time"), Project::strum("time"));
    println!("| Build | Ours | Peer | Ratio |\n|---|---|---|---|");

    let cold = "Cold: one enum, with dependencies";
    let [our_source, strum_source] = sources(1, 8, Case::Unused);
    let our_cold = || ours.cold(&our_source);
    print_row(cold, "strum", median_round([&our_cold, &|| strum.cold(&strum_source)]));
    for (peer, derive) in [
        ("enum-iterator", ENUM_ITERATOR_DERIVE),
        ("enum-map", ENUM_MAP_DERIVE),
        ("enumset", ENUMSET_DERIVE),
    ] {
        let project = Project::peer("time", peer);
        let source = Sample::new("Enum0", 8, Order::Shuffled).derived(derive, false);
        print_row(cold, peer, median_round([&our_cold, &|| project.cold(&source)]));
    }

    for (label, enums, variants, case) in [
        ("100 enums of 8", 100, 8, Case::Unused),
        ("One enum of 1,000", 1, 1000, Case::Unused),
        ("One enum of 4,096", 1, 4096, Case::Unused),
        ("100 of 8, each parsed, stepped and shown", 100, 8, Case::Used),
        ("One of 1,000, parsed, stepped and shown", 1, 1000, Case::Used),
        ("100 of 8, with `RenameAll`", 100, 8, Case::Renamed),
        ("One of 1,000, with `RenameAll`", 1, 1000, Case::Renamed),
        ("100 of 8, `cargo check`", 100, 8, Case::Checked),
        ("One of 1,000, `cargo check`", 1, 1000, Case::Checked),
    ] {
        let subcommand = if case == Case::Checked { "check" } else { "build" };
        let [our_source, strum_source] = sources(enums, variants, case);
        let costs = median_round([&|| ours.warm(subcommand, &our_source).unwrap(), &|| {
            strum.warm(subcommand, &strum_source).unwrap()
        }]);
        print_row(label, "strum", costs);
    }
}
