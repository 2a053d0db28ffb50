//! `Line`: a cable, an overhead line or a switch.

use super::conductors::{Conductors, MOST_CONDUCTORS, unit};
use super::nodes::{EARTH, Nodes};
use super::words::Value;
use super::{Reading, not_modelled};
use crate::files::model::draft::Draft;
use crate::rules::flow::{Cable, Complex, Sequence};

#[derive(Clone)]
pub struct Line {
    pub conductors: Conductors,
    pub is_switch: bool,
    code: Option<String>,
    length: f64,
    /// The metres in the unit of `length`, which OpenDSS forgets when an impedance is set.
    unit: Option<f64>,
    /// The same, as it was last given.
    given_unit: Option<f64>,
    /// The units of `conductors` in one of `length`.
    scale: f64,
    has_own_sequences: bool,
    has_own_capacitance: bool,
}

fn ratio(unit: Option<f64>, other: Option<f64>) -> f64 {
    unit.zip(other).map_or(1.0, |(unit, other)| unit / other)
}

impl Line {
    pub fn new(conductors: Conductors) -> Self {
        Self {
            conductors,
            is_switch: false,
            code: None,
            length: 1.0,
            unit: None,
            given_unit: None,
            scale: 1.0,
            has_own_sequences: false,
            has_own_capacitance: false,
        }
    }

    pub fn take_code(&mut self, name: &str, code: &Conductors) {
        (self.code, self.conductors) = (Some(name.into()), code.clone());
        (self.scale, self.has_own_sequences) = (ratio(self.unit, code.unit), false);
    }

    /// OpenDSS copies the figures, but not their units.
    pub fn copy(&self) -> Self {
        Self { code: None, unit: None, scale: 1.0, is_switch: false, ..self.clone() }
    }

    pub fn set(&mut self, property: &str, value: Value<'_>) -> Reading {
        match property {
            "length" => self.length = value.number()?,
            "units" => {
                let unit = unit(value)?;
                self.scale = match self.code {
                    Some(_) => ratio(unit, self.conductors.unit),
                    None => self.scale * ratio(unit, self.unit),
                };
                (self.unit, self.given_unit) = (unit, unit);
            }
            "phases" => {
                let count = value.count(1, MOST_CONDUCTORS)?;
                if self.conductors.matrices.is_some() && count != self.conductors.count {
                    return Err("is not the size of the line's matrices".into());
                }
                self.conductors.count = count;
            }
            "switch" if value.is_yes()? => {
                let ohms = Complex::new(1.0, 1.0);
                self.conductors.ohms = Sequence { positive: ohms, zero: ohms };
                self.conductors.nanofarads = Sequence { positive: 1.1, zero: 1.0 };
                (self.conductors.matrices, self.conductors.unit, self.given_unit) =
                    (None, None, None);
                *self = Self { is_switch: true, length: 0.001, ..self.copy() };
            }
            "geometry" | "spacing" | "wires" | "cncables" | "tscables" => return not_modelled(),
            "r1" | "x1" | "r0" | "x0" | "c1" | "c0" | "b1" | "b0" | "rmatrix" | "xmatrix"
            | "cmatrix" => {
                self.conductors.set(property, value)?;
                (self.code, self.unit, self.scale) = (None, None, 1.0);
                self.has_own_sequences = self.conductors.matrices.is_none();
                self.has_own_capacitance |= property.starts_with(['b', 'c']);
            }
            _ => self.conductors.set(property, value)?,
        }
        Ok(())
    }

    /// The metres in the unit of its length, if it or its line code gave one.
    pub fn length_unit(&self) -> Option<f64> {
        self.given_unit.or(self.conductors.unit)
    }

    pub fn cable(&self, name: &str, ends: &[Nodes; 2], draft: &mut Draft) -> Reading<Cable> {
        let mut conductors = self.conductors.clone();
        if self.has_own_sequences && !self.has_own_capacitance {
            // The default is for 1,000 feet.
            let Sequence { positive, zero } = conductors.nanofarads;
            let kft = ratio(self.unit, Some(304.8));
            conductors.nanofarads = Sequence { positive: positive * kft, zero: zero * kft };
        }
        let (count, mut conductors) = (conductors.count, conductors.at(draft.hertz));
        let (earthed, live): (Vec<_>, Vec<_>) =
            (0..count).partition(|&at| ends.iter().all(|end| end.node(at, count) == EARTH));
        let [from, to] = ends.each_ref().map(|end| {
            end.terminal(&Vec::from_iter(live.iter().map(|&at| end.node(at, count))), draft)
        });
        earthed.into_iter().rev().try_for_each(|at| conductors.earth_conductor(at))?;
        let unit = self.length_unit().unwrap_or(1000.0);
        let kind = conductors.cable_type(self.code.clone(), self.scale * 1000.0 / unit);
        Ok(Cable {
            name: name.into(),
            ends: [from?, to?],
            cable_type: draft.cable_type(kind),
            metres: self.length * unit,
            bends: Vec::new(),
            is_switch: self.is_switch,
        })
    }
}
