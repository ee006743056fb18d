//! A [`Set`] as a sequence of variants.

use core::fmt;

use serde::de::{Deserialize, Deserializer, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::cyclic::Cyclic;
use crate::set::methods::Set;

#[cfg_attr(docsrs, doc(cfg(feature = "serde")))]
impl<E: Cyclic + Serialize> Serialize for Set<E> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

#[cfg_attr(docsrs, doc(cfg(feature = "serde")))]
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
        while let Some(variant) = members.next_element()? {
            self.0.insert(variant);
        }
        Ok(self.0)
    }
}
