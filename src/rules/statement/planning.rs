//! An operator's planning standards: the figures that turn a scheme which solves into one that a planner
//! would sign. A statement may leave any of them out.

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::values::{Faults, Kva, Number, Percent};

const MOST_FUSES: usize = 20;

/// How much worse a job may make a limit that is broken in the model as it was loaded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Tolerance {
    /// Of the nominal voltage.
    pub voltage_percent: Percent,
    /// Of the rating of a cable, a transformer or switchgear.
    pub rating_percent: Percent,
}

/// What new works must allow for, beyond the limits of the network.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct DesignMargins {
    /// The most that new or overlaid cable is loaded to, of its rating.
    pub new_cable_loading_percent: Number,
    /// An overlay is at least this long, and runs from joint to joint.
    pub shortest_overlay_metres: Number,
    /// No new main is laid in a cable whose size is less than this.
    pub smallest_main_kva: Kva,
}

/// The fuses at a substation's board, one of which must clear a fault at the far end of a new main.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct FeederFuses {
    /// The fuse that an existing feeder is taken to have, as models do not say. It must be one of the sizes.
    pub assumed_amps: Number,
    /// Smallest first. At most 20.
    pub sizes: Vec<FeederFuse>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct FeederFuse {
    pub amps: Number,
    /// The least current that blows it soon enough.
    pub least_fault_amps: Number,
}

/// The largest LV job that answers only to its own substation.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct SmallJobs {
    pub import_kva: Kva,
    pub export_kva: Kva,
}

impl FeederFuses {
    /// The smallest fuse that carries a current, or else the largest. An existing feeder's is never
    /// made smaller.
    pub fn for_current(&self, amps: Decimal, is_new_feeder: bool) -> Option<FeederFuse> {
        let least = if is_new_feeder { amps } else { amps.max(self.assumed_amps.0) };
        self.sizes.iter().find(|fuse| fuse.amps.0 >= least).or(self.sizes.last()).copied()
    }

    pub(super) fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        faults.at_most("/sizes", &self.sizes, MOST_FUSES);
        let is_listed = self.sizes.iter().any(|fuse| fuse.amps == self.assumed_amps);
        faults.require(is_listed, "/assumed_amps", "must be the `amps` of one of the `sizes`");
        let mut least = Decimal::ONE;
        for (index, fuse) in self.sizes.iter().enumerate().take(MOST_FUSES) {
            if faults.between(format_args!("/sizes/{index}/amps"), fuse.amps.0, least, dec!(5000)) {
                least = fuse.amps.0 + Decimal::ONE;
                let at = format_args!("/sizes/{index}/least_fault_amps");
                faults.between(at, fuse.least_fault_amps.0, fuse.amps.0, dec!(100_000));
            }
        }
        faults
    }
}
