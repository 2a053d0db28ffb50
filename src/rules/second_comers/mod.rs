//! Payments from later customers towards assets that earlier ones paid for: Schedule 22, 1.29 and
//! 1.35 to 1.38, and the Electricity (Connection Charges) Regulations 2017.

mod committed;
mod registering;

use jiff::Span;
use jiff::civil::{Date, date};
use rust_decimal::dec;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

pub use committed::{shares_of_committed, shares_on_model};
pub use registering::{Rebate, Reinforcement, WorksToRegister};

use crate::rules::charging::{Edition, SecondComerPayment};
use crate::rules::rpi::Rpi;
use crate::values::{Code, Faults, Kva, Line, Money, QuoteId};

/// From this day the period is ten years, not five, and assets built by an ICP are covered.
const REGULATIONS_2017: Date = date(2017, 4, 6);
/// No duty to demand a sum that leaves less than this, nor to pay anyone less.
const FLOOR: Money = Money(dec!(300));
const MOST_CONTRIBUTORS: usize = 1000;

/// Works on a network asset, and who has borne their cost.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct FundedWorks {
    pub id: Code,
    pub asset: Code,
    pub description: Line,
    pub funding: Funding,
    /// What the works cost. If they were adopted, the operator's estimate of that.
    pub cost: Money,
    pub capacity_kva: Kva,
    /// When the first connection was made.
    pub connected_on: Date,
    /// For assets that an ICP built: the date of the prices in `cost`.
    pub adopted_estimate_on: Option<Date>,
    pub contributors: Vec<Contributor>,
    /// The part of `cost` that was above the high-cost threshold. Works that are funded
    /// `reinforcement_above_threshold` and have no figure count as wholly above it.
    pub above_threshold: Option<Money>,
    /// They are an offer's new main or new substation. Only a job that is fed through them pays, and not
    /// every job on the asset.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub only_if_joined: bool,
}

/// How the first connection's works were paid for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Funding {
    /// Extension Assets, which the customer paid for in full.
    Extension,
    ReinforcementByCustomer,
    ReinforcementApportioned,
    ReinforcementAboveThreshold,
    ReinforcementByOperator,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Contributor {
    pub name: Line,
    pub quote_id: Option<QuoteId>,
    /// What they paid, less any rebates since.
    pub borne: Money,
}

/// A later customer, as far as these rules care.
#[derive(Clone, Copy)]
pub struct SecondComer {
    pub applied_on: Date,
    pub offered_on: Date,
    pub required: Kva,
    /// They would pay a share of this reinforcement if it were new.
    pub would_share: bool,
    pub administrative_expenses: Money,
}

/// A payment in an offer, towards one entry of the register or one committed upgrade.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contribution {
    pub works: Code,
    pub asset: Code,
    pub payment: SecondComerPayment,
    pub administrative_expenses: Money,
    #[serde(default)]
    pub purpose: Purpose,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Purpose {
    /// It is passed on to those who paid before, if they are owed anything.
    #[default]
    Rebate,
    /// It is towards the part of built works that the operator bore.
    Share,
    /// `works` is an upgrade that is not yet built.
    Upgrade,
}

impl FundedWorks {
    pub fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        faults.pence("/cost", self.cost);
        faults.between(
            "/above_threshold",
            self.above_threshold.unwrap_or_default().0,
            0.into(),
            self.cost.0,
        );
        faults.rating("/capacity_kva", self.capacity_kva);
        faults.date("/connected_on", self.connected_on);
        faults.date("/adopted_estimate_on", self.adopted_estimate_on.unwrap_or(self.connected_on));
        faults.at_most("/paid_by", &self.contributors, MOST_CONTRIBUTORS);
        let in_range = self.contributors.iter().all(|c| faults.pence("/paid", c.borne));
        if in_range {
            let borne: Money = self.contributors.iter().map(|contributor| contributor.borne).sum();
            faults.require(borne <= self.cost, "/paid", "must not come to more than `cost`");
        }
        faults
    }

    pub fn is_in_period(&self, day: Date) -> bool {
        let older = self.connected_on < REGULATIONS_2017;
        let ends = self.connected_on.saturating_add(Span::new().years(if older { 5 } else { 10 }));
        (self.connected_on..ends).contains(&day) && !(older && self.adopted_estimate_on.is_some())
    }

    fn is_chargeable(&self, comer: &SecondComer) -> bool {
        match self.funding {
            Funding::Extension => true,
            Funding::ReinforcementApportioned => comer.would_share,
            Funding::ReinforcementByOperator => false,
            Funding::ReinforcementByCustomer | Funding::ReinforcementAboveThreshold => {
                Edition::for_application(comer.applied_on) == Edition::CccmPartA
            }
        }
    }

    /// The cost at the prices of the first connection.
    fn value(&self, rpi: &Rpi) -> Result<Money, String> {
        let Some(estimated_on) = self.adopted_estimate_on else { return Ok(self.cost) };
        if estimated_on.first_of_month() == self.connected_on.first_of_month() {
            return Ok(self.cost);
        }
        let index = |day: Date| {
            rpi.at(day).ok_or_else(|| {
                format!(
                    "The RPI for {} is needed to value the adopted works `{}`: load it first.",
                    day.strftime("%B %Y"),
                    self.id
                )
            })
        };
        let (then, now) = (index(self.connected_on)?, index(estimated_on)?);
        Ok(Money(self.cost.0 * then.0 / now.0))
    }

    /// The share of the works' value that the second comer's capacity is of their capacity.
    pub fn contribution(
        &self,
        comer: &SecondComer,
        rpi: &Rpi,
    ) -> Result<Option<Contribution>, String> {
        let is_whole = self.is_chargeable(comer);
        // What was within the threshold was shared, so only the excess is left out.
        let excess = self.above_threshold.filter(|_| {
            !is_whole && comer.would_share && self.funding == Funding::ReinforcementAboveThreshold
        });
        if !self.is_in_period(comer.offered_on) || (!is_whole && excess.is_none()) {
            return Ok(None);
        }
        let value = self.value(rpi)? - excess.unwrap_or_default();
        let amount = value.share(comer.required.0, self.capacity_kva.0);
        let description = format!(
            "Towards earlier works ({}): {} of their {}, valued at {}",
            self.description,
            comer.required,
            self.capacity_kva,
            value.rounded()
        );
        Ok((amount - comer.administrative_expenses >= FLOOR).then(|| Contribution {
            works: self.id.clone(),
            asset: self.asset.clone(),
            payment: SecondComerPayment { description: Line::own(description), amount },
            administrative_expenses: comer.administrative_expenses,
            purpose: if is_whole { Purpose::Rebate } else { Purpose::Share },
        }))
    }

    /// Shares a receipt among earlier contributors by what each has borne, and adds the payer to
    /// them. Gives each rebate as a contributor whose `borne` is the sum owed to them.
    pub fn receive(
        &mut self,
        payer: Contributor,
        administrative_expenses: Money,
    ) -> Vec<Contributor> {
        // A customer who paid only a share gets no rebate (1.36): the operator bore the rest.
        if self.funding == Funding::ReinforcementApportioned {
            return Vec::new();
        }
        let mut unshared: Money =
            self.contributors.iter().map(|contributor| contributor.borne).sum();
        let mut left = payer.borne - administrative_expenses;
        let mut rebates = Vec::new();
        for earlier in &mut self.contributors {
            let share = left.share(earlier.borne.0, unshared.0).min(earlier.borne);
            (left, unshared) = (left - share, unshared - earlier.borne);
            if share >= FLOOR {
                earlier.borne = earlier.borne - share;
                rebates.push(Contributor { borne: share, ..earlier.clone() });
            }
        }
        self.contributors
            .push(Contributor { borne: payer.borne - administrative_expenses, ..payer });
        rebates
    }
}

#[cfg(test)]
mod tests;
