//! Which class a job is in.

use super::scheme::Party;
use super::{Connection, ConnectionKind, Design, Item, Work};
use crate::rules::statement::{Category, Segment, Statement};
use crate::values::Voltage;

impl Category {
    /// The class that a job is likely to have, for use until it is designed.
    pub fn expected(connection: &Connection, statement: &Statement) -> Self {
        let voltage = match connection.size() {
            size if size <= statement.usual_voltages.lv_up_to_kva => Voltage::Lv,
            size if size <= statement.usual_voltages.hv_up_to_kva => Voltage::Hv,
            _ => Voltage::Ehv,
        };
        Self::of(connection, voltage, true)
    }

    /// An operator's own Enhanced Scheme is left out, so that it cannot raise a fee.
    pub fn of_design(connection: &Connection, design: &Design) -> Self {
        Self::of_works(connection, design, |_| true)
    }

    pub(super) fn of_works(
        connection: &Connection,
        design: &Design,
        counts: fn(&Item) -> bool,
    ) -> Self {
        let requested =
            design.enhanced_scheme.iter().filter(|s| s.requested_by == Some(Party::Customer));
        let items = || {
            requested
                .clone()
                .chain([&design.minimum_scheme])
                .flat_map(|s| &s.items)
                .filter(|item| counts(item))
        };
        let highest = items()
            .filter_map(|item| Some(item.level?.voltage_of(item)))
            .fold(design.poc_voltage, Voltage::max);
        let network_work = [Work::Reinforcement, Work::Reconfiguration, Work::Diversion];
        let service_only =
            !design.extends_mains && !items().any(|i| network_work.contains(&i.work));
        Self::of(connection, highest, service_only)
    }

    fn of(connection: &Connection, highest: Voltage, service_only: bool) -> Self {
        match (connection.kind, connection.kind.generates(), highest) {
            (ConnectionKind::Unmetered, ..) => Self::Unmetered,
            (_, true, Voltage::Lv) => Self::LvGeneration,
            (_, true, Voltage::Hv) => Self::HvGeneration,
            (_, true, _) => Self::EhvGeneration,
            (_, _, Voltage::Lv) => Self::small(connection, service_only).unwrap_or(Self::LvDemand),
            (_, _, Voltage::Hv) => Self::HvDemand,
            (_, _, Voltage::Ehv) => Self::EhvDemand,
            (_, _, Voltage::Kv132) => Self::Kv132Demand,
        }
    }

    fn small(connection: &Connection, service_only: bool) -> Option<Self> {
        let phases = connection.phases();
        // A home with solar panels is still a home.
        let is_demand = !connection.mainly_exports()
            && match connection.kind {
                ConnectionKind::Mixed => connection.domestic && connection.export_fits(phases),
                kind => kind == ConnectionKind::Demand,
            };
        if !is_demand || connection.disturbing_load || !connection.fits_small_fuses(phases) {
            return None;
        }
        match (connection.exit_points(), phases) {
            (1, 1) if service_only => Some(Self::SingleLvService),
            (1, _) if service_only => Some(Self::SmallProject),
            (1..=4, 1 | 2) if connection.domestic => Some(Self::SmallProject),
            _ => None,
        }
    }

    pub(super) fn segment(self, poc: Voltage) -> Option<Segment> {
        Some(match self {
            Self::SingleLvService | Self::SmallProject => return None,
            Self::LvDemand => Segment::DemandLvWork,
            Self::HvDemand => Segment::DemandHvWork,
            Self::EhvDemand | Self::Kv132Demand if poc < Voltage::Ehv => {
                Segment::DemandHvAndEhvWork
            }
            Self::EhvDemand | Self::Kv132Demand => Segment::DemandEhvWork,
            Self::LvGeneration => Segment::GenerationLvWork,
            Self::HvGeneration | Self::EhvGeneration => Segment::GenerationHvAndEhvWork,
            Self::Unmetered => Segment::Unmetered,
        })
    }
}
