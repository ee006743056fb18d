//! The enum that comes out is the one written, wherever and however it is written.

use clap::ValueEnum;
use cyclic_enum::{Cyclic, cyclic_enum};
use seq_macro::seq;

#[test]
fn the_chain_leaves_the_declaration_alone() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
        enum Planet: Ord(derived) { Earth after Venus, Mercury, Venus after Mercury }

        #[derive(Clone, Copy)]
        #[repr(u32)]
        enum Wide { Only, }
    }
    assert_eq!(Planet::ALL, [Planet::Mercury, Planet::Venus, Planet::Earth]);
    assert_eq!(Planet::ALL.map(|planet| planet as u8), [1, 2, 0]);
    assert!(Planet::Earth < Planet::Mercury);
    assert_eq!((size_of::<Option<Planet>>(), size_of_val(&Wide::FIRST)), (1, 4));
}

#[test]
fn a_detached_variant_is_counted_but_not_stepped_to() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Phase { Solid, Liquid after Solid, Gas after Liquid, Unknown detached }
    }
    assert_eq!((Phase::Gas.next(), Phase::Unknown.next()), (Phase::Solid, Phase::Unknown));
    assert_eq!((Phase::COUNT, <Phase as Cyclic>::CHAIN.len()), (4, 3));
}

#[test]
fn other_derives_and_their_attributes_pass_through() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, ValueEnum)]
        #[serde(rename_all = "lowercase")]
        #[rustfmt::skip]
        enum Shade {
            #[serde(rename = "black")]
            #[value(alias = "night")]
            Dark after Light,
            #[default]
            #[rustfmt::skip]
            Light,
        }
    }
    assert_eq!(serde_json::to_string(&Shade::ALL).unwrap(), r#"["light","black"]"#);
    assert_eq!(Shade::from_str("night", false), Ok(Shade::default().next()));
}

#[test]
fn the_words_of_the_grammar_can_be_variants() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        #[allow(non_camel_case_types)]
        enum Word { after after named, named named "n", detached detached }
    }
    assert_eq!(<Word as Cyclic>::NAMES, ["n", "after", "detached"]);
}

#[test]
fn an_outer_macro_can_forward_any_fragment() {
    macro_rules! outer {
        (
            $(#[$attribute:meta])* $vis:vis $name:ident, $case:literal, $type:ty, $integer:ty,
            $($(#[$inner:meta])* $variant:ident = $number:literal $text:literal $data:expr;)*
        ) => {
            cyclic_enum! {
                $(#[$attribute])*
                $vis enum $name: RenameAll($case) + Into<$integer> -> data: $type {
                    $($(#[$inner])* $variant = $number named $text => $data,)*
                    #[cfg_attr(all(), doc = $case)]
                    LastOne = 9 => 0,
                }
            }
        };
    }
    outer! {
        /// Documented.
        #[derive(Clone, Copy)]
        pub(crate) Made, "kebab-case", u8, i8,
        /// Documented too.
        #[allow(dead_code)]
        One = -1 "1" 2 + 3;
        Two = 2 "2" 7;
    }
    let facts = Made::ALL.map(|made| (made.name(), made.data(), i8::from(made)));
    assert_eq!(facts, [("1", 5, -1), ("2", 7, 2), ("last-one", 0, 9)]);
}

#[test]
fn attributes_may_be_many() {
    macro_rules! declare {
        ([$($doc:tt)*] [$($other:tt)*]) => {
            cyclic_enum! {
                $($doc)*
                #[derive(Clone, Copy)]
                enum Documented { $($doc)* A, B }

                $($doc)*
                #[derive(Clone, Copy)]
                enum Gated { $($doc)* $($other)* #[cfg(any())] A, $($other)* $($doc)* B }
            }
        };
    }
    macro_rules! with_docs {
        ($other:tt) => { seq!(N in 0..500 { declare!([#(#[doc = "A line."])*] $other); }); };
    }
    seq!(N in 0..50 { with_docs!([#(#[cfg(all())] #[cfg_attr(any(), other)])*]); });
    assert_eq!((Documented::COUNT, Gated::COUNT), (2, 1));
}

#[test]
fn data_is_any_constant_expression_of_the_users_scope() {
    #[derive(Debug, PartialEq)]
    struct Size {
        sides: u8,
        label: &'static str,
    }
    const fn size(sides: u8, label: &'static str) -> Size {
        Size { sides, label }
    }
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Shape -> size: Size {
            Square after Triangle => size(2 * 2, "four"),
            Triangle => Size { sides: 3, label: Self::Square.name() },
        }

        #[derive(Clone, Copy)]
        enum Node -> children: &'static [Self] { Root => &[Self::Leaf, Node::Leaf], Leaf => &[] }
    }
    assert_eq!(Shape::ALL.map(Shape::size), [size(3, "Square"), size(4, "four")]);
    assert_eq!(Node::ALL.map(|node| node.children().len()), [2, 0]);
}

#[test]
fn an_attribute_macro_may_set_the_discriminants() {
    cyclic_enum! {
        #[enumflags2::bitflags]
        #[derive(Clone, Copy)]
        #[repr(u8)]
        enum Direct { Read, Write after Run, Run after Read }

        #[cfg_attr(test, enumflags2::bitflags)]
        #[derive(Clone, Copy)]
        #[repr(u8)]
        enum Hidden { Read, Write, Run }
    }
    let direct = Direct::ALL.map(|flag| (flag as u8, flag.index(), flag.name()));
    let hidden = Hidden::ALL.map(|flag| (flag as u8, flag.index(), flag.name()));
    assert_eq!(direct, [(1, 0, "Read"), (4, 1, "Run"), (2, 2, "Write")]);
    assert_eq!(hidden, [(1, 0, "Read"), (2, 1, "Write"), (4, 2, "Run")]);
}

#[test]
fn a_link_finds_its_variant_however_either_is_written() {
    macro_rules! declare {
        ($($variant:ident)*) => {
            cyclic_enum! {
                #[derive(Clone, Copy)]
                enum Size { Large after r#Medium, r#Huge after Large, Vast after Huge, $($variant after Small,)* Small }
            }
        };
    }
    declare!(Medium);
    assert_eq!(<Size as Cyclic>::NAMES, ["Small", "Medium", "Large", "Huge", "Vast"]);
}

#[test]
fn a_discriminant_may_depend_on_the_count() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        #[repr(usize)]
        enum Register { Data after Status, #[allow(unused)] Status, End detached = Register::COUNT * 2 }
    }
    assert_eq!(Register::ALL.map(|register| register as usize), [1, 0, 6]);
}

#[test]
fn an_enum_without_clauses_keeps_its_attributes_and_visibility_beside_its_extras() {
    mod inner {
        cyclic_enum::cyclic_enum! {
            /// Documented.
            #[derive(Clone, Copy, Debug)]
            #[repr(u32)]
            pub(super) enum Wide: Display + TryFrom<u8> + RenameAll("lowercase") + Into<u64> { Low = 7, High }
        }
    }
    let high = inner::Wide::try_from(8).unwrap();
    assert_eq!((format!("{high} {high:?}"), size_of_val(&high)), ("high High".to_owned(), 4));
}

/// The macro numbers the variants in three ways, which change at 9 and at 64.
#[test]
fn enums_of_every_size_are_numbered_in_order() {
    macro_rules! check {
        ($($count:literal)*) => {$({
            seq!(N in 0..$count {
                cyclic_enum! { #[derive(Clone, Copy)] enum Counted { #(V~N = N * 2,)* } }
            });
            let indices = Counted::ALL.map(|variant| (variant.index(), variant as usize / 2));
            assert!(indices.into_iter().eq((0..$count).zip(0..)));
        })*};
    }
    check!(8 9 10 11 16 17 33 63 64 65 66 129 130);
}

/// The variants of a long body are first counted by reading their clauses as expressions, where these
/// words would mean something in other languages.
#[test]
fn a_long_body_may_link_to_any_word() {
    seq!(N in 0..700 {
        cyclic_enum! {
            #[derive(Clone, Copy)]
            #[allow(non_camel_case_types)]
            enum Opcode -> size: u8 {
                #(V~N = N detached => 0,)*
                and => 1, or after and => 2, not after or => 3, union after not => 4, raw after union => 5,
            }
        }
    });
    assert_eq!((Opcode::COUNT, Opcode::LAST.size()), (705, 5));
}

/// The reference promises 80.
#[test]
fn a_variant_may_have_many_attributes_beside_many_extras() {
    seq!(N in 0..80 {
        cyclic_enum! {
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            enum Busy: Display + FromStr(exact) + Ord + TryFrom<u8>(on_chain) + Into<u8> + BitOr + AsRef<str> {
                #(#[allow(unused)])* A named "A", B
            }
        }
    });
    assert_eq!(Busy::try_from(0).map(|busy| busy.to_string()).unwrap(), "A");
}

#[test]
fn a_forwarded_visibility_may_stand_beside_any_type_and_many_enums() {
    macro_rules! declare {
        ($vis:vis $accessor:ident) => {
            seq!(N in 0..60 {
                cyclic_enum! {
                    #(#[derive(Clone, Copy)] enum Early~N: Display { A })*

                    #[derive(Clone, Copy)]
                    enum Last -> $vis $accessor: &'static str, pair: Result<&'static str, u8> { A => ("a", Err(1)) }
                }
            });
        };
    }
    declare!(pub(crate) label);
    assert_eq!((Last::A.label(), Last::A.pair(), Early59::A.name()), ("a", Err(1), "A"));
}
