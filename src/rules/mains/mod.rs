//! Substations' LV networks, with offers' works on them, held to a statement's limits.
//!
//! [`Mains`] is one version of a model. A [`Layout`] is that with some offers' [`Works`] added, and a
//! [`Case`] solves it. Nothing here chooses a scheme, or works out what one costs.

mod as_loaded;
mod capacity;
mod case;
mod checks;
mod clash;
mod demand;
mod estimate;
mod layout;
mod location;
mod new_substation;
mod overlays;
mod peaks;
mod protection;
mod route;
mod spurs;
mod substation;
mod topology;
mod way;
mod works;

#[cfg(test)]
mod tests;

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

pub use as_loaded::OutsideLimits;
pub use capacity::{Bound, Room};
pub use case::{Case, Scenario};
pub use checks::{Check, Criterion, Measure};
pub use clash::{Breach, Clash, Rival};
pub use layout::{Layout, Outlet};
pub use location::{Area, Location};
pub use protection::Protection;
pub use route::{Leg, Route, Router, Routing, Run, Street};
pub use substation::{Joint, Mains};
pub use way::{Sketch, Way};
pub use works::{Addition, Change, Laid, NewSubstation, Reinforcement, Stretch, Tee, Works};

use crate::rules::statement::{AutomaticDesign, NetworkStudy, Statement};
use crate::values::Number;

/// The parts of a statement that a study is held to.
#[derive(Clone, Copy)]
pub struct Standards<'a> {
    pub policy: &'a AutomaticDesign,
    pub study: &'a NetworkStudy,
    /// Only the checks of release 0.2.0 are made, so that an offer which it issued stays as it is. It did
    /// not check peaks, spurs or each phase of a transformer, and it relied on accepted offers' loads.
    pub is_first_edition: bool,
}

impl<'a> Standards<'a> {
    pub fn of(statement: &'a Statement) -> Option<Self> {
        let policy = statement.automatic_design.as_ref()?;
        Some(Self { policy, study: policy.network_study.as_ref()?, is_first_edition: false })
    }

    /// The same figures, with the checks that these works were designed to.
    pub fn as_for(self, works: &Works) -> Self {
        Self { is_first_edition: works.is_first_edition(), ..self }
    }
}

/// A measure, for the solver.
pub fn real(number: Decimal) -> f64 {
    number.to_f64().unwrap_or_default()
}

/// A measure from the solver, for people.
pub fn figure(number: f64, places: u32) -> Number {
    Number(Decimal::new((number * 10_f64.powi(places as i32)).round() as i64, places))
}
