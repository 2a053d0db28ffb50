//! `Load`, `Generator` and `PVSystem`. Each has its own way to get from what is given to a power.

use super::nodes::{Nodes, connection};
use super::settings::Settings;
use super::words::Value;
use super::{Reading, not_modelled};
use crate::files::model::draft::Draft;
use crate::rules::flow::{Complex, Connection, Load, Role};

#[derive(Clone)]
pub struct Plant {
    phases: usize,
    connection: Connection,
    model: usize,
    /// No multiplier applies to it.
    is_fixed: bool,
    power: Power,
    kind: Kind,
}

#[derive(Clone, Copy)]
struct Power {
    kw: f64,
    kvar: f64,
    kva: f64,
    /// Negative when kW and kvar have opposite signs.
    factor: f64,
    /// Which of the first three counts.
    given: Given,
}

#[derive(Clone, Copy, PartialEq)]
enum Given {
    Kw,
    Kvar,
    Kva,
}

#[derive(Clone, Copy)]
enum Kind {
    Load(Demand),
    Generator,
    Solar(Panels),
}

#[derive(Clone, Copy)]
struct Demand {
    customers: u32,
    class: usize,
    transformer_kva: f64,
    allocation: f64,
    kwh: f64,
    days: f64,
    peak_factor: f64,
}

#[derive(Clone, Copy)]
struct Panels {
    irradiance: f64,
    peak_kw: f64,
    limit_percent: f64,
    cut_out_percent: f64,
}

impl Power {
    fn kvar_at(self, kw: f64) -> f64 {
        kw * (self.factor.powi(-2) - 1.0).sqrt() * self.factor.signum()
    }

    fn settle(&mut self) {
        if self.given == Given::Kva {
            self.kw = self.kva * self.factor.abs();
        }
        let size = self.kw.hypot(self.kvar);
        if self.given != Given::Kvar {
            self.kvar = self.kvar_at(self.kw);
        } else if size > 0.0 {
            self.factor = self.kw / size * if self.kw * self.kvar < 0.0 { -1.0 } else { 1.0 };
        }
    }

    /// An inverter that is full gives up kW, and keeps its kvar.
    fn of_solar(self, panels: Panels) -> Complex {
        let shining = panels.irradiance * panels.peak_kw;
        let is_on = shining >= self.kva * panels.cut_out_percent / 100.0;
        let kw = f64::from(is_on) * shining.min(panels.peak_kw * panels.limit_percent / 100.0);
        let kvar = if self.given == Given::Kvar { self.kvar } else { self.kvar_at(kw) };
        let kvar = kvar.min(self.kva).max(-self.kva);
        Complex::new(kw.min((self.kva.powi(2) - kvar.powi(2)).sqrt()), kvar)
    }
}

impl Demand {
    fn set(&mut self, property: &str, value: Value<'_>, power: &mut Power) -> Reading {
        match property {
            "kw" => power.given = Given::Kw,
            "kva" => power.given = Given::Kva,
            "numcust" => self.customers = value.count(0, 1_000_000)? as u32,
            "class" => self.class = value.count(0, 1_000_000)?,
            "xfkva" => self.transformer_kva = value.number()?,
            "allocationfactor" => self.allocation = value.number()?,
            "kwh" => self.kwh = value.number()?,
            "kwhdays" => self.days = value.number()?,
            "cfactor" => self.peak_factor = value.number()?,
            _ => {}
        }
        let kw = match property {
            "xfkva" | "allocationfactor" if self.transformer_kva > 0.0 => {
                self.transformer_kva * self.allocation * power.factor.abs()
            }
            "kwh" | "kwhdays" | "cfactor" if self.kwh > 0.0 => {
                self.kwh / (24.0 * self.days) * self.peak_factor
            }
            _ => return Ok(()),
        };
        (power.kw, power.given) = (kw, Given::Kw);
        Ok(())
    }

    fn role(self) -> Role {
        match (self.customers, self.class) {
            (0, _) => Role::Equipment,
            (homes, 0 | 1) => Role::Homes(homes),
            _ => Role::Business,
        }
    }
}

impl Panels {
    fn set(&mut self, property: &str, value: Value<'_>, power: &mut Power) -> Reading {
        match property {
            "pf" => power.given = Given::Kw,
            "irradiance" => self.irradiance = value.number()?,
            "pmpp" => self.peak_kw = value.number()?,
            "%pmpp" => self.limit_percent = value.number()?,
            "%cutout" => self.cut_out_percent = value.number()?,
            "varfollowinverter" | "wattpriority" | "pfpriority" | "limitcurrent"
                if !value.is_yes()? => {}
            "varfollowinverter" | "wattpriority" | "pfpriority" | "limitcurrent" | "effcurve"
            | "p-tcurve" | "%pminnovars" | "%pminkvarmax" | "kvarmax" | "kvarmaxabs"
            | "controlmode" => return not_modelled(),
            _ => {}
        }
        Ok(())
    }
}

impl Plant {
    fn new(kind: Kind, kw: f64, kvar: f64, factor: f64, given: Given) -> Self {
        let power = Power { kw, kvar, kva: kw, factor, given };
        Self { phases: 3, connection: Connection::Star, model: 1, is_fixed: false, power, kind }
    }

    pub fn load() -> Self {
        let demand = Demand {
            customers: 1,
            class: 1,
            transformer_kva: 0.0,
            allocation: 0.5,
            kwh: 0.0,
            days: 30.0,
            peak_factor: 4.0,
        };
        Self::new(Kind::Load(demand), 10.0, 0.0, 0.88, Given::Kw)
    }

    pub fn generator() -> Self {
        Self::new(Kind::Generator, 1000.0, 60.0, 0.88, Given::Kw)
    }

    pub fn solar() -> Self {
        let panels =
            Panels { irradiance: 1.0, peak_kw: 500.0, limit_percent: 100.0, cut_out_percent: 20.0 };
        Self::new(Kind::Solar(panels), 500.0, 0.0, 1.0, Given::Kw)
    }

    pub fn set(&mut self, property: &str, value: Value<'_>) -> Reading {
        let power = &mut self.power;
        match property {
            "phases" => self.phases = value.count(1, 3)?,
            "conn" => self.connection = connection(value)?,
            "model" => self.model = value.count(1, 8)?,
            "status" => self.is_fixed = value.one_of("variable fixed exempt")? != "variable",
            "kw" => power.kw = value.number()?,
            "kvar" => (power.kvar, power.given) = (value.number()?, Given::Kvar),
            "kva" => power.kva = value.number()?,
            "pf" => match value.number()? {
                factor if factor != 0.0 && factor.abs() <= 1.0 => power.factor = factor,
                _ => return Err("must be from -1 to 1, and not 0".into()),
            },
            "kv" => _ = value.number()?,
            "balanced" if value.is_yes()? => return not_modelled(),
            _ => {}
        }
        match (&mut self.kind, property) {
            (Kind::Load(demand), _) => demand.set(property, value, power)?,
            (Kind::Solar(panels), _) => panels.set(property, value, power)?,
            (Kind::Generator, "kw" | "pf") => power.kvar = power.kvar_at(power.kw),
            (Kind::Generator, "kvar") => power.settle(),
            (Kind::Generator, _) => {}
        }
        Ok(())
    }

    /// At the end of a command.
    pub fn settle(&mut self) {
        if let Kind::Load(_) = self.kind {
            self.power.settle();
        }
    }

    pub fn load_at(
        &self,
        name: &str,
        bus: &Nodes,
        settings: &Settings,
        draft: &mut Draft,
    ) -> Reading<Load> {
        if self.model != 1 {
            return Err(format!(
                "has `model={}`, but only constant power, 1, is modelled",
                self.model
            ));
        }
        let (terminal, connection) = bus.coils(self.phases, self.connection, draft)?;
        let times = |multiplier: f64| {
            Complex::new(self.power.kw, self.power.kvar)
                * if self.is_fixed { 1.0 } else { multiplier }
        };
        let (kva, role) = match self.kind {
            Kind::Load(demand) => (times(settings.load_multiplier), demand.role()),
            Kind::Generator => (-times(settings.generator_multiplier), Role::Generator),
            Kind::Solar(panels) => (-self.power.of_solar(panels), Role::Generator),
        };
        Ok(Load { name: name.into(), terminal, connection, kva, role })
    }
}
