//! `Vsource`: the system upstream, by its fault level or by its impedance.

use super::nodes::Nodes;
use super::words::Value;
use super::{Reading, not_modelled};
use crate::files::model::draft::Draft;
use crate::rules::flow::{Complex, ROOT_THREE, Sequence, Source};

/// Which figures count. The others follow from them at the end of each command.
#[derive(Clone, Copy, PartialEq)]
enum Given {
    Mva,
    Amps,
    Ohms,
    PerUnit,
}

/// In each pair, the positive sequence stands for a fault on three phases, and the zero for one.
#[derive(Clone)]
pub struct Vsource {
    pub hertz: f64,
    kv: f64,
    per_unit: f64,
    base_mva: f64,
    given: Given,
    mva: Sequence<f64>,
    amps: Sequence<f64>,
    x_over_r: Sequence<f64>,
    ohms: Sequence<Complex>,
    per_unit_ohms: Sequence<Complex>,
    has_z0: bool,
    z2: Option<Complex>,
}

fn both<T: Copy>(value: T) -> Sequence<T> {
    Sequence { positive: value, zero: value }
}

impl Vsource {
    pub fn new(hertz: f64) -> Self {
        let mut source = Self {
            hertz,
            kv: 115.0,
            per_unit: 1.0,
            base_mva: 100.0,
            given: Given::Mva,
            mva: Sequence { positive: 2000.0, zero: 2100.0 },
            amps: both(0.0),
            x_over_r: Sequence { positive: 4.0, zero: 3.0 },
            ohms: both(Complex::ZERO),
            per_unit_ohms: both(Complex::ZERO),
            has_z0: false,
            z2: None,
        };
        source.settle();
        source
    }

    pub fn set(&mut self, property: &str, value: Value<'_>) -> Reading {
        match property {
            "basekv" => self.kv = value.number()?,
            "pu" => self.per_unit = value.number()?,
            "basemva" => self.base_mva = value.number()?,
            "basefreq" => self.hertz = value.number()?,
            "x1r1" => self.x_over_r.positive = value.number()?,
            "x0r0" => self.x_over_r.zero = value.number()?,
            "mvasc3" => (self.mva.positive, self.given) = (value.number()?, Given::Mva),
            "mvasc1" => (self.mva.zero, self.given) = (value.number()?, Given::Mva),
            "isc3" => (self.amps.positive, self.given) = (value.number()?, Given::Amps),
            "isc1" => (self.amps.zero, self.given) = (value.number()?, Given::Amps),
            "r1" => (self.ohms.positive.re, self.given) = (value.number()?, Given::Ohms),
            "x1" => (self.ohms.positive.im, self.given) = (value.number()?, Given::Ohms),
            "r0" => (self.ohms.zero.re, self.given) = (value.number()?, Given::Ohms),
            "x0" => (self.ohms.zero.im, self.given) = (value.number()?, Given::Ohms),
            "z1" | "z0" | "puz1" | "puz0" => {
                let (pair, given) = match property.starts_with('z') {
                    true => (&mut self.ohms, Given::Ohms),
                    false => (&mut self.per_unit_ohms, Given::PerUnit),
                };
                match (property.ends_with('0'), self.has_z0) {
                    (true, _) => (pair.zero, self.has_z0) = (value.complex()?, true),
                    (false, true) => pair.positive = value.complex()?,
                    (false, false) => *pair = both(value.complex()?),
                }
                self.given = given;
            }
            "z2" => self.z2 = Some(value.complex()?),
            "phases" => _ = value.count(3, 3)?,
            "sequence" => _ = value.one_of("positive")?,
            "model" => _ = value.one_of("thevenin")?,
            "puz2" => return not_modelled(),
            _ => {}
        }
        Ok(())
    }

    pub fn settle(&mut self) {
        let (volts, base_ohms) = (1000.0 * self.kv / ROOT_THREE, self.kv * self.kv / self.base_mva);
        let amps_per_mva = 1e6 / 3.0 / volts;
        if self.given == Given::Mva {
            self.amps = self.mva.scaled(amps_per_mva);
        }
        match self.given {
            Given::Mva | Given::Amps => self.ohms = self.ohms_for_faults(volts),
            Given::PerUnit => self.ohms = self.per_unit_ohms.scaled(base_ohms),
            Given::Ohms => {}
        }
        if let Given::Ohms | Given::PerUnit = self.given {
            let Sequence { positive, zero } = self.ohms;
            let loop_ohms = (2.0 * positive + zero).norm() / 3.0;
            self.amps = Sequence { positive: volts / positive.norm(), zero: volts / loop_ohms };
        }
        self.mva = self.amps.scaled(amps_per_mva.recip());
    }

    /// Z0 has the given angle, and the size that makes |2 Z1 + Z0| ÷ 3 the loop impedance.
    fn ohms_for_faults(&self, volts: f64) -> Sequence<Complex> {
        let positive =
            Complex::from_polar(volts / self.amps.positive, self.x_over_r.positive.atan());
        let direction = Complex::cis(self.x_over_r.zero.atan());
        let turned = 2.0 * positive / direction;
        let size = ((3.0 * volts / self.amps.zero).powi(2) - turned.im.powi(2)).sqrt() - turned.re;
        Sequence { positive, zero: size * direction }
    }

    pub fn source(&self, [bus, star_point]: &[Nodes; 2], draft: &mut Draft) -> Reading<Source> {
        let terminal = bus.terminal(&[0, 1, 2].map(|conductor| bus.node(conductor, 3)), draft)?;
        let is_earthed = star_point.bus.is_empty() || (0..3).all(|at| star_point.node(at, 3) == 0);
        if !terminal.phases.are_all() || !is_earthed {
            return Err("must be between nodes 1, 2 and 3 and earth".into());
        }
        if self.z2.is_some_and(|z2| z2 != self.ohms.positive) {
            return Err("has a Z2 that is not its Z1, which is not modelled".into());
        }
        if !self.ohms.zero.is_finite() {
            return Err(
                "has fault levels that no impedance gives: set both the 3-phase and the 1-phase"
                    .into(),
            );
        }
        let [z1_ohms, z0_ohms] = [self.ohms.positive, self.ohms.zero]
            .map(|ohms| Complex::new(ohms.re, ohms.im * (draft.hertz / self.hertz)));
        Ok(Source { bus: terminal.bus, kv: self.kv, per_unit: self.per_unit, z1_ohms, z0_ohms })
    }
}
