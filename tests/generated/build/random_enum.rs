//! A valid enum, chosen at random. The order comes first and the links are drawn from it, so what
//! is expected owes nothing to the crate's own reasoning.

use fastrand::Rng;
use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutyKebabCase, ToShoutySnakeCase, ToSnakeCase, ToTitleCase,
    ToTrainCase, ToUpperCamelCase,
};

type Case = (&'static str, fn(&str) -> String);

const CASES: [Case; 10] = [
    ("lowercase", str::to_lowercase),
    ("UPPERCASE", str::to_uppercase),
    ("PascalCase", str::to_upper_camel_case),
    ("camelCase", str::to_lower_camel_case),
    ("snake_case", str::to_snake_case),
    ("SCREAMING_SNAKE_CASE", str::to_shouty_snake_case),
    ("kebab-case", str::to_kebab_case),
    ("Title Case", str::to_title_case),
    ("Train-Case", str::to_train_case),
    ("SCREAMING-KEBAB-CASE", str::to_shouty_kebab_case),
];
/// An enum gets at most one from each list. `FALLBACK` stands for one of its variants.
const EXTRAS: [&[&str]; 13] = [
    &["Display"],
    &["FromStr", "FromStr(exact)", "FromStr(ignore_case)", "FromStr(on_chain)"],
    &["AsRef<str>"],
    &["Ord"],
    &["BitOr"],
    &["Serialize"],
    &["Deserialize", "Deserialize(forgiving)", "Deserialize(exact, or FALLBACK)"],
    &["IsVariant"],
    &["Into<&'static str>"],
    &["TryFrom<i32>", "From<i32>(or FALLBACK)"],
    &["FromRepr<i32>"],
    &["Into<i64>"],
    &["Bits<u128>(positions)"],
];
/// The lists before this one suit `cyclic_order!` too.
const FIRST_BY_DISCRIMINANT: usize = 9;
const ACCESSORS: [&str; 4] = [
    "data: usize",
    "/// A doc comment.\n pub(crate) negated: isize",
    "#[inline] pub(self) label: &'static str",
    "pub is_even: bool",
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

#[derive(Clone, Default)]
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
    /// The position of a variant that is present.
    pub fallback: usize,
    pub accessors: &'static [&'static str],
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

        // The numbers are far enough apart, and from zero, to stay clear of the implicit ones.
        let small_numbers = count <= 9 && random.bool();
        let mut numbers: Vec<_> = if small_numbers {
            (1..=11).map(|tens| tens * 10).collect()
        } else {
            (-40..40).map(|step| step * 200 + 100).collect()
        };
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
                discriminant: numbered.then(|| numbers[position]),
            }
        };
        let variants = (0..count).map(variant).collect();

        let lists = if wraps { &EXTRAS[..FIRST_BY_DISCRIMINANT] } else { &EXTRAS };
        let mut extras: Vec<_> =
            lists.iter().map(|list| list[random.usize(..list.len())]).collect();
        let has_bits = discriminants == Discriminants::None || small_numbers;
        extras.retain(|extra| random.bool() && (has_bits || !extra.starts_with("Bits")));
        let detached_come_last = chain.iter().all(|&at| at < chain.len());
        extras.retain(|&extra| extra != "Ord" || detached_come_last);
        random.shuffle(&mut extras);
        // Beside that fallback, `RenameAll` refuses the stems that serde would spell otherwise.
        let may_rename = !extras.contains(&"Deserialize(exact, or FALLBACK)");
        let case = random.choice(CASES).filter(|_| random.bool() && may_rename);
        Self {
            variants,
            chain,
            linked,
            discriminants,
            case,
            extras,
            fallback: survivor,
            accessors: &ACCESSORS[..random.usize(..=ACCESSORS.len())],
            wraps,
        }
    }

    /// A `cyclic_order!` that would be valid but for one entry that stands twice, and that entry.
    pub fn with_a_repeat(random: &mut Rng) -> (Self, String) {
        let mut order = std::iter::repeat_with(|| Self::new(random)).find(|it| it.wraps).unwrap();
        // The fallback is sure to be present. The extras go, since they would add errors of their own.
        let repeat = Variant { named: Vec::new(), ..order.variants[order.fallback].clone() };
        order.extras.clear();
        if random.bool() {
            let place =
                if order.linked { random.usize(..=order.chain.len()) } else { order.chain.len() };
            order.chain.insert(place, order.variants.len());
        }
        let identifier = repeat.identifier.clone();
        order.variants.push(repeat);
        (order, identifier)
    }

    /// This enum with names of 500 bytes, which the compiler would take too long to make forgiving.
    pub fn with_long_names(mut self) -> Self {
        for variant in &mut self.variants {
            variant.named = vec![format!("{:x<500}", variant.identifier)];
        }
        Self {
            linked: false,
            chain: (0..self.chain.len()).collect(),
            case: None,
            extras: vec!["FromStr(exact)"],
            ..self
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
            fallback: 0,
            accessors: &[],
            wraps: false,
        }
    }
}
