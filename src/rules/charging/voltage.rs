//! The one-voltage rule (1.30) and its tables (1.32).

use super::Item;
use super::scheme::on;
use crate::values::{Level, Voltage};

impl Level {
    /// A substation counts at its higher voltage, and its low-side switchgear at its lower.
    pub(super) fn voltage_of(self, item: &Item) -> Voltage {
        if on(item.low_side_switchgear) { self.lower() } else { self.higher() }
    }

    /// How many levels above the POC an item is, or `None` where the table says "not applicable".
    pub(super) fn steps_above(self, poc: Voltage, item: &Item) -> Option<u8> {
        if self.lower() < poc {
            return None;
        }
        let steps = self.voltage_of(item) as u8 - poc as u8;
        // The table's footnote: direct transformation from 132 kV skips the EHV level.
        let direct = self == Self::Kv132HvSubstation || on(item.feeds_132kv_hv_substation);
        Some(if direct && poc == Voltage::Hv { steps.min(1) } else { steps })
    }
}
