//! A valid enum, chosen at random. The order comes first and the links are drawn from it, so what
//! is expected owes nothing to the crate's own reasoning.

use fastrand::Rng;
use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutyKebabCase, ToShoutySnakeCase, ToSnakeCase,
    ToUpperCamelCase,
};

type Case = (&'static str, fn(&str) -> String);

const CASES: [Case; 8] = [
    ("lowercase", str::to_lowercase),
    ("UPPERCASE", str::to_uppercase),
    ("PascalCase", str::to_upper_camel_case),
    ("camelCase", str::to_lower_camel_case),
    ("snake_case", str::to_snake_case),
    ("SCREAMING_SNAKE_CASE", str::to_shouty_snake_case),
    ("kebab-case", str::to_kebab_case),
    ("SCREAMING-KEBAB-CASE", str::to_shouty_kebab_case),
];
const EXTRAS: [&str; 8] = [
    "Display",
    "FromStr",
    "Ord",
    "TryFrom<i32>",
    "Into<i64>",
    "Serialize",
    "Deserialize",
    "IsVariant",
];
const STEMS: [&str; 7] = ["Red", "DarkBlue", "HTTPServer", "HARD_LEFT", "Utf8Text", "x", "A"];
const HARMLESS: [&str; 5] = [
    "/// A doc comment.\n",
    "#[doc(hidden)]",
    "#[cfg(not(any()))]",
    "#[allow(dead_code)]",
    "#[cfg_attr(any(), unknown)]",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Discriminants {
    None,
    BeforeLink,
    AfterLink,
}

#[derive(Default)]
pub struct Variant {
    pub identifier: String,
    pub attributes: Vec<&'static str>,
    pub absent: bool,
    pub named: Vec<String>,
    pub discriminant: Option<i32>,
}

pub struct RandomEnum {
    /// As declared.
    pub variants: Vec<Variant>,
    /// The positions of the variants on the chain, in its order. The others are detached.
    pub chain: Vec<usize>,
    pub linked: bool,
    pub discriminants: Discriminants,
    pub case: Option<Case>,
    pub extras: Vec<&'static str>,
    pub has_data: bool,
    /// Whether it is a `cyclic_order!` over a plain enum.
    pub wraps: bool,
}

impl RandomEnum {
    pub fn new(random: &mut Rng) -> Self {
        let count = if random.u8(..20) == 0 { random.usize(60..70) } else { random.usize(1..13) };
        let wraps = random.u8(..5) == 0;
        let discriminants = match random.u8(..4) {
            0 if !wraps => Discriminants::BeforeLink,
            1 if !wraps => Discriminants::AfterLink,
            _ => Discriminants::None,
        };
        // Each feature is missing from many enums altogether, since the macro has short cuts for that.
        let [detach, remove, decorate, name] =
            [(); 4].map(|()| if random.bool() { 0.3 } else { 0.0 });

        let survivor = random.usize(..count);
        let mut chain: Vec<_> =
            (0..count).filter(|&at| at == survivor || random.f32() >= detach).collect();
        let linked = random.u8(..3) > 0;
        if linked {
            random.shuffle(&mut chain);
        }

        let mut numbers: Vec<_> = (-40..40).map(|hundreds| hundreds * 100).collect();
        random.shuffle(&mut numbers);
        let variant = |position: usize| {
            let absent = position != survivor && random.f32() < remove;
            let harmless = if wraps { &[HARMLESS[0], HARMLESS[2]][..] } else { &HARMLESS };
            let mut attributes = harmless.to_vec();
            attributes.retain(|_| random.f32() < decorate);
            attributes.extend(absent.then_some("#[cfg(any())]"));
            random.shuffle(&mut attributes);

            let strings = if random.f32() < name { random.usize(1..4) } else { 0 };
            let numbered = discriminants != Discriminants::None && random.bool();
            Variant {
                identifier: format!("{}{position}", STEMS[random.usize(..STEMS.len())]),
                attributes,
                absent,
                named: (0..strings).map(|string| format!("näme {position}.{string}")).collect(),
                // The offset keeps these clear of the implicit ones, which may start from zero.
                discriminant: numbered.then(|| numbers[position] * 2 + 100),
            }
        };
        let variants = (0..count).map(variant).collect();

        let mut extras = EXTRAS.to_vec();
        extras.retain(|extra| random.bool() && !(wraps && extra.contains('<')));
        random.shuffle(&mut extras);
        let case = random.choice(CASES).filter(|_| random.bool());
        Self {
            variants,
            chain,
            linked,
            discriminants,
            case,
            extras,
            has_data: random.bool(),
            wraps,
        }
    }

    /// As many variants as are allowed, in shuffled order.
    pub fn largest(random: &mut Rng) -> Self {
        let mut chain: Vec<_> = (0..4096).collect();
        let variant =
            |position| Variant { identifier: format!("V{position}"), ..Variant::default() };
        let variants = chain.iter().map(variant).collect();
        random.shuffle(&mut chain);
        Self {
            variants,
            chain,
            linked: true,
            discriminants: Discriminants::None,
            case: CASES.last().copied(),
            extras: vec!["Display", "FromStr"],
            has_data: false,
            wraps: false,
        }
    }
}
