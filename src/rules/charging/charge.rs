//! The priced and explained answer.

use serde::Serialize;
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::apportionment::{Apportionment, Factor};
use super::vat::VatAtRate;
use super::{Edition, Work};
use crate::rules::statement::{Category, StatementUsed};
use crate::values::{Kva, Money, Number, Rule, Totals};

/// A Connection Charge, priced both ways and explained line by line.
#[skip_serializing_none]
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Charge {
    pub edition: Edition,
    pub basis: Basis,
    pub category: Category,
    pub statement: StatementUsed,
    /// The increase over Existing Capacity, in the direction that drives the work.
    pub required_capacity_kva: Kva,
    /// What the works of the charged scheme cost, whoever pays.
    pub scheme_cost: Money,
    /// The price if the operator does everything.
    pub all_works: Totals,
    /// The price if an ICP does the contestable work.
    pub non_contestable_only: Totals,
    /// The VAT in `all_works`, by rate.
    pub vat_rates: Vec<VatAtRate>,
    /// Their `customer_pays` sum to `all_works.net`.
    pub lines: Vec<ChargeLine>,
    /// What `non_contestable_only` has in place of the contestable lines and the assessment line.
    pub non_contestable_extras: Vec<ChargeLine>,
    /// The scheme that the charge is not based on, where there are two (SHEPD 2.21).
    pub other_scheme: Option<Breakdown>,
    /// Paid to the customer when a Temporary Connection is disconnected.
    pub recovered_equipment_credit: Option<SeparateSum>,
    /// Held against a transmission cancellation charge.
    pub security: Option<SeparateSum>,
    /// Rules that bear on the job without making a line.
    pub notes: Vec<Rule>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Basis {
    MinimumScheme,
    EnhancedScheme,
}

/// One scheme, priced.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Breakdown {
    pub basis: Basis,
    pub scheme_cost: Money,
    pub all_works: Totals,
    pub non_contestable_only: Totals,
    pub lines: Vec<ChargeLine>,
    pub non_contestable_extras: Vec<ChargeLine>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct ChargeLine {
    pub description: String,
    pub kind: LineKind,
    /// For a line of `kind` `work`: what sort it is.
    pub work: Option<Work>,
    /// An item's whole cost. On any other line it equals `customer_pays`.
    pub cost: Money,
    pub customer_pays: Money,
    pub contestable: bool,
    pub rule: Rule,
    pub apportionment: Option<Apportionment>,
    /// The part of a shared item's cost that is paid in full, on the line for the high-cost threshold.
    #[serde(skip)]
    pub above_threshold: Money,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum LineKind {
    Work,
    HighCostExcess,
    Enhancement,
    OperationAndMaintenance,
    Margin,
    AssessmentAndDesign,
    SecondComerPayment,
    ReservedCapacity,
    CicCharges,
    TransmissionFee,
}

/// A sum that goes with a charge, and is in neither of its prices.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct SeparateSum {
    pub amount: Money,
    pub rule: Rule,
}

impl ChargeLine {
    /// The denominator of the line's Security CAF, if it has one.
    pub fn new_network_capacity(&self) -> Option<Kva> {
        self.apportionment
            .filter(|caf| caf.factor == Factor::Security)
            .map(|caf| Kva(caf.denominator.0))
    }

    pub fn new_fault_level_capacity(&self) -> Option<Number> {
        self.apportionment.filter(|caf| caf.factor == Factor::FaultLevel).map(|caf| caf.denominator)
    }

    /// A non-contestable line that is no item of the scheme.
    pub(super) fn addition(kind: LineKind, description: &str, amount: Money, rule: Rule) -> Self {
        Self {
            description: description.to_owned(),
            kind,
            work: None,
            cost: amount.rounded(),
            customer_pays: amount.rounded(),
            contestable: false,
            rule,
            apportionment: None,
            above_threshold: Money::ZERO,
        }
    }
}

pub(super) fn total<'a>(lines: impl IntoIterator<Item = &'a ChargeLine>) -> Money {
    lines.into_iter().map(|line| line.customer_pays).sum()
}
