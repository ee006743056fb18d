//! Writes every enum that `flash` can measure, each under the `cfg` that selects it.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use sample_enums::{Order, Sample, undecorated};

const OUR_EXTRAS: &str =
    r#": Display + FromStr + TryFrom<u8> + Into<u8> + RenameAll("PascalCase")"#;
const STRUM_DERIVES: &str = "#[derive(strum::EnumCount, strum::EnumIter, strum::FromRepr, \
    strum::IntoStaticStr, strum::VariantArray)]";

fn main() {
    let mut source = String::new();
    for count in [4, 12, 100] {
        for order in Order::BOTH {
            let sample = Sample::new("Sample", count, order);
            let (order, first) = (order.name(), &sample.chain[0].0);
            for (with, items) in [
                ("ours", sample.ours(OUR_EXTRAS, undecorated)),
                ("hand", sample.by_hand()),
                ("strum", sample.derived(STRUM_DERIVES, true)),
            ] {
                writeln!(
                    source,
                    r#"#[cfg(all(variants = "{count}", order = "{order}", with = "{with}"))]
                    mod sample {{ {items} pub const ANY: Sample = Sample::{first}; }}"#
                )
                .unwrap();
            }
        }
    }
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("samples.rs"), source).unwrap();
    println!("cargo::rerun-if-changed=build.rs");
}
