//! Taking an application, and making it complete (2.11, 2.33, 3.16).

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::Book;
use crate::rules::access::Actor;
use crate::rules::calendar;
use crate::rules::charging::Design;
use crate::rules::quote::{
    Application, Attention, EventKind, Identity, Quote, QuoteRequest, Status, Vouched,
};
use crate::rules::statement::Statement;
use crate::values::{Faults, Line, QuoteId, Refusal, Step, ensure};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct InformationRequest {
    /// What the applicant must send: from 1 to 20 entries.
    pub needed: Vec<Line>,
}

impl Book {
    pub fn apply(&mut self, id: QuoteId, actor: &Actor, request: &QuoteRequest) -> Step {
        let reference = self.reference.clone();
        let statement = &self.statement(&reference, request.statement.as_deref())?.figures;
        let mut application = request.application();
        application.fill_in(statement);
        let applied = request.application_date.map_or(self.turn.now, calendar::to_microsecond);

        let mut faults = self.faults_in(&application, request.design.as_ref(), applied);
        faults.date("/application_date", calendar::date_of(applied));
        faults.require(applied <= self.turn.now, "/application_date", "must not be in the future");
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
        self.acting = Some((id, actor.clone()));
        let (number, kind) = (self.turn.number, request.kind);
        let identity = Identity {
            id,
            number,
            organisation,
            kind,
            statement: request.statement.clone(),
            vouched: Vouched::all(actor.is_staff()),
        };
        self.enter(identity, application, statement);
        if let Some(other) = request.linked_to {
            self.link(id, other)?;
        }
        self.proceed(id, applied, request.design.as_ref())
    }

    /// Applies again, unchanged, after an offer has come to nothing.
    pub fn reapply(&mut self, old: QuoteId, id: QuoteId) -> Step {
        let (before, reference) = (self[old].clone(), self.reference.clone());
        let ended = [Status::Unsuccessful, Status::Withdrawn, Status::Expired];
        before.status().allows("applied for again", &ended)?;
        before.ensure_not_erased()?;
        let is_known =
            before.application.site.asset.as_ref().is_none_or(|id| self.network.0.contains_key(id));
        ensure(is_known, "The asset that it named has been removed. Make a new application.")?;
        if let Some(successor) = self[old].reapplied_as.replace(id) {
            let refusal = format!("This quote has been applied for again already, as {successor}.");
            return Err(Refusal::Conflict(refusal));
        }
        self[old].reinstatable_since = None;
        let keeps_place = before.keeps_place(&reference.calendar, self.today());
        self.record(
            old,
            EventKind::Reapplied,
            json!({ "as": id, "keeps_application_date": keeps_place }),
        );

        let figures = &self.statement(&reference, before.statement.as_deref())?.figures;
        self.acting = self.acting.take().map(|(_, actor)| (id, actor));
        let Quote { organisation, kind, statement, application, vouched, .. } = before.clone();
        let identity =
            Identity { id, number: self.turn.number, organisation, kind, statement, vouched };
        self.enter(identity, application, figures);
        self[id].attend(before.attention);
        if keeps_place {
            self[id].take_place_of(&before);
        }
        self.proceed(id, self.turn.now, None)
    }

    /// Asked in time, this makes the application incomplete. Asked later, it leaves the applicant's
    /// dates alone, so that the operator cannot restart its own clock.
    pub fn request_information(&mut self, id: QuoteId, request: &InformationRequest) -> Step {
        let mut faults = Faults::default();
        faults.require(
            (1..=20).contains(&request.needed.len()),
            "/needed",
            "must have from 1 to 20 entries",
        );
        faults.finish()?;
        let quote = &self[id];
        quote.status().allows("queried", &[Status::AwaitingInformation, Status::AwaitingDesign])?;
        let (needed, detail) = (request.needed.clone(), json!(request));
        self[id].attend(Attention::Studied);
        if self[id].can_stop_clock(&self.reference.calendar, self.today()) {
            self.take(id, detail, |quote, now| quote.await_information(needed, now))?;
            return self.settle();
        }
        self[id].information_needed = needed;
        self.record(id, EventKind::InformationRequested, detail);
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
    pub(super) fn proceed(
        &mut self,
        id: QuoteId,
        arrived: Timestamp,
        design: Option<&Design>,
    ) -> Step {
        let (reference, order) = (self.reference.clone(), self.turn.order);
        let missing = self[id].application.missing(
            &self.statement(&reference, self[id].statement.as_deref())?.figures,
            design.is_some() || !self[id].files.is_empty(),
        );
        // A statement that asks for more does not undo an application that was complete.
        if let Some((field, _)) =
            missing.first().filter(|_| self[id].dates().application_date.is_none())
        {
            if design.is_some() {
                let at = format!("/{}", field.replace('.', "/"));
                return Err(Faults::one(at, "is required before an offer can be issued").into());
            }
            let missing = Vec::from_iter(
                missing.iter().map(|(field, what)| Line::own(format!("{what}, as `{field}`."))),
            );
            let detail = json!({ "needed": missing });
            self.take(id, detail, |quote, now| quote.await_information(missing, now))?;
            return self.settle();
        }
        let quote = &mut self[id];
        quote.start_clock(arrived, order, &reference.calendar);
        if quote.status() != Status::AwaitingDesign {
            let dates = quote.dates();
            let detail =
                json!({ "application_date": dates.application_date, "due_on": dates.due_on });
            self.take(id, detail, Quote::await_design)?;
        }
        match design {
            Some(design) => self.issue_by_hand(id, design.clone()),
            None => self.issue_automatically(id),
        }
    }

    fn enter(&mut self, identity: Identity, application: Application, statement: &Statement) {
        let quote = Quote::new(identity, application, statement, self.turn.now);
        let (id, detail) = (quote.id, json!({ "kind": quote.kind, "reference": quote.reference }));
        let connection = quote.application.connection.clone();
        self.quotes.insert(id, quote);
        self.record(id, EventKind::Applied, detail);
        self.give_expenses_notice(id, &connection, statement);
    }

    fn link(&mut self, id: QuoteId, other: QuoteId) -> Step {
        let (ours, fault) = (&self[id], |detail: &str| Faults::one("/linked_to", detail));
        let theirs =
            self.quotes.get(&other).filter(|theirs| theirs.organisation == ours.organisation);
        let theirs = theirs.ok_or_else(|| fault("is not one of your quotes"))?;
        if !(ours.kind.is_offer() && theirs.kind.is_offer() && ours.kind != theirs.kind) {
            return Err(fault("must pair a Connection Offer with a POC offer").into());
        }
        if !ours.application.is_same_site(&theirs.application)
            || ours.application.connection != theirs.application.connection
        {
            return Err(fault("must be for the same premises and the same connection").into());
        }
        ensure(
            theirs.status().is_unsigned(),
            "The quote to link to has been signed or has ended.",
        )?;
        ensure(theirs.linked_to.is_none(), "The quote to link to is linked already.")?;
        for (one, two) in [(id, other), (other, id)] {
            self[one].linked_to = Some(two);
            self.record(one, EventKind::Linked, json!({ "to": two }));
        }
        Ok(())
    }
}
