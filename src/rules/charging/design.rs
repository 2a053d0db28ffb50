//! What the operator's designer found.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::flexible::Flexible;
use super::pass_through::PassThrough;
use super::{Connection, Driver, Scheme, Work};
use crate::rules::curtailment::CurtailmentDesign;
use crate::rules::statement::{Condition, Earthing, Statement};
use crate::values::{Code, Direction, Kva, Level, Line, Money, Number, Prose, Voltage};

/// The facts of a design. The service decides which rule each one brings into play.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Design {
    pub poc_voltage: Voltage,
    /// Default: `export` for generation and storage, else `import`.
    pub driven_by: Option<Direction>,
    /// The operator judges the development speculative (1.39).
    #[serde(default)]
    pub speculative: bool,
    pub speculative_terms: Option<SpeculativeTerms>,
    pub flexible: Option<Flexible>,
    pub ldno: Option<LdnoNeed>,
    /// The LV mains are extended, so the job is more than a service line (SHEPD 7.6).
    #[serde(default)]
    pub extends_mains: bool,
    /// Design approval, inspection and adoption, if an ICP builds. Default: the statement's.
    pub cic_charges: Option<Money>,
    /// The network assets whose spare capacity the design relies on. Their parents are implied.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub assets: Vec<Code>,
    /// Capacity that the design's own works add to network assets.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub reinforces: Vec<Reinforces>,
    /// Payments towards assets that earlier customers paid for (1.29).
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub second_comer_payments: Vec<SecondComerPayment>,
    pub recovered_equipment: Option<RecoveredEquipment>,
    pub quantities: Option<Quantities>,
    pub transmission: Option<PassThrough>,
    /// For a quote whose application is `curtailable`.
    pub curtailment: Option<CurtailmentDesign>,
    /// For a supply at LV. Default: `tt` for a use that the statement gives no PME terminal, and otherwise `pme`.
    pub earthing: Option<Earthing>,
    /// When the works will be done, for the letter.
    pub timescale: Option<Prose>,
    /// How the offer differs from what was asked for, for the letter (Electricity Act 1989, 16A(5)).
    pub counter_proposal: Option<Prose>,
    /// Why the design is sound although it fails the study of its network model. It holds for this
    /// revision only, and never for the register's figures.
    pub overrides_study: Option<Prose>,
    /// This job's own, beside those of the statement. One with a statement's name takes its place.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub conditions: Vec<Condition>,
    pub minimum_scheme: Scheme,
    pub enhanced_scheme: Option<Scheme>,
}

/// For the offer letter (SHEPD 2.20). They do not change the price.
#[skip_serializing_none]
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Quantities {
    pub underground_metres: Option<Number>,
    pub overhead_metres: Option<Number>,
    pub substations: Option<u32>,
}

/// What the operator chooses to add for a speculative development.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct SpeculativeTerms {
    /// Levy the statement's O&M rate on the new assets (1.40).
    #[serde(default)]
    pub operation_and_maintenance: bool,
    pub reserved_capacity: Option<ReservedCapacity>,
}

/// Capacity kept for a speculative development, on agreed terms (1.41).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ReservedCapacity {
    pub kva: Kva,
    pub until: Date,
    pub charge: Money,
}

/// Why another licensed network needs more capacity (1.31).
#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct LdnoNeed {
    pub reason: LdnoReason,
    /// The voltage at which the extension or the customer joins the LDNO's network.
    pub voltage: Option<Voltage>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum LdnoReason {
    NewExtension,
    ExistingCustomer,
    GeneralLoadGrowth,
}

/// A named upgrade of a network asset. Offers that name the same one share it. Different ones are
/// alternatives, unless the register says that they add up.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Reinforces {
    pub asset: Code,
    pub upgrade: Code,
    #[serde(default)]
    pub adds_import_kva: Kva,
    #[serde(default)]
    pub adds_export_kva: Kva,
    /// Default: that of the register's upgrade of this name.
    pub adds_fault_mva: Option<Number>,
}

impl Reinforces {
    pub fn adds(&self, direction: Direction) -> Kva {
        direction.pick(self.adds_import_kva, self.adds_export_kva)
    }

    pub fn is_same_upgrade(&self, other: &Self) -> bool {
        self.asset == other.asset && self.upgrade == other.upgrade
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct SecondComerPayment {
    pub description: Line,
    pub amount: Money,
}

/// Equipment that can be used again once a Temporary Connection is disconnected (1.33).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct RecoveredEquipment {
    pub value: Money,
    #[serde(default)]
    pub depreciation: Money,
    #[serde(default)]
    pub removal: Money,
    #[serde(default)]
    pub refurbishment: Money,
}

impl Design {
    /// A design of one scheme, with no special terms.
    pub fn plain(poc_voltage: Voltage, minimum_scheme: Scheme) -> Self {
        Self {
            poc_voltage,
            driven_by: None,
            speculative: false,
            speculative_terms: None,
            flexible: None,
            ldno: None,
            extends_mains: false,
            cic_charges: None,
            assets: Vec::new(),
            reinforces: Vec::new(),
            second_comer_payments: Vec::new(),
            recovered_equipment: None,
            quantities: None,
            transmission: None,
            curtailment: None,
            conditions: Vec::new(),
            earthing: None,
            timescale: None,
            counter_proposal: None,
            overrides_study: None,
            minimum_scheme,
            enhanced_scheme: None,
        }
    }

    /// Every network asset that the design names.
    pub fn asset_ids(&self) -> impl Iterator<Item = &Code> {
        let studied = self.curtailment.iter().flat_map(CurtailmentDesign::asset_ids);
        self.assets
            .iter()
            .chain(self.reinforces.iter().map(|upgrade| &upgrade.asset))
            .chain(studied)
    }

    /// Whether either scheme has an item of reinforcement at a level.
    pub fn reinforces_at(&self, level: Level) -> bool {
        let schemes = self.enhanced_scheme.iter().chain([&self.minimum_scheme]);
        let mut items = schemes.flat_map(|scheme| &scheme.items);
        items.any(|item| item.work == Work::Reinforcement && item.level == Some(level))
    }

    /// It is a small job at LV, and its designer has not had it reinforce anything above its substation.
    pub fn is_small_job(&self, connection: &Connection, statement: &Statement) -> bool {
        let schemes = self.enhanced_scheme.iter().chain([&self.minimum_scheme]);
        let mut levels = schemes.flat_map(|scheme| &scheme.items).filter_map(|item| item.level);
        self.poc_voltage == Voltage::Lv
            && connection.is_small_job(statement)
            && levels.all(|level| level.lower() == Voltage::Lv)
    }

    /// The same design with one sort of work left out of both schemes.
    pub fn without(&self, work: Work) -> Self {
        let mut design = self.clone();
        for scheme in design.enhanced_scheme.iter_mut().chain([&mut design.minimum_scheme]) {
            scheme.items.retain(|item| item.work != work);
        }
        design
    }

    /// Curtailment is no help with fault level (Schedule 2D, 1.4).
    pub fn curtailment_helps(&self) -> bool {
        let scheme = &self.minimum_scheme;
        let mut reinforced = scheme.sections.iter().filter(|section| {
            scheme.items.iter().any(|item| item.section.as_ref() == Some(&section.id))
        });
        reinforced.any(|section| section.driver != Driver::FaultLevel)
    }

    /// The voltage that the one-voltage rule counts from (1.30, 1.31).
    pub(super) fn voltage_for_rule(&self) -> Voltage {
        self.ldno.and_then(|need| need.voltage).unwrap_or(self.poc_voltage)
    }
}
