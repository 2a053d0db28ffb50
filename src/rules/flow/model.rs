//! A network as it is drawn and stored. A new field needs a default, as old models must still open.

use serde::{Deserialize, Serialize};

use super::{CableType, Complex, Connection, Point, ROOT_THREE, Terminal};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Model {
    /// The frequency that every reactance is given at.
    pub hertz: f64,
    pub source: Source,
    pub buses: Vec<Bus>,
    pub cable_types: Vec<CableType>,
    pub cables: Vec<Cable>,
    pub transformers: Vec<Transformer>,
    /// Generators too.
    pub loads: Vec<Load>,
}

impl Model {
    pub const MOST_BUSES: usize = 100_000;
    /// Of all kinds together.
    pub const MOST_ELEMENTS: usize = 200_000;

    pub fn bus_named(&self, name: &str) -> Option<usize> {
        self.buses.iter().position(|bus| bus.name.eq_ignore_ascii_case(name))
    }

    /// From end to end, if both ends have a place.
    pub fn route(&self, cable: &Cable) -> Option<Vec<Point>> {
        let [from, to] = cable.ends.map(|end| self.buses[end.bus].at);
        Some([&[from?], &cable.bends[..], &[to?]].concat())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bus {
    pub name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub at: Option<Point>,
}

/// The system upstream, as a balanced voltage behind an impedance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source {
    pub bus: usize,
    /// Nominal, between lines.
    pub kv: f64,
    pub per_unit: f64,
    pub z1_ohms: Complex,
    pub z0_ohms: Complex,
}

/// A length of cable or overhead line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cable {
    pub name: String,
    pub ends: [Terminal; 2],
    /// An index into the model's cable types.
    #[serde(rename = "type")]
    pub cable_type: usize,
    pub metres: f64,
    /// Where it turns between its ends. They are only drawn.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub bends: Vec<Point>,
    /// A closed switch or a series reactor. Its length is nominal, and nothing is jointed to it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_switch: bool,
}

/// Percentages are of its own rating.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Transformer {
    pub name: String,
    pub windings: [Winding; 2],
    pub kva: f64,
    /// Of both windings together.
    pub z_percent: Complex,
    pub no_load_loss_percent: f64,
    pub magnetising_percent: f64,
    /// Between a delta and a star, the low side leads by 30° (Dyn11) and does not lag (Dyn1).
    pub leads: bool,
}

impl Transformer {
    /// The index of the winding with the lower voltage.
    pub fn low_side_index(&self) -> usize {
        usize::from(self.windings[1].kv <= self.windings[0].kv)
    }

    pub fn low_side(&self) -> &Winding {
        &self.windings[self.low_side_index()]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Winding {
    pub terminal: Terminal,
    pub connection: Connection,
    /// As on a nameplate: between lines, or across the coil if there is only one.
    pub kv: f64,
    /// Its turns, over those at the nominal tap.
    pub tap: f64,
}

impl Winding {
    pub fn coil_count(&self) -> usize {
        self.connection.coils(self.terminal.phases).len()
    }

    /// Nominal, across one coil.
    pub(super) fn coil_volts(&self) -> f64 {
        let is_between_lines = self.connection.is_star() && self.coil_count() > 1;
        1000.0 * self.kv / if is_between_lines { ROOT_THREE } else { 1.0 }
    }

    /// Nominal, from phase to neutral.
    pub(super) fn phase_volts(&self) -> f64 {
        self.coil_volts() / if self.connection.is_star() { 1.0 } else { ROOT_THREE }
    }
}

/// A constant power, shared equally between its phases.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Load {
    pub name: String,
    pub terminal: Terminal,
    #[serde(default, skip_serializing_if = "Connection::is_star")]
    pub connection: Connection,
    /// The kW and kvar that it draws, so a generator's are negative.
    pub kva: Complex,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Homes(u32),
    /// A customer that is not a home.
    Business,
    /// The operator's own plant, drawn as a load.
    Equipment,
    Generator,
}

impl Role {
    pub fn is_customer(self) -> bool {
        matches!(self, Self::Homes(_) | Self::Business)
    }

    pub fn homes(self) -> u32 {
        if let Self::Homes(count) = self { count } else { 0 }
    }
}
