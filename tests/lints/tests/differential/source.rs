//! Turns a declaration from `cases` into Rust.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Attributes {
    Direct,
    InCfgAttr,
    /// Through a macro of the user's, as `meta` fragments.
    Forwarded,
}

/// Drops each part between the two marks in `dropped`, and only the marks of those in `kept`.
fn choose(text: &str, kept: [char; 2], dropped: [char; 2]) -> String {
    text.split(dropped).step_by(2).collect::<String>().replace(kept, "")
}

pub fn source(declaration: &str, attributes: Attributes, with_macro: bool) -> String {
    let (inside, outside) = (['«', '»'], ['‹', '›']);
    let text = if with_macro {
        choose(declaration, inside, outside)
    } else {
        choose(declaration, outside, inside)
    };
    let (item, rest) = text.split_once("---").unwrap_or((&text, ""));

    let mut parts = item.split("@[");
    let mut item = format!("#[derive(Clone, Copy)]\n{}", parts.next().unwrap());
    let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
    for (number, part) in parts.enumerate() {
        let (attribute, after) = part.split_once(']').unwrap();
        let written = match attributes {
            Attributes::Direct => format!("#[{attribute}]{after}"),
            Attributes::InCfgAttr => format!("#[cfg_attr(not(test), {attribute})]{after}"),
            Attributes::Forwarded => format!("#[$attribute{number}]{after}"),
        };
        item += &written;
        parameters.push(format!("$attribute{number}:meta"));
        arguments.push(attribute);
    }

    if with_macro {
        item = format!("cyclic_enum::cyclic_enum! {{\n{item}\n}}");
    }
    if attributes == Attributes::Forwarded {
        let (parameters, arguments) = (parameters.join(", "), arguments.join(", "));
        item = format!(
            "macro_rules! declare {{ ({parameters}) => {{ {item} }}; }} declare!({arguments});"
        );
    }
    format!("{item}\n{rest}\n")
}
