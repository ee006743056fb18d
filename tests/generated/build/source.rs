//! The source of a test: the call of the macro, what is expected of it, and the checks that apply.

use std::collections::BTreeSet;

use crate::random_enum::{Discriminants, RandomEnum, Variant};

impl RandomEnum {
    fn line(&self, position: usize) -> String {
        let Variant { identifier, attributes, named, discriminant, .. } = &self.variants[position];
        let (before_link, after_link) = match (discriminant, self.discriminants) {
            (Some(number), Discriminants::BeforeLink) => (format!("= {number}"), String::new()),
            (Some(number), _) => (String::new(), format!("= {} + 1", number - 1)),
            (None, _) => Default::default(),
        };
        let strings: Vec<_> = named.iter().map(|text| format!("{text:?}")).collect();
        let named =
            if named.is_empty() { String::new() } else { format!("named {}", strings.join(" | ")) };
        let link = match self.chain.iter().position(|&at| at == position) {
            None => "detached".to_owned(),
            Some(index @ 1..) if self.linked => {
                format!("after {}", self.variants[self.chain[index - 1]].identifier)
            }
            Some(_) => String::new(),
        };
        let values = [
            format!("{position} * 7"),
            format!("-{position} * 7"),
            format!("\"{}\"", position * 7),
            format!("{position} % 2 == 0"),
        ];
        let data = match self.accessors.len() {
            0 => String::new(),
            1 => format!("=> {}", values[0]),
            count => format!("=> ({})", values[..count].join(", ")),
        };
        format!(
            "{} {identifier} {before_link} {named} {link} {after_link} {data},\n",
            attributes.concat()
        )
    }

    fn present(&self) -> impl Iterator<Item = (usize, &Variant)> {
        self.variants.iter().enumerate().filter(|(_, variant)| !variant.absent)
    }

    pub fn declaration(&self) -> String {
        let case = self.case.map(|(case, _)| format!("RenameAll({case:?})"));
        let extras: Vec<_> = self.extras.iter().copied().chain(case.as_deref()).collect();
        let extras =
            if extras.is_empty() { String::new() } else { format!(": {}", extras.join(" + ")) };
        let extras = extras.replace("FALLBACK", &self.variants[self.fallback].identifier);
        let arrow = if self.accessors.is_empty() { "" } else { "->" };
        let accessors = self.accessors.join(", ");
        let body: String = (0..self.variants.len()).map(|position| self.line(position)).collect();

        let derives = "#[derive(Clone, Copy, Debug, PartialEq, Eq)]";
        // Without this attribute, most enums take the macro's short cut.
        let odd_case = self.variants.iter().any(|variant| variant.identifier.contains(['x', '_']));
        let allow = if odd_case { "#[allow(non_camel_case_types)]" } else { "" };
        if self.wraps {
            let plain: BTreeSet<_> =
                self.present().map(|(_, variant)| &*variant.identifier).collect();
            format!(
                "{derives} {allow} enum Plain {{ {} }}
                cyclic_enum::cyclic_order! {{ {derives} {allow} struct E(Plain) {extras} {arrow} {accessors} {{\n{body}}} }}",
                Vec::from_iter(plain).join(", "),
            )
        } else {
            format!(
                "cyclic_enum::cyclic_enum! {{ {derives} {allow} enum E {extras} {arrow} {accessors} {{\n{body}}} }}"
            )
        }
    }

    /// An `Expected` for each variant present: those on the chain in its order, then the detached.
    fn expectations(&self) -> String {
        let mut discriminant = -1;
        let mut rows = Vec::new();
        for (position, variant) in self.present() {
            discriminant = variant.discriminant.unwrap_or(discriminant + 1);
            let identifier = &variant.identifier;
            let value = if self.wraps {
                format!("E(Plain::{identifier})")
            } else {
                format!("E::{identifier}")
            };
            let default_name =
                [self.case.map_or(identifier.clone(), |(_, rename)| rename(identifier))];
            let spellings =
                if variant.named.is_empty() { &default_name[..] } else { &variant.named };

            let index = self.chain.iter().position(|&at| at == position);
            let row = format!(
                "Expected {{ variant: {value}, on_chain: {}, spellings: &{spellings:?}, \
                 discriminant: {discriminant}, data: {}, is_fallback: {} }},\n",
                index.is_some(),
                position * 7,
                position == self.fallback,
            );
            rows.push((index.unwrap_or(usize::MAX), row));
        }
        rows.sort_by_key(|&(index, _)| index);
        rows.into_iter().map(|(_, row)| row).collect()
    }

    pub fn test(&self, name: &str) -> String {
        let mut checks =
            vec!["check::order(ALL); check::names(ALL); assert_eq!(E::ALL.len(), ALL.len());"];
        checks.extend(self.extras.iter().map(|&extra| match extra {
            "Display" => "check::name(ALL, |variant| variant.to_string());",
            "FromStr" => "check::from_str(ALL, [true, true], true);",
            "FromStr(exact)" => "check::from_str(ALL, [false, false], true);",
            "FromStr(ignore_case)" => "check::from_str(ALL, [true, false], true);",
            "FromStr(on_chain)" => "check::from_str(ALL, [true, true], false);",
            "AsRef<str>" => "check::name(ALL, |variant| variant.as_ref().to_owned());",
            "Into<&'static str>" => "check::name(ALL, |variant| <&str>::from(variant).to_owned());",
            "Ord" => "check::ord(ALL);",
            "BitOr" => "check::bit_or(ALL);",
            "TryFrom<i32>" => "check::from_number(ALL, |number| E::try_from(number).ok(), false);",
            "From<i32>(or FALLBACK)" => "check::from_number(ALL, |number| Some(E::from(number)), true);",
            "FromRepr<i32>" => "check::from_number(ALL, E::from_repr, false);",
            "Into<i64>" => "check::into(ALL);",
            "Bits<u128>(positions)" => "check::bits(ALL, Set::bits, Set::from_bits);",
            "Serialize" => {
                "check::name(ALL, |variant| serde_json::to_value(variant).unwrap().as_str().unwrap().to_owned());"
            }
            "Deserialize" | "Deserialize(forgiving)" => {
                "check::deserialize(ALL, |json| serde_json::from_value(json).ok(), false);"
            }
            "Deserialize(exact, or FALLBACK)" => {
                "check::deserialize(ALL, |json| serde_json::from_value(json).ok(), true);"
            }
            _ => "",
        }));
        let of_accessors = [
            "impl E { cyclic_enum::lookup! { const fn from_data(data: usize) -> Option<Self>; } }
            check::data(ALL, E::data, E::from_data);",
            "for row in ALL { assert_eq!(row.variant.negated(), -(row.data as isize)); }",
            "for row in ALL { assert_eq!(row.variant.label(), row.data.to_string()); }",
            "for row in ALL { assert_eq!(row.variant.is_even(), row.data % 2 == 0); }",
        ];
        checks.extend(&of_accessors[..self.accessors.len()]);
        format!(
            "#[test] fn {name}() {{\n{}\nconst ALL: &[Expected<E>] = &[\n{}];\n{}\n}}\n",
            self.declaration(),
            self.expectations(),
            checks.join("\n"),
        )
    }
}
