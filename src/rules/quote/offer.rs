//! An issued offer, which never changes (2.34).

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use utoipa::ToSchema;

use super::{Application, Kind, Supply};
use crate::rules::calendar::Region;
use crate::rules::charging::{
    self, Charge, Connection, Design, EarlierIncrease, Job, SecondComerPayment,
};
use crate::rules::design::{Plan, PriceRange};
use crate::rules::statement::{Condition, Earthing, Fact, Range, Version};
use crate::values::{Faults, Money, QuoteId, Totals};

/// One revision of an offer or estimate.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Offer {
    pub quote_id: QuoteId,
    /// Counts from 1.
    pub revision: u32,
    /// The signed revision that stands unless this one is accepted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replaces_signed: Option<u32>,
    pub issued_on: Date,
    /// The last day to accept. On a quote it is today's; on a revision it is as issued.
    pub valid_until: Date,
    /// The all-works total, or the non-contestable total for a POC offer.
    pub price: Totals,
    /// For a budget estimate that the service designed.
    pub range: Option<PriceRange>,
    /// What a reader must know before relying on the price, such as that it is a sample.
    pub notice: Option<String>,
    /// What was taken on trust. If any proves wrong, the operator may reprice (Schedule 22, 1.7).
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub assumptions: Vec<Assumption>,
    /// This and `supply` are given for a supply at LV.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub earthing: Option<Earthing>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub supply: Option<Supply>,
    /// What must be shown after acceptance. The quote's `checklist` has how far each is met.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub conditions: Option<Vec<Condition>>,
    /// Its places in any queue on the day of issue. The quote's `queue` has today's.
    pub queue_on_issue: Vec<crate::rules::ledger::Place>,
    /// The terms of a curtailable offer, as issued.
    pub curtailment: Option<crate::rules::curtailment::CurtailmentTerms>,
    /// Kept as text, so that it reads back the same under any later version of the service.
    #[schema(value_type = Charge)]
    pub charge: Box<RawValue>,
    #[schema(value_type = OfferInputs)]
    pub inputs: Box<RawValue>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Assumption {
    pub fact: Fact,
    /// Where the application says it, such as `site.cable`.
    pub field: String,
    pub text: String,
}

/// Everything that an offer was priced from, beside its statement.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct OfferInputs {
    pub application: Application,
    /// The connection that was priced, where the application's had to be corrected or completed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub priced_as: Option<Box<Connection>>,
    pub region: Region,
    /// The date that picked the edition.
    pub applied_on: Date,
    pub design: Design,
    /// What the design is made of, if the service made it.
    pub plan: Option<Plan>,
    /// Added from the register of who paid for which asset.
    pub second_comer_payments: Vec<SecondComerPayment>,
    /// What the operator's records add to the application's `earlier_increases`, as one entry.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub recorded_increase: Option<EarlierIncrease>,
    /// No notice of offer expenses was given, so none are owed.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub expenses_waived: bool,
    /// It is fed through another offer's works, which are not yet energised.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub awaits_earlier_works: bool,
}

/// What another statement would have made of an offer.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Repricing {
    pub quote_id: QuoteId,
    pub reference: String,
    pub offered: Totals,
    /// Null if the statement cannot price it: see `problem`.
    pub repriced: Option<Totals>,
    /// The change before VAT.
    pub difference: Option<Money>,
    pub problem: Option<String>,
}

impl OfferInputs {
    pub fn connection(&self) -> &Connection {
        self.priced_as.as_deref().unwrap_or(&self.application.connection)
    }

    /// Runs `price` on the job that these inputs describe.
    pub fn with_job<T>(&self, statement: &Version, price: impl FnOnce(&Job<'_>) -> T) -> T {
        let is_enduring = self.application.curtailable.is_some_and(|asked| asked.enduring);
        let mut design = if is_enduring {
            self.design.without(charging::Work::Reinforcement)
        } else {
            self.design.clone()
        };
        design.second_comer_payments.extend(self.second_comer_payments.iter().cloned());
        let mut connection = self.connection().clone();
        let is_full = connection.earlier_increases.len() >= charging::MOST_HISTORY;
        if let Some(recorded) = &self.recorded_increase {
            // The list may be as long as it can be, and only its sum counts.
            let last = connection
                .earlier_increases
                .pop_if(|_| is_full)
                .filter(|last| last.is_recent(self.applied_on));
            let both = || last.iter().chain([recorded]);
            let fault_level_mva = Some(both().filter_map(|one| one.fault_level_mva).sum());
            connection.earlier_increases.push(EarlierIncrease {
                kva: both().map(|one| one.kva).sum(),
                fault_level_mva,
                ..*recorded
            });
        }
        price(&Job {
            region: self.region,
            expenses_waived: self.expenses_waived,
            ..Job::new(statement, self.applied_on, &connection, &design)
        })
    }

    /// A design that the service made is costed afresh from the statement's unit rates.
    pub fn price(&self, statement: &Version) -> Result<Charge, Faults> {
        self.with_job(statement, |job| match &self.plan {
            Some(plan) => plan.price(job, Range::Likely),
            None => charging::price(job),
        })
    }
}

impl Offer {
    pub fn read_inputs(&self) -> serde_json::Result<OfferInputs> {
        serde_json::from_str(self.inputs.get())
    }

    pub fn reprice(
        &self,
        reference: String,
        kind: Kind,
        statement: &Version,
    ) -> serde_json::Result<Repricing> {
        let outcome = self.read_inputs()?.price(statement).map(|charge| kind.price(&charge));
        Ok(Repricing {
            quote_id: self.quote_id,
            reference,
            offered: self.price,
            repriced: outcome.as_ref().ok().copied(),
            difference: outcome.as_ref().ok().map(|price| price.net - self.price.net),
            problem: outcome.err().map(|faults| faults.to_string()),
        })
    }
}
