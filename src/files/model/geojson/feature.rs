//! The shape of the file, for reading and for writing.

use std::collections::BTreeMap;

use serde::de::{Error, IgnoredAny};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;
use serde_json::value::RawValue;

use super::coordinates::Coordinates;
use crate::rules::flow::{Connection, Phases, Square};

#[derive(Deserialize)]
pub struct Collection {
    pub crs: Option<Box<RawValue>>,
    pub features: Vec<Unread>,
}

/// A feature whose properties are still text. They take many times the room once they are read, so
/// that is done for one feature at a time.
pub type Unread = Feature<Option<Box<RawValue>>>;

#[derive(Serialize, Deserialize)]
#[serde(tag = "type")]
pub struct Feature<P> {
    pub geometry: Option<Geometry>,
    pub properties: P,
}

#[derive(Serialize, Deserialize)]
pub struct Geometry {
    #[serde(rename = "type")]
    pub shape: String,
    pub coordinates: Coordinates,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Bus,
    Source,
    Cable,
    Switch,
    Transformer,
    Load,
    Business,
    Equipment,
    Generator,
}

/// A GIS gives every feature every column, so all are optional here. `docs/network.md` says which
/// each kind needs.
#[serde_with::skip_serializing_none]
#[derive(Default, Serialize, Deserialize)]
pub struct Properties {
    pub kind: Option<Kind>,
    pub name: Option<Name>,
    pub bus: Option<Name>,
    pub from: Option<Name>,
    pub to: Option<Name>,
    pub phases: Option<Phases>,
    pub to_phases: Option<Phases>,
    pub connection: Option<Connection>,
    pub to_connection: Option<Connection>,
    pub kv: Option<Figure>,
    pub to_kv: Option<Figure>,
    pub tap: Option<Figure>,
    pub to_tap: Option<Figure>,
    pub per_unit: Option<Figure>,
    pub hertz: Option<Figure>,
    pub code: Option<Name>,
    pub metres: Option<Figure>,
    pub rating_amps: Option<Figure>,
    pub r1: Option<Figure>,
    pub x1: Option<Figure>,
    pub r0: Option<Figure>,
    pub x0: Option<Figure>,
    pub c1: Option<Figure>,
    pub c0: Option<Figure>,
    pub r_matrix: Option<Square<f64>>,
    pub x_matrix: Option<Square<f64>>,
    pub c_matrix: Option<Square<f64>>,
    pub kva: Option<Figure>,
    pub r_percent: Option<Figure>,
    pub x_percent: Option<Figure>,
    pub no_load_loss_percent: Option<Figure>,
    pub magnetising_percent: Option<Figure>,
    pub leads: Option<bool>,
    pub kw: Option<Figure>,
    pub kvar: Option<Figure>,
    pub homes: Option<Figure>,
    #[serde(flatten, skip_serializing)]
    pub others: BTreeMap<String, IgnoredAny>,
}

/// Text, or a number that stands for it.
#[derive(Serialize)]
pub struct Name(pub String);

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        match Value::deserialize(input)? {
            Value::String(name) => Ok(Self(name.trim().into())),
            Value::Number(name) => Ok(Self(name.to_string().trim_end_matches(".0").into())),
            _ => Err(D::Error::custom("must be a name")),
        }
    }
}

/// A number, or text that stands for it.
#[derive(Clone, Copy, Serialize)]
pub struct Figure(pub f64);

impl<'de> Deserialize<'de> for Figure {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let value = Value::deserialize(input)?;
        let number = value.as_f64().or_else(|| value.as_str()?.trim().parse().ok());
        let number = number.filter(|number| number.is_finite());
        number.map(Self).ok_or_else(|| D::Error::custom("must be a plain number"))
    }
}
