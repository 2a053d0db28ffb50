//! `Transformer` and `XfmrCode`, with two windings.

use super::nodes::{Nodes, connection};
use super::words::Value;
use super::{Reading, not_modelled};
use crate::files::model::draft::Draft;
use crate::rules::flow::{Complex, Connection, Transformer, Winding};

#[derive(Clone, Copy)]
struct Side {
    connection: Connection,
    kv: f64,
    tap: f64,
    r_percent: f64,
}

#[derive(Clone)]
pub struct Nameplate {
    pub hertz: f64,
    phases: usize,
    sides: [Side; 2],
    /// The winding that `bus`, `kv` and the like are about.
    active: usize,
    kva: f64,
    x_percent: f64,
    no_load_loss_percent: f64,
    magnetising_percent: f64,
    leads: bool,
}

impl Nameplate {
    pub fn new(hertz: f64) -> Self {
        Self {
            hertz,
            phases: 3,
            sides: [Side { connection: Connection::Star, kv: 12.47, tap: 1.0, r_percent: 0.2 }; 2],
            active: 0,
            kva: 1000.0,
            x_percent: 7.0,
            no_load_loss_percent: 0.0,
            magnetising_percent: 0.0,
            leads: false,
        }
    }

    pub fn take_code(&mut self, code: &Self) {
        *self = Self { hertz: self.hertz, active: self.active, leads: self.leads, ..*code };
    }

    pub fn set(&mut self, property: &str, value: Value<'_>, buses: &mut [Nodes; 2]) -> Reading {
        let side = &mut self.sides[self.active];
        match property {
            "phases" => self.phases = value.count(1, 3)?,
            "windings" => {
                value.count(2, 2)?;
                let Self { sides, kva, .. } = Self::new(self.hertz);
                (self.sides, self.kva) = (sides, kva);
            }
            "wdg" => self.active = value.count(1, 2)? - 1,
            "bus" => buses[self.active] = Nodes::read(value)?,
            "conn" => side.connection = connection(value)?,
            "kv" => side.kv = value.number()?,
            "kva" => self.kva = value.number()?,
            "tap" => side.tap = value.number()?,
            "%r" => side.r_percent = value.number()?,
            "buses" | "conns" | "kvs" | "kvas" | "taps" | "%rs" => {
                if value.items().nth(2).is_some() {
                    return Err("has more than two windings, which is not modelled".into());
                }
                // Every percentage is of the first winding's rating.
                let counted = if property == "kvas" { 1 } else { 2 };
                let single =
                    if property == "buses" { "bus" } else { &property[..property.len() - 1] };
                for (winding, item) in value.items().take(counted).enumerate() {
                    self.active = winding;
                    self.set(single, item, buses)?;
                }
                self.active = 1;
            }
            "xhl" | "x12" | "xscarray" => self.x_percent = value.number()?,
            "%loadloss" => {
                let each = value.number()? / 2.0;
                self.sides.iter_mut().for_each(|side| side.r_percent = each);
            }
            "%noloadloss" => self.no_load_loss_percent = value.number()?,
            "%imag" => self.magnetising_percent = value.number()?,
            "leadlag" => {
                self.leads = matches!(value.one_of("lag lead ansi euro")?, "lead" | "euro")
            }
            "basefreq" => self.hertz = value.number()?,
            // A few parts in a million only keep a delta from floating, as the solver does.
            "ppm_antifloat" if value.number()?.abs() > 100.0 => return not_modelled(),
            _ => {}
        }
        Ok(())
    }

    pub fn transformer(
        &self,
        name: &str,
        buses: &[Nodes; 2],
        draft: &mut Draft,
    ) -> Reading<Transformer> {
        let [first, second] = [0, 1].map(|at| {
            let Side { connection, kv, tap, .. } = self.sides[at];
            let coils = buses[at].coils(self.phases, connection, draft);
            coils.map(|(terminal, connection)| Winding { terminal, connection, kv, tap })
        });
        let (r_percent, ratio) = (self.sides.map(|side| side.r_percent), draft.hertz / self.hertz);
        Ok(Transformer {
            name: name.into(),
            windings: [first?, second?],
            kva: self.kva,
            z_percent: Complex::new(r_percent[0] + r_percent[1], self.x_percent * ratio),
            no_load_loss_percent: self.no_load_loss_percent,
            magnetising_percent: self.magnetising_percent / ratio,
            leads: self.leads,
        })
    }
}
