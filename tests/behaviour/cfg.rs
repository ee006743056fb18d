//! `#[cfg]` on variants and on types. `any()` is never true, and `all()` always is.

#![allow(clippy::non_minimal_cfg, reason = "`cfg(true)` is newer than Rust 1.85")]

use cyclic_enum::{Cyclic, Map, Set, cyclic_enum, cyclic_order};

macro_rules! planets {
    ($name:ident: $mercury:meta, $venus:meta, $earth:meta, $pluto:meta) => {
        cyclic_enum! {
            #[derive(Clone, Copy, Debug, PartialEq)]
            enum $name: TryFrom<u8> + Into<u8> + FromStr + RenameAll("lowercase") -> moons: u8 {
                #[cfg($earth)]
                Earth = 3 named "earth" | "terra" after Venus => 1,
                #[cfg($pluto)]
                Pluto = 9 detached => 5,
                #[cfg($mercury)]
                Mercury = 1 => 0,
                #[cfg($venus)]
                Venus = 2 named "venus" | "vesper" | "lucifer" after Mercury => 0,
            }
        }
    };
}

macro_rules! check {
    ($name:ident, chain: $chain:expr, all: $all:expr) => {{
        let (chain, all): (&[&str], &[&str]) = (&$chain, &$all);
        assert_eq!(<$name as Cyclic>::NAMES, all);
        assert_eq!([$name::FIRST.name(), $name::LAST.name()], [chain[0], chain[chain.len() - 1]]);
        assert_eq!([Set::<$name>::all().len(), size_of::<Map<$name, u8>>()], [all.len(); 2]);
        for (from, to) in chain.iter().zip(chain.iter().cycle().skip(1)) {
            assert_eq!($name::from_name(from).unwrap().next().name(), *to);
            assert_eq!($name::from_name(to).unwrap().prev().name(), *from);
        }
        for (name, alias, number, moons) in [
            ("mercury", "Mercury", 1, 0),
            ("venus", "lucifer", 2, 0),
            ("earth", "terra", 3, 1),
            ("pluto", "PLUTO", 9, 5),
        ] {
            let planet = $name::from_name(name);
            assert_eq!(planet.map($name::moons), all.contains(&name).then_some(moons));
            assert_eq!((alias.parse().ok(), $name::try_from(number).ok()), (planet, planet));
        }
    }};
}

#[test]
fn the_chain_closes_over_absent_variants() {
    planets!(Whole: all(), all(), all(), all());
    planets!(NoFirst: any(), all(), all(), all());
    planets!(NoMiddle: all(), any(), all(), all());
    planets!(NoLast: all(), all(), any(), all());
    planets!(OneLeft: any(), all(), any(), any());

    check!(Whole, chain: ["mercury", "venus", "earth"], all: ["mercury", "venus", "earth", "pluto"]);
    check!(NoFirst, chain: ["venus", "earth"], all: ["venus", "earth", "pluto"]);
    check!(NoMiddle, chain: ["mercury", "earth"], all: ["mercury", "earth", "pluto"]);
    check!(NoLast, chain: ["mercury", "venus"], all: ["mercury", "venus", "pluto"]);
    check!(OneLeft, chain: ["venus"], all: ["venus"]);
}

#[test]
fn every_cfg_of_a_variant_counts_wherever_it_stands() {
    cyclic_enum! {
        #[derive(Clone, Copy, serde::Serialize)]
        enum Tab -> title: &'static str {
            #[cfg(all())]
            /// Present.
            #[serde(rename = "start")]
            #[cfg(not(any()))]
            Home => "Home",
            #[cfg(all())]
            #[serde(skip)]
            /// Absent.
            #[cfg(any())]
            Debug named "Home" => does::not::EXIST,
            #[serde(skip)]
            #[allow(dead_code)]
            #[cfg(any())]
            #[cfg(all())]
            Trace named "" => 7,
            #[cfg_attr(all(), serde(rename = "end"))]
            Quit => "Quit",
        }
    }
    assert_eq!(Tab::ALL.map(Tab::title), ["Home", "Quit"]);
    assert_eq!(serde_json::to_string(&Tab::ALL).unwrap(), r#"["start","end"]"#);
    assert_eq!(Tab::Quit as u8, 1);
}

#[test]
fn a_type_can_stand_twice_under_opposite_cfgs() {
    cyclic_enum! {
        #[cfg(any())]
        #[derive(Clone, Copy)]
        enum Port: Display -> pin: Missing { Usb => missing(), Uart => missing() }

        #[derive(Clone, Copy)]
        #[cfg(all())]
        enum Port: Display { Serial }
    }
    cyclic_order! {
        #[cfg(any())]
        struct Ports(missing::Port) { Usb, Uart }

        #[derive(Clone, Copy)]
        struct Ports(Port) { #[cfg(any())] Usb, Serial after Usb }
    }
    assert_eq!(Ports::ALL.map(|port| port.0.to_string()), ["Serial"]);
}

#[test]
fn without_links_a_variant_can_stand_twice_under_opposite_cfgs() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Port -> pin: u8 { #[cfg(any())] Usb => 1, Uart => 2, #[cfg(all())] Usb => 3 }
    }
    cyclic_order! {
        #[derive(Clone, Copy)]
        struct Ports(Port) { #[cfg(all())] Usb, Uart, #[cfg(any())] Usb }
    }
    assert_eq!(Port::ALL.map(Port::pin), [2, 3]);
    assert_eq!(Ports::ALL.map(|port| port.0.pin()), [3, 2]);
}

#[test]
fn cfg_turns_an_extra_on_or_off_in_both_macros() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Level:
            #[cfg(any())] Display
            + #[cfg(all())] FromStr(exact)
            + #[cfg(any())] FromStr(forgiving)
            + #[cfg(all())] #[cfg(test)] Into<u8>
            + #[cfg(all())] #[cfg(any())] Into<u16>
            + RenameAll("lowercase")
        {
            Low, High,
        }
    }
    cyclic_enum::cyclic_order! {
        #[derive(Clone, Copy)]
        struct Falling(Level): #[cfg(all())] Display + #[cfg(any())] AsRef<str> { High named "High", Low named "Low" }
    }
    static_assertions::assert_not_impl_any!(Level: std::fmt::Display, Into<u16>);
    static_assertions::assert_not_impl_any!(Falling: AsRef<str>);
    assert_eq!(["high", "HIGH"].map(|text| text.parse().ok()), [Some(Level::High), None]);
    assert_eq!((u8::from(Level::High), Falling::FIRST.to_string()), (1, "High".into()));
}

/// With `cargo test`, our features are off too.
#[test]
fn an_extra_that_is_off_has_no_checks_and_needs_no_feature() {
    cyclic_enum! {
        #[derive(Clone, Copy, serde::Serialize, strum::Display)]
        #[serde(rename_all = "lowercase")]
        #[strum(serialize_all = "UPPERCASE")]
        enum Fan:
            #[cfg(any())] Serialize + #[cfg(any())] Deserialize(or Missing) + #[cfg(any())] ValueEnum
            + #[cfg(any())] FromStr + #[cfg(any())] Sub<Self> + #[cfg(any())] Into<Missing<u8>>
        {
            Off detached, Low,
        }
    }
    assert_eq!(
        serde_json::json!((Fan::FIRST, Fan::Off.to_string())),
        serde_json::json!(["low", "OFF"])
    );
}
