//! Putting a signed offer right: a revision, a reduction and a transfer.

use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::issuing::Prepared;
use super::{Acceptance, Book, Reason};
use crate::rules::billing::{InvoiceKind, Reissue};
use crate::rules::calendar;
use crate::rules::charging::Design;
use crate::rules::ledger::{Claim, Load};
use crate::rules::quote::{
    Agent, Applicant, Application, EventKind, OfferInputs, Renamed, Revised, Status, is_major,
};
use crate::rules::statement::Version;
use crate::values::{Code, Faults, Line, Prose, QuoteId, Step, ensure};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Transfer {
    /// Default: unchanged. A new applicant does not keep the old one's agent.
    pub applicant: Option<Applicant>,
    pub agent: Option<Agent>,
    /// Default: unchanged.
    pub organisation: Option<Code>,
    pub reason: Prose,
}

impl Book {
    /// What was signed stands until the customer accepts this instead.
    pub(super) fn offer_revision(
        &mut self,
        id: QuoteId,
        application: Application,
        design: Design,
    ) -> Step {
        self[id].status().allows(
            "revised",
            &[Status::ConditionallyAccepted, Status::AwaitingPayment, Status::Accepted],
        )?;
        let reference = self.reference.clone();
        let statement = self.statement(&reference, self[id].statement.as_deref())?;
        // It is priced as if the quote had the new application.
        let signed = std::mem::replace(&mut self[id].application, application);
        let prepared = self.prepare_by_hand(id, statement, design);
        self[id].application = signed;
        self.propose_revision(id, prepared?, statement)
    }

    pub(super) fn propose_revision(
        &mut self,
        id: QuoteId,
        prepared: Prepared<'_>,
        statement: &Version,
    ) -> Step {
        let valid_until = calendar::days_after(self.today(), statement.figures.validity_days);
        let revised = Revised {
            priced: prepared.priced(self, id),
            valid_until,
            assets: prepared.named_assets(),
        };

        self[id].offer_revision(revised);
        self.record(id, EventKind::Revised, json!(self[id].revised_offer(self.today())));
        let offer = prepared.into_offer(self, id)?;
        self.new.offers.push(offer);
        Ok(())
    }

    /// The assets above those that its design names may have changed since it was offered.
    fn claim_of_revision(&self, revised: &Revised) -> Option<Claim> {
        let assets = self.network.with_ancestors(&revised.assets).into_iter().cloned().collect();
        Some(Claim { assets, ..revised.priced.claim.clone()? })
    }

    pub(super) fn accept_revision(
        &mut self,
        id: QuoteId,
        revised: &Revised,
        acceptance: &Acceptance,
    ) -> Step {
        let last_day = revised.valid_until;
        ensure(
            self.today() <= last_day,
            format_args!("The revision lapsed after {last_day}. What was signed stands."),
        )?;
        let (claim, before, now) =
            (self.claim_of_revision(revised), self.connection_charge(id), self.turn.now);
        let relief = self[id].connection().vat_relief();
        let shared = |claim: Option<&Claim>| {
            let works = &claim?.placed.as_ref()?.works;
            Some((works.main_line.clone(), works.new_substation.clone()))
        };
        let moves_its_works = shared(self[id].claim()) != shared(claim.as_ref());
        self[id].adopt_revision(claim, acceptance.signed_by.clone(), now);
        self.ensure_hosts_stand(id)?;
        let (revision, charge) = (self[id].revision(), self.connection_charge(id));
        self.record(id, EventKind::RevisionAccepted, json!({ "revision": revision }));
        if self[id].status() == Status::Accepted {
            self.commit_upgrades(id);
            let (why, due_on) =
                (format!("Connection Charge, under revision {revision}"), self.payment_due_on(id));
            if relief != self[id].connection().vat_relief() {
                self.bill(id, |account, to| account.correct_vat(to, due_on))?;
            }
            self.bill(id, |account, to| account.adjust_charge(to, [before, charge], &why, due_on))?;
        } else {
            self.invoice_charge(id, charge)?;
            self.bind_if_paid(id)?;
        }
        if moves_its_works {
            self.strand_dependants(id)?;
        }
        self.settle()
    }

    /// Without a design, a signed offer keeps its price and its place, and may only ask for less.
    pub(super) fn amend(&mut self, id: QuoteId, new: Application) -> Step {
        let (quote, figures) = (&self[id], &self.statement(&self.reference, None)?.figures);
        let old = &quote.application;
        let load = |one: &Application| {
            let connection = quote.as_priced(&one.connection);
            Load::of(&connection, one.site.fault_level(&connection, figures))
        };
        let freed = load(old).minus(load(&new));
        let asks_no_more = freed.with(Load::default(), Ord::min) == Load::default()
            && old.site.asset == new.site.asset
            && old.site.location == new.site.location
            && old.connection.special_use == new.connection.special_use
            && old.connection.step_kva >= new.connection.step_kva
            && old.connection.vat_relief() == new.connection.vat_relief()
            && !is_major(old, &new, self.reference.statements.diversity(self.today()));
        ensure(
            asks_no_more,
            "A signed offer can only be reduced. For anything else, send a `design` too, which the customer must accept.",
        )?;
        let is_rephased =
            quote.connection().phases_needed() != quote.as_priced(&new.connection).phases_needed();
        ensure(
            !is_rephased || quote.claim().is_none_or(|claim| claim.placed.is_none()),
            "Its network was studied for the phases that were signed for. Keep `connection.phases`, or send a `design` too.",
        )?;
        let is_reduced = freed != Load::default();
        ensure(
            !is_reduced || quote.curtailment().is_none(),
            "A curtailable connection's limit rests on its capacity. Send a `design` too.",
        )?;
        if is_reduced && quote.status().holds_capacity() {
            self[id].unsettled_since = Some(self.today());
        }
        let connection = json!({ "import_kva": new.connection.import_kva, "export_kva": new.connection.export_kva });
        let premises = new.connection.exit_points();
        self[id].amend(new, freed);
        self.placed_mut(id)
            .into_iter()
            .for_each(|placed| placed.works.premises = placed.works.premises.min(premises));
        self.record(
            id,
            EventKind::Changed,
            json!({ "major": false, "reduced_to": is_reduced.then_some(connection) }),
        );
        self.settle()
    }

    /// Linked offers are for one job, so they pass together.
    pub fn transfer(&mut self, id: QuoteId, transfer: &Transfer) -> Step {
        let quote = &self[id];
        ensure(
            !quote.status().is_ending() && quote.kind.is_offer() && !quote.is_erased(),
            "Only an open application or offer can be transferred.",
        )?;
        let mut new = quote.application.clone();
        if let Some(applicant) = &transfer.applicant {
            (new.applicant, new.agent) = (applicant.clone(), None);
        }
        new.agent = transfer.agent.clone().or(new.agent);
        let organisation = transfer.organisation.as_ref().unwrap_or(&quote.organisation).clone();
        let mut faults = Faults::default();
        new.check_contacts(&mut faults);
        faults.require(
            !new.lacks_authority() || transfer.agent.is_none(),
            "/agent/authority",
            "is required",
        );
        faults.require(
            new != quote.application || organisation != quote.organisation,
            "/applicant",
            "or `organisation` must be new",
        );
        faults.finish()?;
        self.reason = Some(transfer.reason.clone());
        let (linked, now) = (
            self.linked(id).filter(|other| !other.is_erased()).map(|other| other.id),
            self.turn.now,
        );
        for id in linked.into_iter().chain([id]) {
            let quote = &mut self[id];
            let from = std::mem::replace(&mut quote.organisation, organisation.clone());
            quote.renamed = Renamed::default();
            quote.keep_addressee(now, &new.applicant);
            if let Some(pending) = quote.pending_change() {
                quote.propose(pending.with_contacts_of(&new));
            }
            quote.amend(quote.application.with_contacts_of(&new), Load::default());
            self.record(id, EventKind::Transferred, json!({ "from": from, "to": organisation }));
            self.reissue_open_invoices(id)?;
        }
        let is_to_sign = self[id].status() == Status::Offered
            && self[id].pending_change().is_none_or(|pending| *pending == new);
        match self.offered().filter(|offered| is_to_sign && offered.application != new) {
            Some(offered) => self.reissue(id, OfferInputs { application: new, ..offered }),
            None => Ok(()),
        }
    }

    fn reissue_open_invoices(&mut self, id: QuoteId) -> Step {
        let unpaid = self.account(id).invoices().iter().filter(|one| {
            matches!(one.kind, InvoiceKind::ConnectionCharge | InvoiceKind::OfferExpenses)
                && one.outstanding.is_positive()
        });
        let request = Reissue {
            reason: Line::own("The offer was transferred"),
            customer: None,
            customer_address: None,
            due_on: None,
        };
        for invoice in Vec::from_iter(unpaid.map(|one| one.id)) {
            self.bill(id, |account, to| account.reissue(to, invoice, &request))?;
        }
        Ok(())
    }

    /// Records an embedded network's yearly review (Schedule 22, 1.53).
    pub fn review(&mut self, id: QuoteId, findings: &Reason) -> Step {
        ensure(
            self[id].status() == Status::Energised && self[id].next_review_on().is_some(),
            "Only an energised LDNO connection in its Development Phase is reviewed.",
        )?;
        self[id].reviewed_on = Some(self.today());
        self.record(id, EventKind::Reviewed, json!(findings));
        Ok(())
    }
}
