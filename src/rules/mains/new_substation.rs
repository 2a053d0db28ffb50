//! The network of a substation that an offer is to build.
//!
//! It is studied apart from the model that it stands beside, since the two meet only at HV.

use std::borrow::Cow;

use super::layout::cable_type_of;
use super::{Mains, NewSubstation, Works, real};
use crate::rules::flow::*;
use crate::rules::statement::StandardCable;
use crate::values::{Kva, Line, Number};

impl Mains {
    /// Whether works are on this network, and not on another at the same substation.
    pub fn carries(&self, works: &Works) -> bool {
        let builder = |new: &Option<NewSubstation>| new.as_ref().map(|new| new.offer.clone());
        builder(&self.new_substation) == builder(&works.new_substation)
    }

    /// The network that works are on: this model's own, or that of a new substation beside it.
    pub fn network_for(&self, works: &Works) -> Option<Cow<'_, Self>> {
        match &works.new_substation {
            Some(new) => self.beside(new).map(Cow::Owned),
            None => Some(Cow::Borrowed(self)),
        }
    }

    /// A new substation has the voltages, the winding and the HV supply of this model's own transformer.
    /// Nothing, if the model has no three-phase transformer to take those from.
    pub fn beside(&self, new: &NewSubstation) -> Option<Self> {
        let is_usual = |one: &&Transformer| {
            one.low_side().kv < 1.0
                && one.windings.iter().all(|side| side.terminal.phases.len() == 3)
        };
        let like = self.model.transformers.iter().find(is_usual)?;
        let at_bus = |bus| Terminal { bus, phases: Phases::ALL };
        let (high, low) = (like.windings[1 - like.low_side_index()], *like.low_side());
        let (source, ratio) = (&self.model.source, (high.kv / self.model.source.kv).powi(2));
        let bus = |name: &str, at| Bus { name: format!("{}-{name}", new.offer), at };
        // A joint must be on a main, so the board has a metre of busbar that stands for one.
        let [r1, r0] = [1, 4].map(|ohms| Number(rust_decimal::Decimal::new(ohms, 2)));
        let (name, rating_amps) = (Line::own("busbar"), Number(5000.into()));
        let busbar =
            StandardCable { name, size_kva: Kva::LIMIT, rating_amps, r1, x1: r1, r0, x0: r1 };
        let model = Model {
            hertz: self.model.hertz,
            source: Source {
                bus: 0,
                kv: high.kv,
                per_unit: source.per_unit,
                z1_ohms: source.z1_ohms * ratio,
                z0_ohms: source.z0_ohms * ratio,
            },
            buses: vec![
                bus("hv", None),
                bus("board", Some(new.at)),
                bus("busbar", Some(Point(new.at.0 + 1.0, new.at.1))),
            ],
            cable_types: vec![cable_type_of(&busbar, 3)],
            cables: vec![Cable {
                name: format!("{}-busbar", new.offer),
                ends: [1, 2].map(at_bus),
                cable_type: 0,
                metres: 1.0,
                bends: Vec::new(),
                is_switch: false,
            }],
            transformers: vec![Transformer {
                name: format!("{}-substation", new.offer),
                windings: [
                    Winding { terminal: at_bus(0), ..high },
                    Winding { terminal: at_bus(1), ..low },
                ],
                kva: real(new.transformer.kva.0),
                z_percent: Complex::new(
                    real(new.transformer.r_percent.0),
                    real(new.transformer.x_percent.0),
                ),
                ..like.clone()
            }],
            loads: Vec::new(),
        };
        let mut mains = Self::new(self.asset.clone(), self.version, model);
        mains.new_substation = Some(new.clone());
        Some(mains)
    }
}
