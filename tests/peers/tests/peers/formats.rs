//! Eight serde formats behind one interface.

use serde::Serialize;
use serde::de::DeserializeOwned;

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

cyclic_enum::cyclic_enum! {
    /// The name of each is the extension of its files.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Format: RenameAll("lowercase") {
        Json, Toml, Ron, Yaml, Xml, Csv, Postcard, MessagePack named "msgpack",
    }
}

impl Format {
    pub fn write<T: Serialize>(self, value: &T) -> Outcome<Vec<u8>> {
        Ok(match self {
            Self::Json => serde_json::to_vec(value)?,
            Self::Toml => toml::to_string(value)?.into(),
            Self::Ron => ron::to_string(value)?.into(),
            Self::Yaml => serde_norway::to_string(value)?.into(),
            Self::Xml => quick_xml::se::to_string(value)?.into(),
            Self::Csv => {
                let mut writer = csv::WriterBuilder::new().has_headers(false).from_writer(vec![]);
                writer.serialize(value)?;
                writer.into_inner()?
            }
            Self::Postcard => postcard::to_allocvec(value)?,
            Self::MessagePack => rmp_serde::to_vec(value)?,
        })
    }

    pub fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Outcome<T> {
        Ok(match self {
            Self::Json => serde_json::from_slice(bytes)?,
            Self::Toml => toml::from_slice(bytes)?,
            Self::Ron => ron::de::from_bytes(bytes)?,
            Self::Yaml => serde_norway::from_slice(bytes)?,
            Self::Xml => quick_xml::de::from_reader(bytes)?,
            Self::Csv => {
                let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(bytes);
                reader.deserialize().next().ok_or("there is no record")??
            }
            Self::Postcard => postcard::from_bytes(bytes)?,
            Self::MessagePack => rmp_serde::from_slice(bytes)?,
        })
    }
}
