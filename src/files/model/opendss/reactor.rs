//! `Reactor`, in series. Models use one for the impedance upstream.

use std::f64::consts::TAU;

use super::conductors::Conductors;
use super::line::Line;
use super::words::Value;
use super::{Reading, not_modelled};
use crate::rules::flow::{Complex, Sequence};

#[derive(Clone)]
pub struct Reactor {
    conductors: Conductors,
    resistance: f64,
    /// Without it, the rating gives one.
    reactance: Option<f64>,
    zero_ohms: Option<Complex>,
    kvar: f64,
    kv: f64,
}

impl Reactor {
    pub fn new(hertz: f64) -> Self {
        let mut conductors = Conductors::new(hertz);
        conductors.nanofarads = Sequence { positive: 0.0, zero: 0.0 };
        conductors.earth.0 = Complex::ZERO;
        Self {
            conductors,
            resistance: 0.0,
            reactance: None,
            zero_ohms: None,
            kvar: 100.0,
            kv: 12.47,
        }
    }

    pub fn set(&mut self, property: &str, value: Value<'_>) -> Reading {
        match property {
            "phases" => self.conductors.count = value.count(1, 3)?,
            "kvar" => (self.kvar, self.reactance) = (value.number()?, None),
            "kv" => self.kv = value.number()?,
            "r" => self.resistance = value.number()?,
            "x" => self.reactance = Some(value.number()?),
            "lmh" => self.reactance = Some(value.number()? / 1000.0 * TAU * self.conductors.hertz),
            "z" | "z1" => {
                let ohms = value.complex()?;
                (self.resistance, self.reactance) = (ohms.re, Some(ohms.im));
            }
            "z0" => self.zero_ohms = Some(value.complex()?),
            "basefreq" | "normamps" => self.conductors.set(property, value)?,
            "conn" => _ = value.one_of("wye y ln")?,
            "parallel" if !value.is_yes()? => {}
            "parallel" | "rmatrix" | "xmatrix" | "rp" | "z2" | "rcurve" | "lcurve" => {
                return not_modelled();
            }
            _ => {}
        }
        Ok(())
    }

    /// A switch of the same impedance.
    pub fn line(&self) -> Line {
        let reactance = self.reactance.unwrap_or(1000.0 * self.kv * self.kv / self.kvar);
        let positive = Complex::new(self.resistance, reactance);
        let mut conductors = self.conductors.clone();
        conductors.ohms = Sequence { positive, zero: self.zero_ohms.unwrap_or(positive) };
        conductors.unit = Some(1.0);
        let mut line = Line::new(conductors);
        line.is_switch = true;
        line
    }
}
