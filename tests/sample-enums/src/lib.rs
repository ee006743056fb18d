//! Writes the same enum for cyclic-enum, for strum and by hand, so that the firmware and the
//! benchmarks compare like with like.

use std::collections::HashSet;

pub const ENUM_ITERATOR_DERIVE: &str = "#[derive(enum_iterator::Sequence)]";
pub const ENUM_MAP_DERIVE: &str = "#[derive(enum_map::Enum)]";
pub const ENUMSET_DERIVE: &str = "#[derive(Eq, enumset::EnumSetType)] #[enumset(no_super_impls)]";

const STD_DERIVES: &str = "Clone, Copy, Debug, PartialEq";

const WORDS: &str = "Ash Bay Cliff Dawn Ember Forest Glacier Harbour Island Jungle Kelp Lake Meadow \
    North Ocean Peak Quarry River Stone Thunder Upland Valley Willow Yard Zenith Amber Blue Copper \
    Dark East Field Green High Iron Jade Keep Low Mist Night Oak Pine Quiet Red Silver Tide Under \
    Violet West Young Bridge Castle Desert Echo Flint Garden Hill Ice Lantern Moon Orchard Path \
    Rain Snow Tower Water Wind Sun Star Spring Autumn Marsh Canyon";

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Declared,
    Shuffled,
}

impl Order {
    pub const BOTH: [Self; 2] = [Self::Declared, Self::Shuffled];

    pub fn name(self) -> &'static str {
        match self {
            Self::Declared => "declared",
            Self::Shuffled => "shuffled",
        }
    }
}

pub struct Sample {
    pub name: String,
    /// In the order of the chain: each identifier with its discriminant. `new` makes that its place
    /// in the declaration.
    pub chain: Vec<(String, usize)>,
    pub order: Order,
}

impl Sample {
    /// The identifiers are one or two English words, and depend only on `name` and `count`.
    pub fn new(name: &str, count: usize, order: Order) -> Self {
        let mut random = fastrand::Rng::with_seed(name.bytes().map(u64::from).sum());
        let words: Vec<_> = WORDS.split_whitespace().collect();
        let mut seen = HashSet::new();
        let identifiers = (0..).map(|attempt| {
            let [first, second] = [(); 2].map(|()| words[random.usize(..words.len())]);
            match (random.bool(), attempt / words.len().pow(2)) {
                (true, _) => first.to_owned(),
                (false, 0) => format!("{first}{second}"),
                (false, round) => format!("{first}{second}{round}"),
            }
        });
        let distinct = identifiers.filter(|identifier| seen.insert(identifier.clone()));
        let mut chain: Vec<_> = distinct.zip(0..count).collect();

        // A short chain can be shuffled into a mere rotation, which is too easy to optimise.
        let is_rotation = |chain: &[(String, usize)]| {
            let stride = |pair: &[(String, usize)]| (count + pair[1].1 - pair[0].1) % count;
            chain.windows(2).all(|pair| stride(pair) == stride(chain))
        };
        while order == Order::Shuffled && count > 3 && is_rotation(&chain) {
            random.shuffle(&mut chain);
        }
        Self { name: name.to_owned(), chain, order }
    }

    /// What `line` makes of each index and identifier, in the order of the chain.
    pub fn lines(&self, line: impl Fn(usize, &str) -> String) -> String {
        let lines = self.chain.iter().enumerate().map(|(index, (variant, _))| line(index, variant));
        lines.collect::<Vec<_>>().join("\n")
    }

    /// The same, in the order of declaration.
    fn declaration(&self, line: impl Fn(usize, &str) -> String) -> String {
        let mut indices: Vec<_> = (0..self.chain.len()).collect();
        indices.sort_by_key(|&index| self.chain[index].1);
        indices.into_iter().map(|index| line(index, &self.chain[index].0) + "\n").collect()
    }

    fn after(&self, index: usize, steps: usize) -> &str {
        &self.chain[(index + steps) % self.chain.len()].0
    }

    /// `header` follows the enum's name, and `decorate` gives what stands before a variant and
    /// what stands after it.
    pub fn ours(&self, header: &str, decorate: impl Fn(usize) -> [String; 2]) -> String {
        self.written_as(header, |index, variant, link| {
            let [before, after] = decorate(index);
            format!("{before} {variant} {link} {after}")
        })
    }

    /// The same, where `write` gives each variant from its index, its identifier and its link.
    pub fn written_as(&self, header: &str, write: impl Fn(usize, &str, &str) -> String) -> String {
        let variants = self.declaration(|index, variant| {
            let link = match (self.order, index) {
                (Order::Declared, _) | (_, 0) => String::new(),
                _ => format!("after {}", self.chain[index - 1].0),
            };
            write(index, variant, &link) + ","
        });
        let name = &self.name;
        format!(
            "cyclic_enum::cyclic_enum! {{ #[derive({STD_DERIVES})] pub enum {name} {header} {{\n{variants}}} }}\n"
        )
    }

    /// For a derive, which knows no order but that of declaration. The variants are declared along
    /// the chain, and with `keep_discriminants` still cast to the same numbers.
    pub fn derived(&self, attributes: &str, keep_discriminants: bool) -> String {
        let variants = self.lines(|index, variant| match self.order {
            Order::Shuffled if keep_discriminants => {
                format!("{variant} = {},", self.chain[index].1)
            }
            _ => format!("{variant},"),
        });
        format!("#[derive({STD_DERIVES})] {attributes} pub enum {} {{\n{variants}\n}}\n", self.name)
    }

    /// The enum alone. Its discriminants are written out only if they have gaps.
    fn plain(&self) -> String {
        let has_gaps = self.chain.iter().any(|(_, discriminant)| *discriminant >= self.chain.len());
        let variants = self.declaration(|index, variant| match self.chain[index].1 {
            discriminant if has_gaps => format!("{variant} = {discriminant},"),
            _ => format!("{variant},"),
        });
        format!("#[derive({STD_DERIVES})] pub enum {} {{\n{variants}}}\n", self.name)
    }

    /// The enum with `ALL`, and a `match` for each of `next`, `prev`, `index`, `from_index` and
    /// `name`.
    pub fn by_hand(&self) -> String {
        let (name, count) = (&self.name, self.chain.len());
        let arms = |value: &dyn Fn(usize) -> String| {
            self.lines(|index, variant| format!("Self::{variant} => {},", value(index)))
        };
        let all = self.lines(|_, variant| format!("Self::{variant},"));
        let next = arms(&|index| format!("Self::{}", self.after(index, 1)));
        let prev = arms(&|index| format!("Self::{}", self.after(index, count - 1)));
        let narrowest = if count <= 256 { "u8" } else { "u16" };
        let index = arms(&|index| format!("{index}{narrowest}"));
        let names = arms(&|index| format!("{:?}", self.chain[index].0));
        let from_index = self.lines(|index, variant| format!("{index} => Some(Self::{variant}),"));
        format!(
            "{}#[allow(dead_code)] impl {name} {{
                pub const ALL: [Self; {count}] = [{all}];
                #[inline] pub const fn next(self) -> Self {{ match self {{ {next} }} }}
                #[inline] pub const fn prev(self) -> Self {{ match self {{ {prev} }} }}
                #[inline] pub const fn index(self) -> usize {{ (match self {{ {index} }}) as usize }}
                #[inline] pub const fn name(self) -> &'static str {{ match self {{ {names} }} }}
                #[inline] pub const fn from_index(index: usize) -> Option<Self> {{
                    match index {{ {from_index} _ => None }}
                }}
            }}\n",
            self.plain(),
        )
    }
}

/// For [`Sample::ours`].
pub fn undecorated(_: usize) -> [String; 2] {
    [String::new(), String::new()]
}
