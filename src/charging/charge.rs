//! The priced and explained answer.

use std::borrow::Cow;

use serde::Serialize;
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::apportionment::{Apportionment, Factor};
use super::vat::VatAtRate;
use super::{Category, Edition, Work};
use crate::statement::StatementUsed;
use crate::values::{Kva, Money, Totals};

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
    pub recovered_equipment_credit: Option<Credit>,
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
}

/// The paragraph behind a figure, and why it applies.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Rule {
    pub document: Document,
    #[schema(example = "1.25")]
    pub paragraph: &'static str,
    #[schema(value_type = String)]
    pub reason: Cow<'static, str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
pub enum Document {
    #[serde(rename = "DCUSA Schedule 22")]
    Schedule22,
    #[serde(rename = "DCP 172 option 3 (draft)")]
    Dcp172,
    #[serde(rename = "SHEPD connection charging statement")]
    Shepd,
}

/// Paid to the customer when a Temporary Connection is disconnected. It is in neither price.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Credit {
    pub amount: Money,
    pub rule: Rule,
}

impl Rule {
    pub fn schedule_22(paragraph: &'static str, reason: impl Into<Cow<'static, str>>) -> Self {
        Self { document: Document::Schedule22, paragraph, reason: reason.into() }
    }

    pub fn shepd(paragraph: &'static str, reason: impl Into<Cow<'static, str>>) -> Self {
        Self { document: Document::Shepd, paragraph, reason: reason.into() }
    }
}

impl ChargeLine {
    /// The denominator of the line's Security CAF, if it has one.
    pub fn new_network_capacity(&self) -> Option<Kva> {
        self.apportionment.filter(|caf| caf.factor == Factor::Security).map(|caf| Kva(caf.denominator.0))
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
        }
    }
}

pub(super) fn total<'a>(lines: impl IntoIterator<Item = &'a ChargeLine>) -> Money {
    lines.into_iter().map(|line| line.customer_pays).sum()
}
