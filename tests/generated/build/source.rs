//! The source of a test: the call of the macro, what is expected of it, and the checks that apply.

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
        let data = if self.has_data { format!("=> {position} * 7") } else { String::new() };
        format!(
            "{} {identifier} {before_link} {named} {link} {after_link} {data},\n",
            attributes.concat()
        )
    }

    fn present(&self) -> impl Iterator<Item = (usize, &Variant)> {
        self.variants.iter().enumerate().filter(|(_, variant)| !variant.absent)
    }

    fn declaration(&self) -> String {
        let case = self.case.map(|(case, _)| format!("RenameAll({case:?})"));
        let extras: Vec<_> = self.extras.iter().copied().chain(case.as_deref()).collect();
        let extras =
            if extras.is_empty() { String::new() } else { format!(": {}", extras.join(" + ")) };
        let accessor = if self.has_data { "-> data: usize" } else { "" };
        let body: String = (0..self.variants.len()).map(|position| self.line(position)).collect();

        let derives = "#[derive(Clone, Copy, Debug, PartialEq, Eq)]";
        // Without this attribute, most enums take the macro's short cut.
        let odd_case = self.variants.iter().any(|variant| variant.identifier.contains(['x', '_']));
        let allow = if odd_case { "#[allow(non_camel_case_types)]" } else { "" };
        if self.wraps {
            let plain: Vec<_> = self.present().map(|(_, variant)| &*variant.identifier).collect();
            format!(
                "{derives} {allow} enum Plain {{ {} }}
                cyclic_enum::cyclic_order! {{ {derives} {allow} struct E(Plain) {extras} {accessor} {{\n{body}}} }}",
                plain.join(", "),
            )
        } else {
            format!(
                "cyclic_enum::cyclic_enum! {{ {derives} {allow} enum E {extras} {accessor} {{\n{body}}} }}"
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
                 discriminant: {discriminant}, data: {} }},\n",
                index.is_some(),
                position * 7,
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
            "Display" => "check::display(ALL);",
            "FromStr" => "check::from_str(ALL);",
            "Ord" => "check::ord(ALL);",
            "TryFrom<i32>" => "check::try_from(ALL);",
            "Into<i64>" => "check::into(ALL);",
            "Serialize" => {
                "check::serialize(ALL, |variant| serde_json::to_value(variant).unwrap());"
            }
            "Deserialize" => {
                "check::deserialize(ALL, |json| serde_json::from_value(json).unwrap());"
            }
            _ => "",
        }));
        if self.has_data {
            checks.push(
                "impl E { cyclic_enum::lookup! { const fn from_data(data: usize) -> Option<Self>; } }
                check::data(ALL, E::data, E::from_data);",
            );
        }
        format!(
            "#[test] fn {name}() {{\n{}\nconst ALL: &[Expected<E>] = &[\n{}];\n{}\n}}\n",
            self.declaration(),
            self.expectations(),
            checks.join("\n"),
        )
    }
}
