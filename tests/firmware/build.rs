//! Writes every enum that `flash` can measure, each under the `cfg` that selects it.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use sample_enums::{Order, Sample, undecorated};

const OUR_EXTRAS: &str =
    r#": Display + FromStr + TryFrom<u8> + Into<u8> + RenameAll("PascalCase")"#;
const STRUM_DERIVES: &str = "#[derive(strum::EnumCount, strum::EnumIter, strum::FromRepr, \
    strum::IntoStaticStr, strum::VariantArray)]";

/// Gives the first variant that `items` declares a discriminant, unless that is zero.
fn counting_from(discriminant: u8, items: &str) -> String {
    let (before, declaration) = items.split_at(items.find("pub enum").unwrap());
    match discriminant {
        0 => items.to_owned(),
        _ => format!("{before}{}", declaration.replacen(',', &format!("= {discriminant},"), 1)),
    }
}

fn main() {
    let mut source = String::new();
    for count in [4, 12, 100] {
        for (order, first_discriminant, label) in [
            (Order::Declared, 0, "declared"),
            (Order::Declared, 1, "from_one"),
            (Order::Shuffled, 0, "shuffled"),
        ] {
            let sample = Sample::new("Sample", count, order);
            let first = &sample.chain[0].0;
            for (with, items) in [
                ("ours", sample.ours(OUR_EXTRAS, undecorated)),
                ("hand", sample.by_hand()),
                ("strum", sample.derived(STRUM_DERIVES, true)),
            ] {
                let items = counting_from(first_discriminant, &items);
                writeln!(
                    source,
                    r#"#[cfg(all(variants = "{count}", order = "{label}", with = "{with}"))]
                    mod sample {{ {items} pub const ANY: Sample = Sample::{first}; }}"#
                )
                .unwrap();
            }
        }
    }
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("samples.rs"), source).unwrap();
    println!("cargo::rerun-if-changed=build.rs");
}
