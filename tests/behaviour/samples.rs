//! Enums of the sizes at which something changes, each with its order written out as a plain list.

use std::fmt::Debug;

use cyclic_enum::{Cyclic, cyclic_enum, cyclic_order};
use rand::SeedableRng;
use rand::rngs::SmallRng;
use seq_macro::seq;

pub trait Sample: Cyclic + Debug + Eq {
    const LISTED_CHAIN: &[Self];
    const LISTED_DETACHED: &[Self];

    fn listed() -> Vec<Self> {
        [Self::LISTED_CHAIN, Self::LISTED_DETACHED].concat()
    }

    fn listed_index(self) -> usize {
        Self::LISTED_CHAIN.iter().chain(Self::LISTED_DETACHED).position(|&v| v == self).unwrap()
    }

    /// The ring that this variant is on, and its place there.
    fn listed_ring(self) -> (Vec<Self>, usize) {
        match Self::LISTED_CHAIN.iter().position(|&variant| variant == self) {
            Some(place) => (Self::LISTED_CHAIN.to_vec(), place),
            None => (vec![self], 0),
        }
    }
}

pub fn seeded() -> SmallRng {
    SmallRng::seed_from_u64(0x5EED)
}

/// Declares an enum whose chain is `First`, the pairs, `Last` and perhaps one more. The pairs are
/// torn apart, so that no variant is declared beside its neighbours.
macro_rules! shuffled {
    ($name:ident: [$($a:ident $b:ident)*] $($more:ident)?; $($detached:ident)*) => {
        shuffled! {
            $name [$($b $a)*] [$($a)* Last] [First $($b)*] [$($more)?] [$($detached)*]
            [First $($a $b)* Last $($more)?]
        }
    };
    (
        $name:ident [$($b:ident $before_b:ident)*] [$($a:ident)*] [$($before_a:ident)*]
        [$($more:ident)?] [$($detached:ident)*] [$($chain:ident)*]
    ) => {
        cyclic_enum! {
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub enum $name {
                $($more after Last,)?
                $($b after $before_b,)*
                $($detached detached,)*
                $($a after $before_a,)*
                First,
            }
        }
        listed!($name: [$($name::$chain),*] [$($name::$detached),*]);
    };
}

macro_rules! listed {
    ($name:ident: $chain:tt $detached:tt) => {
        impl Sample for $name {
            const LISTED_CHAIN: &[Self] = &$chain;
            const LISTED_DETACHED: &[Self] = &$detached;
        }
    };
}

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Of1 { Only }

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Of2Detached { Off detached, Only }

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Of7Declared { A, X detached, B, C, Y detached, D, E }

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Of3InOrder { A, B, X detached }

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Of4Numbered { C = 0 after B, A = 700, X = -3 detached, B = 1 after A }
}
listed!(Of3InOrder: [Self::A, Self::B] [Self::X]);
listed!(Of4Numbered: [Self::A, Self::B, Self::C] [Self::X]);
listed!(Of1: [Self::Only] []);
listed!(Of2Detached: [Self::Only] [Self::Off]);
listed!(Of7Declared: [Self::A, Self::B, Self::C, Self::D, Self::E] [Self::X, Self::Y]);

shuffled!(Of2: [];);
shuffled!(Of7: [A B C D] More;);
shuffled!(Of7Detached: [A B] More; X Y);
shuffled!(Of8: [A B C D E F];);
shuffled!(Of9: [A B C D E F]; X);
seq!(N in 0..31 {
    shuffled!(Of64: [#(A~N B~N)*];);
    shuffled!(Of65: [#(A~N B~N)*] More;);
    shuffled!(Of65Detached: [#(A~N B~N)*]; X);
});
seq!(N in 0..30 {
    shuffled!(Of63: [#(A~N B~N)*] More;);
    shuffled!(Of66Detached: [#(A~N B~N)*] More; X Y Z);
});
seq!(N in 0..63 {
    shuffled!(Of128: [#(A~N B~N)*];);
    shuffled!(Of130Detached: [#(A~N B~N)*] More; X);
});
seq!(N in 0..7 {
    shuffled!(Of16: [#(A~N B~N)*];);
    shuffled!(Of17Detached: [#(A~N B~N)*]; X);
});
seq!(N in 0..15 {
    shuffled!(Of32: [#(A~N B~N)*];);
    shuffled!(Of33: [#(A~N B~N)*] More;);
});
seq!(N in 0..126 {
    shuffled!(Of256Detached: [#(A~N B~N)*]; X Y);
    shuffled!(Of257Detached: [#(A~N B~N)*]; X Y Z);
});
seq!(N in 0..127 {
    shuffled!(Of256: [#(A~N B~N)*];);
    shuffled!(Of257: [#(A~N B~N)*] More;);
});

cyclic_order! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Reordered(pub Of7) { D, First detached, More, A, Last, C, B }
}
listed!(Reordered:
    [Self(Of7::D), Self(Of7::More), Self(Of7::A), Self(Of7::Last), Self(Of7::C), Self(Of7::B)]
    [Self(Of7::First)]
);

/// Runs a block once for each sample, which it knows as `$E`.
macro_rules! for_each_sample {
    ($E:ident => $check:expr) => {
        for_each_sample!(
            $E => $check;
            Of1 Of2 Of2Detached Of7 Of7Declared Of7Detached Of8 Of9 Of64 Of65 Of65Detached
            Of256 Of256Detached Of257 Of257Detached Of3InOrder Of4Numbered Reordered
        )
    };
    ($E:ident => $check:expr; $($sample:ident)*) => {{$({
        use crate::samples::$sample as $E;
        $check;
    })*}};
}

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Day: Display + FromStr { Mon, Tue, Wed, Thu, Fri, Sat, Sun }
}
