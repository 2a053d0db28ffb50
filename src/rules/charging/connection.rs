//! What the applicant asks for.

use jiff::Span;
use jiff::civil::Date;
use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use crate::rules::statement::SpecialUse;
use crate::values::{Direction, Kva, Number};

/// Nominal phase-to-neutral voltage of an LV service.
const PHASE_KV: Decimal = dec!(0.230);
/// The largest fuse of a small premises (1.30A) or a small project (7.6).
pub(super) const SMALL_FUSE_AMPS: Decimal = dec!(100);

/// The capacity of LV phases at a current.
pub fn service_kva(phases: u32, amps: Decimal) -> Kva {
    Kva(PHASE_KV * amps).times(phases)
}

/// The connection that the applicant asks for.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Connection {
    pub kind: ConnectionKind,
    /// The whole site's Maximum Capacity for import, any existing capacity included. In a quote,
    /// storage imports as much as it exports unless this is given.
    pub import_kva: Option<Kva>,
    /// The same, for export.
    pub export_kva: Option<Kva>,
    /// Turns kVA into kW for the generation threshold. Default: 1.
    pub power_factor: Option<Number>,
    /// 1, 2 or 3 at each exit point. Default: 1 for up to 100 A and 17 kVA of export, else 3.
    pub phases: Option<u32>,
    /// How many premises or points are connected. Default: 1.
    pub exit_points: Option<u32>,
    /// The premises are homes.
    #[serde(default)]
    pub domestic: bool,
    /// The homes may all draw `import_kva` at once, so all of it is studied and priced. Otherwise up to 23 kVA
    /// a home is taken to mean a fuse each, and the offer is for their diversified demand.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub undiversified: bool,
    /// How many of the homes have a heat pump.
    pub heat_pumps: Option<u32>,
    /// How many of the homes have a car charger.
    pub chargers: Option<u32>,
    /// How many exit points are first connections of newly built dwellings, which are zero-rated.
    pub new_dwellings: Option<u32>,
    /// How many are qualifying conversions, which take the reduced rate of VAT.
    pub converted_dwellings: Option<u32>,
    /// Given where the premises have a use that may call for special earthing.
    pub special_use: Option<SpecialUse>,
    /// The load could disturb other customers, so the job is not a small project (SHEPD 7.6).
    #[serde(default)]
    pub disturbing_load: bool,
    /// The most load that is switched at once at one premises, such as a motor's starting kVA.
    pub step_kva: Option<Kva>,
    /// The generation is solar alone, with no storage, so it exports only by day.
    pub pv: Option<bool>,
    pub existing: Option<Existing>,
    /// Related increases, which count in the CAFs for three years (1.27).
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub earlier_increases: Vec<EarlierIncrease>,
    pub temporary: Option<Temporary>,
    /// An LDNO's phased import capacity, rising to `import_kva` (1.52).
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub ramp: Vec<RampStep>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum ConnectionKind {
    Demand,
    Generation,
    Storage,
    Mixed,
    Unmetered,
    Ldno,
}

/// What the site already has (1.24): agreed capacities, or the facts of each premises' service.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Existing {
    pub import_kva: Option<Kva>,
    pub export_kva: Option<Kva>,
    /// The phases of the service. Goes with `fuse_amps`.
    pub phases: Option<u32>,
    /// The fuse on each phase.
    pub fuse_amps: Option<Number>,
    /// The rating of the service equipment, where it is lower than the fuses allow.
    pub service_rating_kva: Option<Kva>,
    /// The meter takes the whole current, with no current transformers (1.30A).
    #[serde(default)]
    pub whole_current_metering: bool,
    /// All equipment to be installed meets BS EN 61000-3-2 and 61000-3-3 (1.30A).
    #[serde(default)]
    pub equipment_meets_standards: bool,
    /// The rated output of all generation on the premises. Default: worked out from `export_kva`.
    pub generation_amps_per_phase: Option<Number>,
    /// The service has to be replaced.
    #[serde(default)]
    pub service_replaced: bool,
    /// The service is looped from a neighbour's (1.30B).
    #[serde(default)]
    pub looped: bool,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct EarlierIncrease {
    pub date: Date,
    pub kva: Kva,
    pub fault_level_mva: Option<Number>,
}

/// A connection that is wanted for a fixed period.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Temporary {
    pub months: u32,
    /// Its reinforcement will be needed for the development's permanent connection.
    #[serde(default)]
    pub precedes_permanent: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct RampStep {
    pub from: Date,
    pub import_kva: Kva,
}

impl ConnectionKind {
    pub fn generates(self) -> bool {
        matches!(self, Self::Generation | Self::Storage)
    }

    pub fn usual_direction(self) -> Direction {
        if self.generates() { Direction::Export } else { Direction::Import }
    }
}

impl EarlierIncrease {
    pub fn is_recent(&self, applied: Date) -> bool {
        self.date >= applied.saturating_sub(Span::new().years(3))
    }
}

impl Connection {
    pub fn is_pv(&self) -> bool {
        self.pv == Some(true) && self.kind != ConnectionKind::Storage
    }

    /// A battery charges as fast as it discharges, unless it is said not to.
    pub fn allow_for_charging(&mut self) {
        if self.kind == ConnectionKind::Storage {
            self.import_kva = self.import_kva.or(self.export_kva);
        }
    }

    pub fn exit_points(&self) -> u32 {
        self.exit_points.unwrap_or(1)
    }

    pub fn capacity(&self, direction: Direction) -> Kva {
        direction.pick(self.import_kva, self.export_kva).unwrap_or_default()
    }

    /// The capacity in whichever direction has more.
    pub fn size(&self) -> Kva {
        self.capacity(Direction::Import).max(self.capacity(Direction::Export))
    }

    pub fn phases(&self) -> u32 {
        self.phases.unwrap_or(if self.fits_a_service(1) { 1 } else { 3 })
    }

    /// Whether 100 A fuses on this many phases at each exit point would carry the capacity.
    pub fn fits_small_fuses(&self, phases: u32) -> bool {
        self.size() <= service_kva(phases, SMALL_FUSE_AMPS).times(self.exit_points())
    }

    /// Homes that ask for no more than a 100 A fuse each. Their `import_kva` then only says what fuses they
    /// want, and they are studied at their diversified demand.
    pub fn has_ordinary_homes(&self) -> bool {
        matches!(self.kind, ConnectionKind::Demand | ConnectionKind::Mixed)
            && self.domestic
            && !self.undiversified
            && self.capacity(Direction::Import) <= service_kva(self.exit_points(), SMALL_FUSE_AMPS)
    }

    /// New homes on ordinary services, whose demand is diversified.
    pub fn is_housing(&self) -> bool {
        self.has_ordinary_homes() && self.existing.is_none()
    }

    pub fn mainly_exports(&self) -> bool {
        let import =
            self.capacity(Direction::Import).max(self.existing_capacity(Direction::Import));
        self.capacity(Direction::Export) > import
    }

    pub fn fused_capacity(&self) -> Option<Kva> {
        let existing = self.existing.as_ref()?;
        let fused = service_kva(existing.phases?, existing.fuse_amps?.0);
        Some(fused.min(existing.service_rating_kva.unwrap_or(fused)).times(self.exit_points()))
    }

    /// Existing Capacity (1.24). Fuses give import capacity only, since export has to be agreed.
    pub fn existing_capacity(&self, direction: Direction) -> Kva {
        let Some(existing) = &self.existing else { return Kva::ZERO };
        direction
            .pick(existing.import_kva.or_else(|| self.fused_capacity()), existing.export_kva)
            .unwrap_or_default()
    }

    /// The capacity asked for beyond Existing Capacity.
    pub fn increase(&self, direction: Direction) -> Kva {
        (self.capacity(direction) - self.existing_capacity(direction)).max(Kva::ZERO)
    }

    /// Whether its Existing Capacity could be what an earlier connection of the same premises adds.
    pub fn could_build_on(&self, earlier: &Self) -> bool {
        Direction::BOTH.into_iter().any(|side| {
            earlier.increase(side).is_positive()
                && self.existing_capacity(side) >= earlier.capacity(side)
        })
    }

    /// The increases made on or after the same day three years before the application (1.27).
    pub fn recent_increases(&self, applied: Date) -> impl Iterator<Item = &EarlierIncrease> {
        self.earlier_increases.iter().filter(move |increase| increase.is_recent(applied))
    }

    /// A Temporary Connection as 1.19 defines it.
    pub fn is_temporary(&self) -> bool {
        self.temporary.is_some_and(|period| period.months <= 60 && !period.precedes_permanent)
    }
}
