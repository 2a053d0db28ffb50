//! One quote, from application to energisation. Paragraphs are the SHEPD statement's.
//!
//! It holds that a quote has the data of its status and no other, and changes status only by the
//! moves in `moves.rs`. It knows nothing of other quotes.

mod addressee;
mod application;
mod change;
mod conditions;
mod dates;
mod duties;
mod eligibility;
mod erasure;
mod event;
mod moves;
mod offer;
mod provenance;
mod redaction;
mod reinstatement;
mod removal;
mod revision;
mod security;
mod stage;
mod standards;
mod status;
mod supply;
mod tenure;

use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use addressee::Addressee;
pub use application::{Agent, Applicant, Application, Attachment, Kind, QuoteRequest};
pub use change::{Change, is_major};
pub use conditions::{ChecklistItem, Conditions, Progress};
pub use dates::{Dates, Lateness};
pub use duties::Duty;
pub use eligibility::Curtailable;
use erasure::Erasures;
pub use erasure::{ERASED, erase_person};
pub use event::{Event, EventKind};
pub use moves::Priced;
pub use offer::{Assumption, Offer, OfferInputs, Repricing};
pub use provenance::{Attention, Renamed, Vouched};
pub use redaction::Redaction;
pub use removal::Removal;
pub use revision::{Revised, RevisedOffer};
pub use security::{Security, SecurityForm};
pub use stage::{Issued, Signature, Terms};
use stage::{Signing, Stage};
pub use standards::{
    AccuracyClaim, Discharge, GuaranteedPayment, PaymentOutcome, Standard, WorksDates,
};
pub use status::Status;
pub use supply::Supply;
pub use tenure::Tenure;

use crate::rules::billing::Instalment;
use crate::rules::calendar::{self, Region};
use crate::rules::charging::Connection;
use crate::rules::curtailment::CurtailedConnection;
use crate::rules::ledger::{Claim, Entry, Place, Standing};
use crate::rules::statement::{Category, Statement};
use crate::values::{Code, Line, Money, QuoteId};

/// The days that follow the notice of offer expenses, in which cancelling is free (4.14).
const COOLING_OFF_DAYS: u16 = 14;

#[serde_with::skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Quote {
    pub id: QuoteId,
    /// Counts quotes in the order in which they were made.
    pub number: i64,
    pub reference: String,
    pub organisation: Code,
    pub kind: Kind,
    pub created_at: Timestamp,
    /// The statement that ops named, if they named one.
    pub statement: Option<Code>,
    pub application: Application,
    #[serde(default)]
    pub vouched: Vouched,
    #[serde(default)]
    pub attention: Attention,
    #[serde(default, skip_serializing_if = "Renamed::is_not")]
    pub renamed: Renamed,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    former_addressees: Vec<Addressee>,
    #[serde(default, skip_serializing_if = "Erasures::is_none")]
    erasures: Erasures,
    pub category: Category,
    pub region: Region,
    pub information_needed: Vec<Line>,
    pub design_needs: Vec<String>,
    pub linked_to: Option<QuoteId>,
    pub reapplied_as: Option<QuoteId>,
    pub expenses: Expenses,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub progress: BTreeMap<Code, Progress>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub securities: Vec<Security>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub files: Vec<Attachment>,
    pub works: Option<WorksDates>,
    pub accuracy_claim: Option<AccuracyClaim>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub discharged: BTreeMap<Standard, Discharge>,
    /// The offers that lost their capacity when this one became binding.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub displaced: Vec<QuoteId>,
    pub reinstatable_since: Option<Date>,
    /// It ended or was reduced after acceptance, and ops have yet to say what that cost.
    pub unsettled_since: Option<Date>,
    /// It was signed, and the earlier offer whose works it was to use has since ended. Until it accepts a
    /// revision, it may be cancelled free of charge.
    pub stranded_since: Option<Date>,
    /// A settlement has found that work was done.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_costs: bool,
    /// An LDNO's last yearly review.
    pub reviewed_on: Option<Date>,
    /// How many offers have been issued.
    revision: u32,
    /// The one that was signed, where that is not the latest.
    signed_revision: Option<u32>,
    revised: Option<Box<Revised>>,
    dates: Dates,
    /// What its dates were before ops asked for information.
    former_dates: Option<Dates>,
    status_since: Timestamp,
    stage: Stage,
}

/// Connection Offer Expenses, for the application as it now stands.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Expenses {
    /// The day of the notice that the cooling-off period runs from.
    pub noticed_on: Date,
    /// The application has only been in classes that have no fee, so no notice has been given.
    pub unnoticed: bool,
    /// Before VAT.
    pub invoiced: Money,
}

/// What a new quote is known by.
#[derive(Clone, Debug)]
pub struct Identity {
    pub id: QuoteId,
    pub number: i64,
    pub organisation: Code,
    pub kind: Kind,
    pub statement: Option<Code>,
    pub vouched: Vouched,
}

impl Quote {
    /// It starts incomplete.
    pub fn new(
        identity: Identity,
        application: Application,
        figures: &Statement,
        now: Timestamp,
    ) -> Self {
        let Identity { id, number, organisation, kind, statement, vouched } = identity;
        Self {
            id,
            number,
            reference: format!("Q-{number:06}"),
            organisation,
            kind,
            created_at: now,
            statement,
            category: Category::expected(&application.connection, figures),
            region: application
                .premises
                .region
                .filter(|_| vouched.premises)
                .unwrap_or(figures.region),
            vouched,
            attention: Attention::None,
            renamed: Renamed::default(),
            former_addressees: Vec::new(),
            erasures: Erasures::default(),
            application,
            information_needed: Vec::new(),
            design_needs: Vec::new(),
            linked_to: None,
            reapplied_as: None,
            expenses: Expenses {
                noticed_on: calendar::date_of(now),
                unnoticed: true,
                invoiced: Money::ZERO,
            },
            progress: BTreeMap::new(),
            securities: Vec::new(),
            files: Vec::new(),
            works: None,
            accuracy_claim: None,
            discharged: BTreeMap::new(),
            displaced: Vec::new(),
            reinstatable_since: None,
            unsettled_since: None,
            stranded_since: None,
            has_costs: false,
            reviewed_on: None,
            revision: 0,
            signed_revision: None,
            revised: None,
            former_dates: None,
            dates: Dates::default(),
            status_since: now,
            stage: Stage::AwaitingInformation,
        }
    }

    pub fn status(&self) -> Status {
        self.stage.status()
    }

    pub fn revision(&self) -> u32 {
        self.revision
    }

    /// None are due once an accepted offer has ended.
    pub fn instalments(&self) -> &[Instalment] {
        let is_over = self.status().is_ending() && self.accepted_on().is_some();
        self.offer().filter(|_| !is_over).map_or(&[], |offer| offer.instalments.parts())
    }

    pub fn dates(&self) -> &Dates {
        &self.dates
    }

    /// After a major change, no offer stands until the next is issued.
    pub fn offer(&self) -> Option<&Issued> {
        match &self.stage {
            Stage::Estimated(offer) | Stage::Live { offer, .. } => Some(offer),
            Stage::Ended { offer, .. } => offer.as_ref(),
            other => other.contract().map(|contract| &contract.offer),
        }
    }

    pub fn terms(&self) -> Option<&Terms> {
        self.offer().map(|offer| &offer.terms)
    }

    /// The connection as its offer priced it.
    pub fn connection(&self) -> &Connection {
        self.terms()
            .and_then(|terms| terms.priced_as.as_deref())
            .unwrap_or(&self.application.connection)
    }

    pub fn attend(&mut self, attention: Attention) {
        self.attention = self.attention.max(attention);
    }

    pub fn curtailment(&self) -> Option<&CurtailedConnection> {
        self.offer()?.curtailment.as_deref()
    }

    pub fn claim(&self) -> Option<&Claim> {
        match &self.stage {
            Stage::Live { claim, .. } | Stage::AwaitingDesign { hold: claim, .. } => claim.as_ref(),
            other => other.contract()?.claim.as_ref(),
        }
    }

    /// Empty unless the offer is interactive.
    pub fn queue(&self) -> &[Place] {
        if let Stage::Live { queue, .. } = &self.stage { queue } else { &[] }
    }

    pub fn is_conditional(&self) -> bool {
        self.queue().iter().any(|place| place.conditional)
    }

    fn signing(&self) -> Option<&Signing> {
        if let Stage::Live { signing, .. } = &self.stage { Some(signing) } else { None }
    }

    pub fn pending_change(&self) -> Option<&Application> {
        if let Signing::Unsigned { pending_change } = self.signing()? {
            pending_change.as_deref()
        } else {
            None
        }
    }

    /// The application with any change that waits for a designer.
    pub fn latest_application(&self) -> &Application {
        self.pending_change().unwrap_or(&self.application)
    }

    pub fn pay_by(&self) -> Option<Date> {
        if let Signing::AwaitingPayment { pay_by, .. } = self.signing()? {
            Some(*pay_by)
        } else {
            None
        }
    }

    pub fn signature(&self) -> Option<&Signature> {
        match &self.stage {
            Stage::Live {
                signing:
                    Signing::Conditional(signature) | Signing::AwaitingPayment { signature, .. },
                ..
            } => Some(signature),
            Stage::Ended { signature, .. } => signature.as_ref(),
            other => other.contract().map(|contract| &contract.signature),
        }
    }

    pub fn accepted_on(&self) -> Option<Date> {
        match &self.stage {
            Stage::Ended { accepted_on, .. } => *accepted_on,
            other => other.contract().map(|contract| contract.accepted_on),
        }
    }

    pub fn energised_on(&self) -> Option<Date> {
        match &self.stage {
            // Release 0.1.0 kept only the time of the move.
            Stage::Energised(contract) => {
                contract.energised_on.or(Some(calendar::date_of(self.status_since)))
            }
            Stage::Ended { energised_on, .. } => *energised_on,
            _ => None,
        }
    }

    pub fn has_failed_inspection(&self) -> bool {
        self.stage.contract().is_some_and(|contract| contract.failed_inspection)
    }

    /// The last day before the quote lapses by itself.
    pub fn lapses_after(&self) -> Option<Date> {
        match self.status() {
            Status::Offered => self.offer().map(|offer| offer.valid_until),
            _ => self.pay_by(),
        }
    }

    /// When a designer must act by. A minor change has to be priced before the offer lapses.
    pub fn design_due_on(&self) -> Option<Date> {
        match self.status() {
            Status::AwaitingDesign => self.dates.due_on,
            _ => self.pending_change().and(self.lapses_after()),
        }
    }

    pub fn cooling_off_until(&self) -> Date {
        calendar::days_after(self.expenses.noticed_on, COOLING_OFF_DAYS)
    }

    /// The assets that a step on this quote might read.
    pub fn assets_in_play(&self) -> impl Iterator<Item = &Code> {
        let sites = [&self.application, self.latest_application()].map(|one| &one.site.asset);
        let claimed = self.claim().into_iter().flat_map(|claim| &claim.assets);
        let shared = self.terms().into_iter().flat_map(|terms| &terms.contributions);
        let revised = self.revised().into_iter().flat_map(|revised| &revised.assets);
        sites
            .into_iter()
            .flatten()
            .chain(claimed)
            .chain(revised)
            .chain(shared.map(|due| &due.asset))
    }

    /// The same for two linked offers.
    pub fn job(&self) -> QuoteId {
        self.linked_to.map_or(self.id, |other| other.min(self.id))
    }

    pub fn standing(&self) -> Standing {
        match self.status() {
            Status::AwaitingPayment => Standing::Promised,
            Status::AwaitingDesign => Standing::Waiting,
            status if status.holds_capacity() => Standing::Held,
            _ => Standing::Offered,
        }
    }

    pub fn entry(&self) -> Option<Entry<'_>> {
        Some(self.entry_for(self.claim()?, self.standing()))
    }

    /// Its line in the ledger, if it had this claim and this standing.
    pub fn entry_for<'a>(&'a self, claim: &'a Claim, standing: Standing) -> Entry<'a> {
        let (quote, job, turn) = (self.id, self.job(), self.turn());
        let is_energised = self.status() == Status::Energised;
        // An ICP's works are the operator's only once they are adopted, which is when they are energised.
        let is_joinable = standing == Standing::Held
            && self.stranded_since.is_none()
            && (is_energised || self.kind != Kind::PocOffer);
        Entry {
            quote,
            job,
            reference: &self.reference,
            claim,
            standing,
            is_energised,
            is_joinable,
            turn,
        }
    }
}

#[cfg(test)]
mod tests;
