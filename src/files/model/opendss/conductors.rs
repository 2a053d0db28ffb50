//! The impedance of a unit of length, which a `LineCode` and a `Line` both have.

use std::f64::consts::TAU;

use super::Reading;
use super::words::Value;
use crate::rules::flow::{CableType, Complex, Sequence, Square};

/// Three phases and a neutral.
pub const MOST_CONDUCTORS: usize = 4;

#[derive(Clone)]
pub struct Conductors {
    pub count: usize,
    pub ohms: Sequence<Complex>,
    pub nanofarads: Sequence<f64>,
    /// They count in place of the sequences.
    pub matrices: Option<(Square<Complex>, Square<f64>)>,
    /// The metres in a line code's unit of length.
    pub unit: Option<f64>,
    pub hertz: f64,
    /// The earth's part in each impedance, and its resistivity, for a change of frequency.
    pub earth: (Complex, f64),
    pub rating_amps: Option<f64>,
    neutral: Option<usize>,
}

/// The metres in a unit of length.
pub fn unit(value: Value<'_>) -> Reading<Option<f64>> {
    Ok(match value.one_of("none mi kft km m ft in cm mm meters miles")? {
        "mi" | "miles" => Some(1609.344),
        "kft" => Some(304.8),
        "km" => Some(1000.0),
        "m" | "meters" => Some(1.0),
        "ft" => Some(0.3048),
        "in" => Some(0.0254),
        "cm" => Some(0.01),
        "mm" => Some(0.001),
        _ => None,
    })
}

impl Conductors {
    pub fn new(hertz: f64) -> Self {
        Self {
            count: 3,
            ohms: Sequence {
                positive: Complex::new(0.058, 0.1206),
                zero: Complex::new(0.1784, 0.4047),
            },
            nanofarads: Sequence { positive: 3.4, zero: 1.6 },
            matrices: None,
            unit: None,
            hertz,
            earth: (Complex::new(0.01805, 0.155081), 100.0),
            rating_amps: None,
            neutral: None,
        }
    }

    pub fn set(&mut self, property: &str, value: Value<'_>) -> Reading {
        match property {
            "nphases" => (self.count, self.matrices) = (value.count(1, MOST_CONDUCTORS)?, None),
            "r1" | "x1" | "r0" | "x0" | "c1" | "c0" | "b1" | "b0" => {
                self.set_sequence(property, value.number()?);
            }
            "rmatrix" | "xmatrix" | "cmatrix" => {
                self.set_matrix(property, value.square(self.count)?)
            }
            "units" => self.unit = unit(value)?,
            "basefreq" => self.hertz = value.number()?,
            "rg" => self.earth.0.re = value.number()?,
            "xg" => self.earth.0.im = value.number()?,
            "rho" => self.earth.1 = value.number()?,
            "normamps" => self.rating_amps = Some(value.number()?).filter(|&amps| amps != 0.0),
            "neutral" => self.neutral = value.count(0, MOST_CONDUCTORS)?.checked_sub(1),
            "kron" if value.is_yes()? && self.matrices.is_some() && self.count > 1 => {
                let neutral = self.neutral.take().unwrap_or(self.count - 1);
                self.earth_conductor(neutral)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn set_sequence(&mut self, property: &str, number: f64) {
        let (ohms, nanofarads) = match property.ends_with('1') {
            true => (&mut self.ohms.positive, &mut self.nanofarads.positive),
            false => (&mut self.ohms.zero, &mut self.nanofarads.zero),
        };
        match &property[..1] {
            "r" => ohms.re = number,
            "x" => ohms.im = number,
            "c" => *nanofarads = number,
            _ => *nanofarads = 1000.0 * number / (TAU * self.hertz),
        }
        self.matrices = None;
    }

    fn set_matrix(&mut self, property: &str, square: Square<f64>) {
        let (mut ohms, mut nanofarads) = self.squares();
        let entries = ohms.iter_mut().flatten().zip(square.concat());
        match property {
            "rmatrix" => entries.for_each(|(ohms, number)| ohms.re = number),
            "xmatrix" => entries.for_each(|(ohms, number)| ohms.im = number),
            _ => nanofarads = square,
        }
        self.matrices = Some((ohms, nanofarads));
    }

    fn squares(&self) -> (Square<Complex>, Square<f64>) {
        self.matrices.clone().unwrap_or_else(|| match self.count {
            // OpenDSS gives a lone conductor the positive sequence, and so no neutral.
            1 => (vec![vec![self.ohms.positive]], vec![vec![self.nanofarads.positive]]),
            count => (self.ohms.square(count), self.nanofarads.square(count)),
        })
    }

    /// Kron's reduction, which takes out a conductor that has no voltage at either end.
    pub fn earth_conductor(&mut self, out: usize) -> Reading {
        if out >= self.count {
            return Err("has a `neutral` that is not one of its conductors".into());
        }
        let (z, c) = self.squares();
        let kept = || (0..self.count).filter(|&conductor| conductor != out);
        let reduced = |a: usize, b: usize| z[a][b] - z[a][out] * z[out][b] / z[out][out];
        self.matrices = Some((
            kept().map(|a| kept().map(|b| reduced(a, b)).collect()).collect(),
            kept().map(|a| kept().map(|b| c[a][b]).collect()).collect(),
        ));
        self.count -= 1;
        Ok(())
    }

    /// The same conductors at another frequency, with Carson's terms for the earth.
    pub fn at(mut self, hertz: f64) -> Self {
        if hertz != self.hertz {
            let (ratio, (earth, rho)) = (hertz / self.hertz, self.earth);
            let shallower = 0.5 * ratio.ln() * earth.im / (658.5 * (rho / self.hertz).sqrt()).ln();
            let (mut ohms, nanofarads) = self.squares();
            for z in ohms.iter_mut().flatten() {
                *z = Complex::new(z.re + earth.re * (ratio - 1.0), (z.im - shallower) * ratio);
            }
            (self.matrices, self.hertz) = (Some((ohms, nanofarads)), hertz);
        }
        self
    }

    pub fn cable_type(&self, code: Option<String>, units_per_km: f64) -> CableType {
        let (mut ohms_per_km, mut nanofarads_per_km) = self.squares();
        ohms_per_km.iter_mut().flatten().for_each(|ohms| *ohms *= units_per_km);
        nanofarads_per_km.iter_mut().flatten().for_each(|nanofarads| *nanofarads *= units_per_km);
        CableType { code, ohms_per_km, nanofarads_per_km, rating_amps: self.rating_amps }
    }
}
