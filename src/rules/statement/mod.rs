//! An operator's own figures, as dated and immutable data.

mod check;
mod classes;
mod conditions;
mod diversity;
mod network_study;
mod planning;
mod rates;
mod succession;
mod supply;
mod trust;
mod versions;
mod wording;

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

pub use check::MOST_RATES;
pub use classes::{Category, Segment};
pub use conditions::{Applies, Condition, ConditionPolicy};
pub use diversity::Diversity;
use diversity::{DiversityRow, Housing};
pub use network_study::{NetworkStudy, StandardCable, StandardTransformer};
pub use planning::{DesignMargins, FeederFuse, FeederFuses, SmallJobs, Tolerance};
pub use rates::{Range, RateItem, Surface, UnitRate};
pub use succession::{Dated, Succession};
pub use supply::{Earthing, SpecialUse, SupplyPolicy};
pub use trust::{Fact, Requirement};
pub use versions::{StatementUsed, Statements, Version};
pub use wording::Letterhead;

use crate::rules::calendar::Region;
use crate::rules::indexation::Indexation;
use crate::values::{Code, Kva, Line, Money, Number, Percent, Prose};

/// A charging statement. To change a figure, load a new version under the same name.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Statement {
    /// Letters, digits, `-`, `_` and `.`.
    pub name: Code,
    pub operator: Line,
    /// Printed on offers and invoices.
    pub letterhead: Option<Letterhead>,
    /// What letters call the operator's own charging statement. Default: from `operator`.
    pub methodology: Option<Line>,
    /// The operator's own terms, a paragraph to an entry, which every offer prints. At most 100.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub terms: Vec<Prose>,
    pub effective_from: Date,
    /// The figures are no operator's price list, and every charge from them says so.
    pub sample: bool,
    /// Where the figures come from.
    #[serde(default)]
    pub sources: Vec<Prose>,
    pub region: Region,
    pub validity_days: u16,
    /// For an offer in an interactive queue (SHEPD 2.30).
    pub interactive_validity_days: u16,
    /// The time to pay an invoice other than the Connection Charge.
    pub payment_days: u16,
    /// A Connection Charge above this, before VAT, may be paid in stages (SHEPD 6.20).
    pub staged_payments_above: Money,
    pub vat: VatRates,
    pub operation_and_maintenance: Upkeep,
    /// Margin on contestable work. A segment that is left out has none.
    #[serde(default)]
    pub margin_percent: BTreeMap<Segment, Percent>,
    /// Reinforcement is contestable only if the customer funds all of it, and it is a circuit up to
    /// 33 kV or an HV/LV substation (SHEPD 6.15).
    pub restricts_contestable_reinforcement: bool,
    /// Equipment recovered from a Temporary Connection earns no credit below this (SHEPD 6.39).
    pub recovered_equipment_floor: Money,
    /// The first band that fits a job applies. With none, the fee is nil.
    #[serde(default)]
    pub offer_expenses: Vec<ExpensesBand>,
    pub feasibility_study_fee: Option<Money>,
    /// Used where a design gives no `cic_charges`.
    #[serde(default)]
    pub cic_charges: BTreeMap<Category, CicCharges>,
    pub guaranteed_payments: Option<GuaranteedPayments>,
    pub usual_voltages: UsualVoltages,
    /// An application is incomplete without these.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub requires: BTreeSet<Requirement>,
    pub conditions: Option<ConditionPolicy>,
    /// Earthing, fuses and fault current. Default: figures that operators commonly declare, unconfirmed.
    pub supply: Option<SupplyPolicy>,
    pub automatic_design: Option<AutomaticDesign>,
    pub second_comers: Option<SecondComerPolicy>,
    /// For the Exceeded Curtailment Price, where there is no market price.
    pub curtailment_pricing: Option<crate::rules::curtailment::ReinforcementPricing>,
    #[serde(default)]
    pub unit_rates: Vec<UnitRate>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct VatRates {
    pub standard_percent: Percent,
    pub reduced_percent: Percent,
}

/// Capitalised operation and maintenance (SHEPD 6.31).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Upkeep {
    pub demand_percent: Percent,
    pub generation_percent: Percent,
    /// Also levied on a generator's reinforcement above the high-cost threshold (SHEPD 6.28).
    pub on_high_cost_generation: bool,
}

/// Connection Offer Expenses for a class of job (SHEPD 4.9).
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ExpensesBand {
    pub categories: Vec<Category>,
    #[serde(default)]
    pub above_kva: Kva,
    /// Invoiced when the offer is issued, whether or not it is accepted.
    pub on_issue: Money,
    /// Added on acceptance of a Connection Offer.
    pub on_acceptance_all_works: Money,
    /// Added on acceptance of a POC offer.
    pub on_acceptance_poc_only: Money,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct CicCharges {
    pub design_approval: Money,
    /// Inspection at Level 3, which every offer includes (SHEPD 6.10).
    pub inspection: Money,
    pub adoption: Money,
    /// Each further visit, invoiced afterwards.
    pub extra_inspection: Money,
}

/// What the operator owes under the Electricity (Connection Standards of Performance) Regulations
/// 2015. A sum that is the Regulations' own, of 1 October 2023, is indexed each April. Any other is used as it is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct GuaranteedPayments {
    /// Paid once.
    pub late_budget_estimate: Money,
    pub late_quote_per_working_day: BTreeMap<Category, Money>,
    /// Under the Quotation Accuracy Scheme.
    #[serde(default)]
    pub inaccurate_quote: BTreeMap<Category, Money>,
}

/// The voltage that a job is expected to need, which sets its category until it is designed.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct UsualVoltages {
    pub lv_up_to_kva: Kva,
    pub hv_up_to_kva: Kva,
}

/// The operator's policy for designs that the service makes by itself.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct AutomaticDesign {
    /// The longest route for an LV cable, which volt drop limits.
    pub longest_lv_metres: Number,
    /// Beyond this, a main is laid for the rest of the way. Default: 50.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub longest_service_metres: Option<Number>,
    pub longest_hv_metres: Number,
    /// The largest generator that may connect to an LV main.
    pub largest_lv_export_kva: Kva,
    /// The fault level that each kVA of export adds, where the applicant does not say.
    pub fault_kva_per_export_kva: Number,
    pub housing: Housing,
    /// What homes take from the network, in rising order of number. Default: `housing`. A development's
    /// own works are sized for the larger of the two.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub diversity: Vec<DiversityRow>,
    /// The jobs that get a binding offer with no designer. Others get a draft for ops.
    pub binding: Vec<BindingLimit>,
    /// The facts for which an applicant's word is enough. Default: `location`, `route`, `fuses` and `homes`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trusts: Option<BTreeSet<Fact>>,
    /// With this, a job that gives `site.location` is designed on the network models.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub network_study: Option<NetworkStudy>,
    /// LV jobs of up to this size answer only to their own substation. Default: every job answers to every asset above it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub small_jobs: Option<SmallJobs>,
    /// A job this near to another of the same applicant or address waits for a person. Default: none waits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub same_site_metres: Option<Number>,
    /// The desk lists an applicant whose unpaid offers hold more than this of an asset's spare capacity. Default: 50.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub large_holding_percent: Option<Percent>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct BindingLimit {
    pub categories: Vec<Category>,
    pub up_to_kva: Kva,
    /// The most that the scheme may cost, whoever pays.
    pub up_to_cost: Money,
    pub with_reinforcement: bool,
}

/// The operator's policy under the Electricity (Connection Charges) Regulations 2017.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct SecondComerPolicy {
    /// Kept from each receipt before the rest is passed on.
    pub administrative_expenses: Money,
}

impl Statement {
    /// Always nil for small jobs and unmetered supplies (SHEPD 4.11).
    pub fn offer_expenses(&self, category: Category, size: Kva) -> &ExpensesBand {
        let fits =
            |band: &&ExpensesBand| band.categories.contains(&category) && size > band.above_kva;
        self.offer_expenses.iter().find(fits).unwrap_or(ExpensesBand::NIL)
    }

    /// The MVA that this much export is taken to add.
    pub fn fault_level(&self, export: Kva) -> Number {
        let multiple = self.automatic_design.as_ref().map(|policy| policy.fault_kva_per_export_kva);
        Number(export.0 * multiple.unwrap_or_default().0 / Decimal::ONE_THOUSAND)
    }

    pub fn conditions(&self) -> &ConditionPolicy {
        self.conditions.as_ref().unwrap_or(ConditionPolicy::USUAL)
    }

    pub fn small_jobs(&self) -> Option<SmallJobs> {
        self.automatic_design.as_ref()?.small_jobs
    }

    pub fn large_holding_percent(&self) -> Percent {
        let own = self.automatic_design.as_ref().and_then(|policy| policy.large_holding_percent);
        own.unwrap_or(Percent(50.into()))
    }

    pub fn supply(&self) -> &SupplyPolicy {
        self.supply.as_ref().unwrap_or(&supply::USUAL)
    }

    pub fn cic_charges(&self, category: Category) -> CicCharges {
        self.cic_charges.get(&category).copied().unwrap_or_default()
    }
}

impl AutomaticDesign {
    pub fn diversity(&self) -> Diversity<'_> {
        Diversity { housing: self.housing, table: &self.diversity }
    }
}

impl GuaranteedPayments {
    pub fn for_late_estimate(&self, index: Indexation) -> Money {
        index.of_stated(self.late_budget_estimate, 75)
    }

    pub fn for_late_day(&self, category: Category, index: Indexation) -> Option<Money> {
        let statutory = if category.is_free() { 20 } else { category.by_voltage([75, 160, 235]) };
        Some(index.of_stated(*self.late_quote_per_working_day.get(&category)?, statutory))
    }

    pub fn for_inaccuracy(&self, category: Category, index: Indexation) -> Option<Money> {
        let statutory = if category == Category::SingleLvService { 395 } else { 785 };
        Some(index.of_stated(*self.inaccurate_quote.get(&category)?, statutory))
    }
}

impl ExpensesBand {
    pub const NIL: &Self = &Self {
        categories: Vec::new(),
        above_kva: Kva::ZERO,
        on_issue: Money::ZERO,
        on_acceptance_all_works: Money::ZERO,
        on_acceptance_poc_only: Money::ZERO,
    };
}

impl CicCharges {
    pub fn total(self) -> Money {
        self.design_approval + self.inspection + self.adoption
    }
}
