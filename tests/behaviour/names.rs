//! Names, aliases, `RenameAll` and `Display`.

use cyclic_enum::{Cyclic, CyclicExt, cyclic_enum};
use heck::{ToKebabCase, ToLowerCamelCase, ToShoutyKebabCase, ToShoutySnakeCase, ToSnakeCase};

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Planet: Display {
        Earth named "Terra" | "Gaia" | "Sol III" after Venus,
        Venus,
    }
}

#[test]
fn the_first_string_is_the_name_and_replaces_the_identifier() {
    assert_eq!(<Planet as Cyclic>::NAMES, ["Venus", "Terra"]);
    assert_eq!(["Terra", "Gaia", "Sol III"].map(Planet::from_name), [Some(Planet::Earth); 3]);
    assert_eq!(["Earth", "terra", " Terra", "Terr", ""].map(Planet::from_name), [None; 5]);
}

#[test]
fn debug_of_our_types_shows_identifiers() {
    assert_eq!(format!("{:?}", Planet::iter()), "[Venus, Earth]");
}

#[test]
fn display_honours_width_fill_and_precision() {
    assert_eq!(format!("{:*^9.3}", Planet::Venus), "***Ven***");
    assert_eq!(format!("{}|{:>6}", Planet::Earth, Planet::Earth), "Terra| Terra");
}

#[test]
fn raw_and_foreign_identifiers_are_names() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        #[allow(non_camel_case_types)]
        enum Word { Größe after r#type, r#type, 東 after Größe }

        #[derive(Clone, Copy)]
        #[allow(non_camel_case_types)]
        enum Shouted: RenameAll("SCREAMING_SNAKE_CASE") { r#type, GrößeMax, 東, ÄBc }
    }
    assert_eq!(<Word as Cyclic>::NAMES, ["type", "Größe", "東"]);
    assert_eq!(["type", "Größe", "東"].map(Word::from_name), Word::ALL.map(Some));
    assert_eq!(format!("{:?}", Word::iter()), "[type, Größe, 東]");
    assert_eq!(<Shouted as Cyclic>::NAMES, ["TYPE", "GRößE_MAX", "東", "ÄBC"]);
}

#[test]
fn an_error_shows_a_raw_type_name_as_debug_would() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug)]
        #[allow(non_camel_case_types)]
        enum r#type: FromStr + TryFrom<u8> { Plain }
    }
    let (unknown, unnumbered) = ("x".parse::<r#type>(), r#type::try_from(1_u8));
    assert_eq!(unknown.unwrap_err().to_string(), "unknown type, expected one of `Plain`");
    assert_eq!(unnumbered.unwrap_err().to_string(), "no type has the discriminant 1");
}

#[test]
fn rename_all_agrees_with_heck_and_spares_named_variants() {
    macro_rules! check {
        ($($case:literal $convert:path;)*) => {$({
            cyclic_enum! {
                #[derive(Clone, Copy, Debug, PartialEq)]
                #[allow(non_camel_case_types)]
                enum Odd: RenameAll($case) {
                    HTTPServer, Kept named "As Is", Utf8, HARD_LEFT, I2C, aBcD, X
                }
            }
            for variant in Odd::ALL {
                let name = match variant {
                    Odd::Kept => "As Is".to_owned(),
                    _ => $convert(&*format!("{variant:?}")),
                };
                assert_eq!((variant.name(), Odd::from_name(&name)), (&*name, Some(variant)));
            }
        })*};
    }
    check! {
        "lowercase" str::to_lowercase;
        "UPPERCASE" str::to_uppercase;
        "PascalCase" heck::ToPascalCase::to_pascal_case;
        "camelCase" str::to_lower_camel_case;
        "snake_case" str::to_snake_case;
        "SCREAMING_SNAKE_CASE" str::to_shouty_snake_case;
        "kebab-case" str::to_kebab_case;
        "SCREAMING-KEBAB-CASE" str::to_shouty_kebab_case;
    }
}

#[test]
fn a_name_may_be_much_longer_than_its_identifier() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Terse: RenameAll("kebab-case") { AaBbCcDdEeFf }
    }
    assert_eq!(Terse::FIRST.name(), "aa-bb-cc-dd-ee-ff");
}

/// Text is compared a block at a time, so every length and every byte of each is tried.
#[test]
fn from_name_minds_every_byte() {
    macro_rules! lengths {
        ($($variant:ident $name:literal)*) => {
            cyclic_enum! { #[derive(Clone, Copy, Debug, PartialEq)] enum Length { $($variant named $name),* } }
        };
    }
    lengths! {
        L1 "a" L2 "aa" L3 "aaa" L4 "aaaa" L5 "aaaaa" L7 "aaaaaaa" L8 "aaaaaaaa" L9 "aaaaaaaaa"
        L11 "aaaaaaaaaaa" L12 "aaaaaaaaaaaa" L13 "aaaaaaaaaaaaa" L16 "aaaaaaaaaaaaaaaa"
        L17 "aaaaaaaaaaaaaaaaa" L33 "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
    }
    for len in 0..40 {
        let text = "a".repeat(len);
        let expected = Length::iter().find(|length| format!("{length:?}") == format!("L{len}"));
        assert_eq!(Length::from_name(&text), expected);
        for at in 0..len {
            for other in ('\0'..='\x7F').filter(|&other| other != 'a') {
                let changed = format!("{}{other}{}", &text[..at], &text[at + 1..]);
                assert_eq!(Length::from_name(&changed), None, "{changed:?}");
            }
        }
    }
}
