//! Serializes a [`Set`] as a sequence of variants, and a [`Map`] as a map with variants as keys.

use core::any::type_name;
use core::fmt;
use core::marker::PhantomData;
use core::str::FromStr;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use super::deserialize;
use crate::cyclic::Cyclic;
use crate::extras::options::options_of;
use crate::map::methods::Map;
use crate::parse::error::ParseVariantError;
use crate::set::methods::Set;

impl<E: Cyclic + Serialize> Serialize for Set<E> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

impl<'de, E: Cyclic + Deserialize<'de>> Deserialize<'de> for Set<E> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Members(Self::new()))
    }
}

struct Members<E: Cyclic>(Set<E>);

impl<'de, E: Cyclic + Deserialize<'de>> Visitor<'de> for Members<E> {
    type Value = Set<E>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "a sequence of {} variants", E::__CYCLIC_TYPE_NAME)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut members: A) -> Result<Set<E>, A::Error> {
        while let Some(variant) = members.next_element_seed(Strict::<E, true>(PhantomData))? {
            self.0.insert(variant);
        }
        Ok(self.0)
    }
}

impl<E: Cyclic + FromStr<Err = ParseVariantError>> Set<E> {
    /// Deserializes a set from either a string such as `"mon-fri"` or a sequence of variants. Use
    /// it with serde's `deserialize_with`. The string is parsed by
    /// [`parse_runs`](Self::parse_runs).
    ///
    /// A string works in formats such as TOML, JSON, YAML and RON. In CSV, XML and postcard, a
    /// string cannot be told apart from a sequence, so only a sequence is accepted.
    ///
    /// # Errors
    ///
    /// Returns an error if the input is neither a valid string nor a sequence of variants.
    ///
    /// # Example
    ///
    /// ```
    /// # use cyclic_enum::{Set, cyclic_enum, set};
    /// cyclic_enum! {
    ///     #[derive(Clone, Copy)]
    ///     enum Day: FromStr + Deserialize { Mon, Tue, Wed, Thu, Fri, Sat, Sun }
    /// }
    ///
    /// #[derive(serde::Deserialize)]
    /// struct Shop {
    ///     #[serde(deserialize_with = "Set::deserialize_runs")]
    ///     open: Set<Day>,
    /// }
    ///
    /// for file in [r#"open = "fri-sun""#, r#"open = ["Fri", "Sat", "Sun"]"#] {
    ///     assert_eq!(toml::from_str::<Shop>(file)?.open, set![Day::Fri..=Day::Sun]);
    /// }
    /// # Ok::<(), toml::de::Error>(())
    /// ```
    pub fn deserialize_runs<'de, D>(deserializer: D) -> Result<Self, D::Error>
    where
        D: Deserializer<'de>,
        E: Deserialize<'de>,
    {
        // CSV and XML write each member as a field of its own. `deserialize_any` would read only
        // the first, and in CSV the others would be lost without an error. serde has no way to ask
        // whether a format does this, so it is recognised by the name of its error type.
        let format = type_name::<D::Error>();
        let repeats_fields =
            ["csv", "quick_xml", "serde_xml"].iter().any(|name| format.starts_with(name));
        if deserializer.is_human_readable() && !repeats_fields {
            deserializer.deserialize_any(RunsOrMembers(PhantomData))
        } else {
            deserializer.deserialize_seq(RunsOrMembers(PhantomData))
        }
    }
}

struct RunsOrMembers<E>(PhantomData<E>);

impl<'de, E> Visitor<'de> for RunsOrMembers<E>
where
    E: Cyclic + FromStr<Err = ParseVariantError> + Deserialize<'de>,
{
    type Value = Set<E>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "a string or a sequence of {} variants", E::__CYCLIC_TYPE_NAME)
    }

    fn visit_str<Failure: Error>(self, text: &str) -> Result<Set<E>, Failure> {
        Set::parse_runs(text).map_err(Failure::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, members: A) -> Result<Set<E>, A::Error> {
        Members(Set::new()).visit_seq(members)
    }
}

impl<E: Cyclic + Serialize, V: Serialize> Serialize for Map<E, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self)
    }
}

impl<'de, E: Cyclic + Deserialize<'de>, V: Deserialize<'de>> Deserialize<'de> for Map<E, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Entries { defaults: None })
    }
}

impl<E: Cyclic, V> Map<E, V> {
    /// Deserializes a map, using the values in `self` for any keys that are missing. This lets you
    /// load a map that was stored before a variant was added.
    ///
    /// TOML has no null, and omits a key whose value is `None`. Such a key therefore loads with its
    /// value from `self`, just as a field with `#[serde(default)]` would.
    ///
    /// # Errors
    ///
    /// Returns an error if the input is malformed, or if a key is unknown or repeated.
    ///
    /// # Example
    ///
    /// ```
    /// # use cyclic_enum::{Map, cyclic_enum, map};
    /// cyclic_enum! {
    ///     #[derive(Clone, Copy)]
    ///     enum Output: Deserialize { Lamp, Fan, Pump }
    /// }
    /// const FACTORY: Map<Output, u8> = map! { Output::Pump => 90, _ => 20 };
    ///
    /// let levels = FACTORY.deserialize_over(serde_json::json!({ "Fan": 55 }))?;
    /// assert_eq!(levels.as_slice(), [20, 55, 90]);
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    pub fn deserialize_over<'de, D>(self, deserializer: D) -> Result<Self, D::Error>
    where
        D: Deserializer<'de>,
        E: Deserialize<'de>,
        V: Deserialize<'de>,
    {
        deserializer.deserialize_map(Entries { defaults: Some(self) })
    }

    /// Deserializes a map, using `V::default()` for any keys that are missing. Use it with serde's
    /// `deserialize_with`.
    ///
    /// # Errors
    ///
    /// Returns an error if the input is malformed, or if a key is unknown or repeated.
    ///
    /// # Example
    ///
    /// ```
    /// # use cyclic_enum::{Map, cyclic_enum};
    /// cyclic_enum! {
    ///     #[derive(Clone, Copy)]
    ///     enum Medal: Deserialize { Bronze, Silver, Gold }
    /// }
    ///
    /// #[derive(serde::Deserialize)]
    /// struct Team {
    ///     #[serde(deserialize_with = "Map::deserialize_or_default")]
    ///     won: Map<Medal, u32>,
    /// }
    ///
    /// let team: Team = serde_json::from_str(r#"{ "won": { "Gold": 2 } }"#)?;
    /// assert_eq!(team.won.as_slice(), [0, 0, 2]);
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    pub fn deserialize_or_default<'de, D>(deserializer: D) -> Result<Self, D::Error>
    where
        D: Deserializer<'de>,
        E: Deserialize<'de>,
        V: Deserialize<'de> + Default,
    {
        Self::default().deserialize_over(deserializer)
    }
}

struct Entries<E: Cyclic, V> {
    defaults: Option<Map<E, V>>,
}

impl<'de, E: Cyclic + Deserialize<'de>, V: Deserialize<'de>> Visitor<'de> for Entries<E, V> {
    type Value = Map<E, V>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "a map keyed by {}", E::__CYCLIC_TYPE_NAME)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Map<E, V>, A::Error> {
        let mut map = Map::<E, Option<V>>::default();
        while let Some(variant) = entries.next_key_seed(Strict::<E, false>(PhantomData))? {
            if map[variant].is_some() {
                return Err(Error::custom(format_args!("duplicate key `{}`", variant.name())));
            }
            map[variant] = Some(entries.next_value()?);
        }

        for (variant, default) in self.defaults.into_iter().flatten() {
            map[variant].get_or_insert(default);
        }
        for (variant, value) in map.iter_mut().filter(|(_, value)| value.is_none()) {
            *value = Some(V::deserialize(MissingKey(variant.name(), PhantomData))?);
        }
        Ok(map.map(|_, value| value.expect("every key has been filled")))
    }
}

/// Deserializes a member of a set or a key of a map, ignoring the fallback from
/// `Deserialize(or ..)`.
///
/// With the fallback, a typo would add an unintended member to a set, or assign a value to the
/// wrong key. A detached fallback such as `Unknown` does no harm in a set, so it is still used if
/// `KEEPS_DETACHED` is true.
struct Strict<E, const KEEPS_DETACHED: bool>(PhantomData<E>);

impl<'de, E: Cyclic + Deserialize<'de>, const KEEPS_DETACHED: bool> DeserializeSeed<'de>
    for Strict<E, KEEPS_DETACHED>
{
    type Value = E;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<E, D::Error> {
        if const {
            let plan = E::__CYCLIC_PLAN;
            match options_of::<E>("Deserialize").fallback {
                Some(fallback) => KEEPS_DETACHED && plan.index_of(fallback) >= plan.chain_len,
                None => true,
            }
        } {
            E::deserialize(deserializer)
        } else {
            deserialize(deserializer, None)
        }
    }
}

/// A deserializer for the value of a missing key. It produces `None` for an `Option`, and for any
/// other type an error that names the key.
///
/// serde treats a missing struct field in the same way. This allows a map of `Option`s in a format
/// that has no null, such as TOML.
struct MissingKey<Failure>(&'static str, PhantomData<Failure>);

impl<'de, Failure: Error> Deserializer<'de> for MissingKey<Failure> {
    type Error = Failure;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Failure> {
        Err(Failure::custom(format_args!("missing key `{}`", self.0)))
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
        visitor.visit_none()
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit
        unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
