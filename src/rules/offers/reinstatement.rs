//! Bringing back a quote that has ended.

use serde_json::json;

use super::{Book, Reach, Reason};
use crate::rules::billing::{InvoiceKind, PaymentRequest};
use crate::rules::ledger::{Claim, Load, Standing};
use crate::rules::quote::{EventKind, Status};
use crate::values::{Money, QuoteId, Refusal, Step, ensure, name_of};

impl Book {
    pub fn reinstate(&mut self, id: QuoteId, why: &Reason) -> Step {
        self.reason = Some(why.reason.clone());
        let today = self.today();
        if self[id].restore_place(today) {
            self.record(id, EventKind::Reinstated, json!({}));
            return self.proceed(id, self.turn.now, None);
        }
        let claim = self.claim_to_reinstate(id)?;
        self.bring_back(id, claim)?;
        if self[id].status() == Status::AwaitingDesign {
            return self.issue_automatically(id);
        }
        if !self.was_paid_for(id) {
            self.unbind_if_unpaid(id)?;
        }
        self.bind_if_paid(id)?;
        self.settle()
    }

    /// Revives an offer that lapsed for want of a payment which had in fact come, with any others
    /// that came in time. Says whether the payment was in time and is not yet enough.
    pub(super) fn revive_for(&mut self, id: QuoteId, request: &PaymentRequest) -> Step<bool> {
        let (quote, account) = (&self[id], self.account(id));
        let has_lapsed = quote.status() == Status::Expired && quote.signature().is_some();
        let in_time = |on| has_lapsed && request.received_on.is_some_and(|day| day < on);
        let Some(lapsed_on) = quote.ending().map(|ending| ending.on).filter(|&on| in_time(on))
        else {
            return Ok(false);
        };
        let count = self.invoices_on_ending(id);
        let due = account.due_on_acceptance(quote.instalments(), |one| {
            one.standing().gross + account.credited_since(count, one.id).gross
        });
        let counted = account
            .payments()
            .filter(|one| one.received_on < lapsed_on || !one.amount.is_positive());
        if counted.map(|one| one.amount).sum::<Money>() + request.amount < due {
            return Ok(true);
        }
        match self.claim_to_reinstate(id) {
            Ok(claim) => self.bring_back(id, claim).map(|()| false),
            Err(_) if request.refund_excess => Ok(false),
            Err(refusal) => Err(Refusal::Conflict(format!(
                "Nothing was recorded, as the offer cannot be revived. {refusal} \
                 To record the payment as a refund due, send `refund_excess: true`."
            ))),
        }
    }

    /// Its claim as the network now stands, if it can have it.
    fn claim_to_reinstate(&self, id: QuoteId) -> Step<Option<Claim>> {
        let quote = &self[id];
        let not_ended =
            || format!("This quote is `{}`, and has not ended.", name_of(&quote.status()));
        let ending = quote.ending().ok_or_else(|| Refusal::Conflict(not_ended()))?;
        quote.ensure_not_erased()?;
        let is_known =
            quote.application.site.asset.as_ref().is_none_or(|id| self.network.0.contains_key(id));
        ensure(is_known, "The asset that it named has been removed.")?;
        let successor = quote.reapplied_as.filter(|&other| self.need_quote(other));
        ensure(
            successor.is_none_or(|other| self[other].status().is_ending()),
            "This job has been applied for again. Withdraw that quote first.",
        )?;
        ensure(
            self.linked(id)
                .is_none_or(|other| other.status().is_ending() || other.signature().is_none()),
            "The linked offer for this job has been signed.",
        )?;
        self.ensure_hosts_stand(id)?;
        let Some(inputs) = self.offered().filter(|_| quote.offer().is_some()) else {
            return Ok(None);
        };
        inputs.design.asset_ids().for_each(|asset| self.need(asset, Reach::Tally));
        ensure(
            self.unknown_assets(&inputs.design).is_empty(),
            "An asset in its design has been removed.",
        )?;
        let (connection, figures) =
            (quote.connection(), &self.statement(&self.reference, None)?.figures);
        let load = Load::of(connection, quote.application.site.fault_level(connection, figures));
        let claim =
            self.claim_of(&inputs, load, quote.curtailment().map(|curtailed| &curtailed.terms));
        let Some(mut claim) = claim else { return Ok(None) };
        claim.load = ending.load.unwrap_or(claim.load);
        let statements = &self.reference.statements;
        if let Some(statement) =
            quote.terms().and_then(|terms| statements.exactly(&terms.statement, terms.version))
        {
            claim = self.place(id, claim, &inputs, statement);
        }
        let standing = if self.had_turn(id) { Standing::Promised } else { Standing::Offered };
        self.would_admit(id, &claim, standing)?;
        Ok(Some(claim))
    }

    fn had_turn(&self, id: QuoteId) -> bool {
        let was_invoiced = self.account(id).of_kind(InvoiceKind::ConnectionCharge).next().is_some();
        let quote = &self[id];
        was_invoiced
            || quote.accepted_on().is_some()
            || quote.signature().is_some_and(|signed| !signed.conditional)
    }

    fn invoices_on_ending(&self, id: QuoteId) -> usize {
        self[id].ending().map_or(0, |ending| {
            ending.invoices.unwrap_or_else(|| self.account(id).count_before_credits(ending.on))
        })
    }

    fn bring_back(&mut self, id: QuoteId, claim: Option<Claim>) -> Step {
        let (count, had_turn) = (self.invoices_on_ending(id), self.had_turn(id));
        let (earliest, now) = (self.time_to_pay(id), self.turn.now);
        self[id].reinstate(claim, had_turn, earliest, now);
        self.record(id, EventKind::Reinstated, json!({ "last_day": self[id].lapses_after() }));
        if had_turn {
            self.withdraw_linked(id)?;
        }
        if self[id].status().holds_capacity() {
            self.commit_upgrades(id);
        }
        self.bill(id, |account, to| account.restore(to, count, earliest))
    }

    /// Remembers which offer one lost its capacity to.
    pub(super) fn note_loss(&mut self, loser: QuoteId, asset: &crate::values::Code) {
        let bound = self.new.events.iter().filter(|event| event.kind == EventKind::Accepted);
        for winner in Vec::from_iter(bound.map(|event| event.quote_id)) {
            if self[winner].claim().is_some_and(|claim| claim.loads(asset)) {
                self[winner].displaced.push(loser);
            }
        }
    }

    pub(super) fn list_displaced(&mut self, id: QuoteId) {
        let today = self.today();
        for other in std::mem::take(&mut self[id].displaced) {
            if self.need_quote(other)
                && self[other].ending().is_some()
                && self[other].reapplied_as.is_none()
            {
                self[other].reinstatable_since = Some(today);
            }
        }
    }
}
