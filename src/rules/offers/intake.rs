//! Taking an application, and making it complete (2.11, 2.33, 3.16).

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::book::At;
use super::{Application, Book, EventKind, Kind, Quote, QuoteRequest, Status};
use crate::rules::access::Actor;
use crate::rules::calendar;
use crate::rules::charging::Design;
use crate::rules::statement::{Category, Statement};
use crate::values::{Code, Faults, Line, QuoteId, Step, ensure};

/// Working days in which to ask for more information (3.16).
const TIME_TO_ASK: u16 = 5;
/// Working days in which an unsuccessful applicant keeps their Application Date (2.33).
const TIME_TO_REAPPLY: u16 = 10;

/// The identity of a new quote, which the service supplies.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub id: QuoteId,
    pub number: i64,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct InformationRequest {
    /// What the applicant must send: from 1 to 20 entries.
    pub needed: Vec<Line>,
}

impl Book {
    pub fn apply(&mut self, arrival: Arrival, actor: &Actor, request: &QuoteRequest) -> Step<At> {
        let reference = self.reference.clone();
        let statement = &self.statement(&reference, request.statement.as_deref())?.figures;
        let mut application = request.application();
        application.allow_for_diversity(statement);
        // Postgres keeps microseconds.
        let applied = request
            .application_date
            .and_then(|at| Timestamp::from_microsecond(at.as_microsecond()).ok());
        let applied = applied.unwrap_or(self.now);

        let mut faults = self.faults_in(&application, request.design.as_ref(), applied);
        faults.date("/application_date", calendar::date_of(applied));
        faults.require(applied <= self.now, "/application_date", "must not be in the future");
        if let Some(design) = request.design.as_ref().filter(|_| !faults.is_empty()) {
            faults.extend(self.design_faults(
                &application,
                design,
                request.statement.as_deref(),
                applied,
            ));
        }
        faults.finish()?;

        let organisation =
            request.organisation.clone().unwrap_or_else(|| actor.organisation.clone());
        self.acting = Some((arrival.id, actor.clone()));
        let at = self.enter(arrival, organisation, request.kind, application, statement);
        self[at].statement.clone_from(&request.statement);
        if let Some(other) = request.linked_to {
            self.link(at, other)?;
        }
        self.proceed(at, applied, request.design.as_ref())?;
        Ok(at)
    }

    /// Applies again, unchanged, after an offer has come to nothing.
    pub fn reapply(&mut self, old: At, arrival: Arrival) -> Step<At> {
        let before = self[old].clone();
        before.status.allows(
            "applied for again",
            &[Status::Unsuccessful, Status::Withdrawn, Status::Expired],
        )?;
        if let Some(successor) = before.reapplied_as {
            return ensure(
                false,
                format_args!("This quote has been applied for again already, as {successor}."),
            )
            .map(|()| old);
        }
        let ended_on = calendar::date_of(before.status_since);
        let last_day =
            self.reference.calendar.working_days_after(before.region, ended_on, TIME_TO_REAPPLY);
        let keeps_place = before.status == Status::Unsuccessful && self.today() <= last_day;
        self[old].reapplied_as = Some(arrival.id);
        self.record(
            old,
            EventKind::Reapplied,
            json!({ "as": arrival.id, "keeps_application_date": keeps_place }),
        );

        let reference = self.reference.clone();
        let statement = &self.statement(&reference, before.statement.as_deref())?.figures;
        self.acting = self.acting.take().map(|(_, actor)| (arrival.id, actor));
        let at =
            self.enter(arrival, before.organisation, before.kind, before.application, statement);
        self[at].statement = before.statement;
        if keeps_place {
            (self[at].application_date, self[at].arrival) =
                (before.application_date, before.arrival);
        }
        self.proceed(at, self.now, None)?;
        Ok(at)
    }

    /// Asked in time, this makes the application incomplete. Asked later, it leaves the applicant's
    /// dates alone, so that the operator cannot restart its own clock.
    pub fn request_information(&mut self, at: At, request: InformationRequest) -> Step {
        let mut faults = Faults::default();
        faults.require(
            (1..=20).contains(&request.needed.len()),
            "/needed",
            "must have from 1 to 20 entries",
        );
        faults.finish()?;
        let quote = &self[at];
        quote.status.allows("queried", &[Status::AwaitingInformation, Status::AwaitingDesign])?;
        let calendar = &self.reference.calendar;
        let stops_clock = quote.complete_at.is_some_and(|arrived| {
            let start = calendar.day_received(quote.region, arrived);
            quote.application_date == quote.complete_at
                && self.today() <= calendar.working_days_after(quote.region, start, TIME_TO_ASK)
        });
        let detail = json!({ "needed": request.needed });
        self[at].information_needed = request.needed;
        if stops_clock {
            self[at].clear_dates();
            return self.move_to(at, Status::AwaitingInformation, detail);
        }
        self.record(at, EventKind::InformationRequested, detail);
        Ok(())
    }

    pub(super) fn faults_in(
        &self,
        application: &Application,
        design: Option<&Design>,
        applied: Timestamp,
    ) -> Faults {
        let mut faults = application.faults(design, calendar::date_of(applied));
        let is_known =
            application.site.asset.as_ref().is_none_or(|id| self.network.0.contains_key(id));
        faults.require(is_known, "/site/asset", "is not in the asset register");
        faults
    }

    /// Takes an unoffered application as far as it can go: to complete, and then to an offer.
    pub(super) fn proceed(&mut self, at: At, arrived: Timestamp, design: Option<&Design>) -> Step {
        let missing = self[at].application.missing();
        if !missing.is_empty() {
            let detail = json!({ "needed": missing });
            if design.is_some() {
                return Err(Faults::one(
                    "/agent/authority",
                    "is required before an offer can be issued",
                )
                .into());
            }
            self[at].information_needed = missing;
            self[at].clear_dates();
            if self[at].status != Status::AwaitingInformation {
                return self.move_to(at, Status::AwaitingInformation, detail);
            }
            self.record(at, EventKind::InformationRequested, detail);
            return Ok(());
        }
        let reference = self.reference.clone();
        let last = self.quotes.iter().map(|quote| quote.arrival).max().unwrap_or_default();
        let quote = &mut self[at];
        if quote.application_date.is_none() && quote.arrival < last {
            quote.arrival = last + 1;
        }
        quote.information_needed.clear();
        quote.complete_at.get_or_insert(arrived);
        quote.application_date.get_or_insert(arrived);
        quote.set_due_on(&reference.calendar);
        if quote.status != Status::AwaitingDesign {
            let detail =
                json!({ "application_date": quote.application_date, "due_on": quote.due_on });
            self.move_to(at, Status::AwaitingDesign, detail)?;
        }
        match design {
            Some(design) => self.issue_by_hand(at, design.clone()),
            None => self.issue_automatically(at).map(drop),
        }
    }

    fn enter(
        &mut self,
        arrival: Arrival,
        organisation: Code,
        kind: Kind,
        application: Application,
        statement: &Statement,
    ) -> At {
        self.quotes.push(Quote {
            id: arrival.id,
            number: arrival.number,
            reference: format!("Q-{:06}", arrival.number),
            organisation,
            kind,
            status: Status::AwaitingInformation,
            status_since: self.now,
            created_at: self.now,
            category: Category::expected(&application.connection, statement),
            region: application.premises.region.unwrap_or(statement.region),
            statement: None,
            application,
            pending_change: None,
            complete_at: None,
            application_date: None,
            arrival: arrival.number,
            due_on: None,
            due_no_earlier: None,
            late: None,
            information_needed: Vec::new(),
            design_needs: Vec::new(),
            linked_to: None,
            reapplied_as: None,
            revision: 0,
            terms: None,
            valid_until: None,
            pay_by: None,
            fee_invoiced: crate::values::Totals::default(),
            noticed_on: self.today(),
            claim: None,
            roots: Vec::new(),
            queue: Vec::new(),
            signature: None,
            instalments: Vec::new(),
            accepted_on: None,
            conditions: None,
            curtailment: None,
            failed_inspection: false,
        });
        let at = At(self.quotes.len() - 1);
        self.record(
            at,
            EventKind::Applied,
            json!({ "kind": kind, "reference": self[at].reference }),
        );
        self.give_expenses_notice(at, statement);
        at
    }

    fn link(&mut self, at: At, other: QuoteId) -> Step {
        let fault = |detail: &str| Faults::one("/linked_to", detail);
        let same_organisation = |&found: &At| self[found].organisation == self[at].organisation;
        let other = self
            .find(other)
            .filter(same_organisation)
            .ok_or_else(|| fault("is not one of your quotes"))?;
        let (ours, theirs) = (&self[at], &self[other]);
        if !(ours.kind.is_offer() && theirs.kind.is_offer() && ours.kind != theirs.kind) {
            return Err(fault("must pair a Connection Offer with a POC offer").into());
        }
        if !ours.application.is_same_site(&theirs.application)
            || ours.application.connection != theirs.application.connection
        {
            return Err(fault("must be for the same premises and the same connection").into());
        }
        ensure(theirs.status.is_unsigned(), "The quote to link to has been signed or has ended.")?;
        ensure(theirs.linked_to.is_none(), "The quote to link to is linked already.")?;
        for (one, two) in [(at, other), (other, at)] {
            self[one].linked_to = Some(self[two].id);
            self.record(one, EventKind::Linked, json!({ "to": self[two].id }));
        }
        Ok(())
    }
}

impl Quote {
    pub(super) fn clear_dates(&mut self) {
        (self.complete_at, self.application_date) = (None, None);
        (self.due_on, self.due_no_earlier) = (None, None);
    }
}
