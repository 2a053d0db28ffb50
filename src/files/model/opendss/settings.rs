//! The options of `Set` and `Solve`.

use std::collections::BTreeSet;

use super::words::{Value, lookup};
use super::{Reading, not_modelled};

/// In OpenDSS's order, which settles what a short name means.
const OPTIONS: &str = "type element hour sec year frequency stepsize mode random number time class \
    object circuit editor tolerance maxiterations h loadmodel loadmult normvminpu normvmaxpu \
    emergvminpu emergvmaxpu %mean %stddev ldcurve %growth genkw genpf capkvar addtype \
    allowduplicates zonelock voltagebases algorithm trapezoidal controlmode tracecontrol genmult \
    defaultdaily defaultyearly allocationfactors cktmodel terminal basefrequency harmonics \
    maxcontroliter bus datapath demandinterval diverbose casename nodewidth log overloadreport \
    voltexceptionreport cfactors showexport defaultbasefrequency daisysize loadshapeclass \
    earthmodel miniterations longlinecorrection";

pub struct Settings {
    /// What the circuit is solved at.
    pub hertz: f64,
    /// What a new element's reactance is given at.
    pub base_hertz: f64,
    /// What the next circuit starts with.
    default_hertz: f64,
    pub load_multiplier: f64,
    pub generator_multiplier: f64,
    /// Any mode but a snapshot, and any option that is not known.
    pub passed_over: BTreeSet<String>,
}

impl Default for Settings {
    fn default() -> Self {
        Self::at(60.0)
    }
}

impl Settings {
    fn at(hertz: f64) -> Self {
        Self {
            hertz,
            base_hertz: hertz,
            default_hertz: hertz,
            load_multiplier: 1.0,
            generator_multiplier: 1.0,
            passed_over: BTreeSet::new(),
        }
    }

    pub fn for_new_circuit(&self) -> Self {
        Self::at(self.default_hertz)
    }

    pub fn set(&mut self, name: &str, value: Value<'_>) -> Reading {
        match lookup(OPTIONS, name).map(|(_, option)| option) {
            Some("defaultbasefrequency") => {
                self.default_hertz = value.number()?;
                (self.hertz, self.base_hertz) = (self.default_hertz, self.default_hertz);
            }
            Some("basefrequency") => {
                (self.hertz, self.base_hertz) = (value.number()?, value.number()?)
            }
            Some("frequency") => self.hertz = value.number()?,
            Some("loadmult") => self.load_multiplier = value.number()?,
            Some("genmult") => self.generator_multiplier = value.number()?,
            Some("year") if value.number()? > 1.0 => return not_modelled(),
            Some("loadmodel") => _ = value.one_of("powerflow")?,
            Some("cktmodel") => _ = value.one_of("multiphase")?,
            Some("longlinecorrection") if value.is_yes()? => return not_modelled(),
            Some("allocationfactors" | "cfactors") => return not_modelled(),
            Some("mode") if value.one_of("snapshot").is_err() => self.pass_over(name, value),
            // The rest of OpenDSS's options are mostly about the marks on its plots.
            None if !name.to_ascii_lowercase().contains("mark") => self.pass_over(name, value),
            _ => {}
        }
        Ok(())
    }

    fn pass_over(&mut self, name: &str, Value(value): Value<'_>) {
        if self.passed_over.len() < 100 {
            let words = name.chars().chain(['=']).chain(value.chars());
            self.passed_over.insert(words.filter(|c| !c.is_control()).take(60).collect());
        }
    }
}
