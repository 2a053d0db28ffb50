//! The state of one quote.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::second_comers::WorksToRegister;
use super::{Application, Conditions, Kind, Lateness, Place, Status};
use crate::rules::calendar::{self, Region};
use crate::rules::charging::VatMix;
use crate::rules::network::Claim;
use crate::rules::second_comers::Contribution;
use crate::rules::statement::Category;
use crate::values::{Code, Line, Money, QuoteId, Totals};

#[serde_with::skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Quote {
    pub id: QuoteId,
    /// Counts quotes in the order in which they were made.
    pub number: i64,
    pub reference: String,
    pub organisation: Code,
    pub kind: Kind,
    pub status: Status,
    pub status_since: Timestamp,
    pub created_at: Timestamp,
    pub category: Category,
    pub region: Region,
    /// The statement that ops named, if they named one.
    pub statement: Option<Code>,
    pub application: Application,
    /// A minor change that waits for a designer, while the offer stands.
    pub pending_change: Option<Application>,
    /// When the complete application arrived. Sets `due_on` and the edition.
    pub complete_at: Option<Timestamp>,
    /// Sets the place in a queue. It is `complete_at`, unless a reapplication kept an earlier one.
    pub application_date: Option<Timestamp>,
    /// Orders equal Application Dates.
    pub arrival: i64,
    pub due_on: Option<Date>,
    /// The earliest that `due_on` may be, after a minor change to a quicker category.
    pub due_no_earlier: Option<Date>,
    /// What is owed for offers that have been issued, and for applications since replaced.
    pub late: Option<Lateness>,
    pub information_needed: Vec<Line>,
    pub design_needs: Vec<String>,
    pub linked_to: Option<QuoteId>,
    pub reapplied_as: Option<QuoteId>,
    /// How many offers have been issued.
    pub revision: u32,
    /// Those of the offer that stands, if one does.
    pub terms: Option<Terms>,
    pub valid_until: Option<Date>,
    pub pay_by: Option<Date>,
    /// Offer expenses invoiced for the application as it now stands.
    pub fee_invoiced: Totals,
    /// The day of the notice that the cooling-off period runs from.
    pub noticed_on: Date,
    pub claim: Option<Claim>,
    /// The roots of the claim's assets, by which a book finds the quote.
    pub roots: Vec<Code>,
    pub queue: Vec<Place>,
    pub signature: Option<Signature>,
    pub instalments: Vec<Instalment>,
    pub accepted_on: Option<Date>,
    pub conditions: Option<Conditions>,
    pub curtailment: Option<crate::rules::curtailment::CurtailedConnection>,
    /// An inspection found significant issues.
    pub failed_inspection: bool,
}

/// The figures of an issued offer that later steps need, frozen with it (2.34).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Terms {
    pub statement: Code,
    pub version: u32,
    pub sample: bool,
    pub price: Totals,
    pub vat: VatMix,
    pub fee_on_issue: Money,
    /// The whole assessment and design charge in the price.
    pub fee: Money,
    pub payment_days: u16,
    pub staged_payments_above: Money,
    pub extra_inspection: Money,
    pub contributions: Vec<Contribution>,
    pub works: WorksToRegister,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Signature {
    pub signed_by: Line,
    pub signed_at: Timestamp,
    /// It was signed while conditional, so the time to pay runs from winning the queue.
    pub conditional: bool,
}

/// Part of the Connection Charge that is paid after acceptance (6.20).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Instalment {
    pub due_on: Date,
    /// With VAT.
    pub amount: Money,
}

/// The days that follow the notice of offer expenses, in which cancelling is free (4.14).
const COOLING_OFF_DAYS: u16 = 14;

impl Quote {
    /// The last day before the quote lapses by itself.
    pub fn lapses_after(&self) -> Option<Date> {
        match self.status {
            Status::Offered => self.valid_until,
            Status::AwaitingPayment => self.pay_by,
            _ => None,
        }
    }

    /// When a designer must act by. A minor change has to be priced before the offer lapses.
    pub fn design_due_on(&self) -> Option<Date> {
        self.due_on
            .filter(|_| self.status == Status::AwaitingDesign)
            .or(self.pending_change.as_ref().and(self.valid_until))
    }

    /// The assets that a step on this quote might read.
    pub fn assets_in_play(&self) -> impl Iterator<Item = &Code> {
        let sites = [&self.application]
            .into_iter()
            .chain(&self.pending_change)
            .filter_map(|application| application.site.asset.as_ref());
        let claimed = self.claim.iter().flat_map(|claim| &claim.assets);
        sites
            .chain(claimed)
            .chain(self.terms.iter().flat_map(|terms| &terms.contributions).map(|due| &due.asset))
    }

    pub fn cooling_off_until(&self) -> Date {
        calendar::days_after(self.noticed_on, COOLING_OFF_DAYS)
    }

    /// The same for two linked offers.
    pub(super) fn job(&self) -> QuoteId {
        self.linked_to.map_or(self.id, |other| other.min(self.id))
    }

    pub(super) fn release_claim(&mut self) {
        self.claim = None;
        self.roots.clear();
        self.queue.clear();
    }

    /// What staging puts off until after `day`.
    pub(super) fn deferred_beyond(&self, day: Date) -> Money {
        self.instalments.iter().filter(|later| later.due_on > day).map(|later| later.amount).sum()
    }
}
