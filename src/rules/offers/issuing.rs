//! Pricing a design and issuing it as an offer or an estimate (2.8 to 2.14).

use jiff::Timestamp;
use serde_json::json;
use serde_json::value::to_raw_value;

use super::book::At;
use super::quote::Terms;
use super::second_comers::WorksToRegister;
use super::{Application, Book, EventKind, Kind, Offer, OfferInputs, Status};
use crate::rules::calendar;
use crate::rules::charging::{Charge, Design, VatMix};
use crate::rules::curtailment::{CurtailedConnection, CurtailmentTerms};
use crate::rules::design::{self, Brief, Plan};
use crate::rules::network::Claim;
use crate::rules::second_comers::Contribution;
use crate::rules::statement::Version;
use crate::values::{Faults, Money, Refusal, Step, ensure};

const NETWORK_UNSTUDIED: &str =
    "No network asset was named, so this estimate allows nothing for reinforcement.";

/// An offer that is priced and known to fit, but not yet issued.
struct Prepared<'a> {
    statement: &'a Version,
    inputs: OfferInputs,
    charge: Charge,
    claim: Option<Claim>,
    contributions: Vec<Contribution>,
    curtailment: Option<CurtailmentTerms>,
}

impl Book {
    /// Issues a designer's design, on a new application or on a change that waits for one.
    pub fn design(&mut self, at: At, design: Design) -> Step {
        if self[at].pending_change.is_none() {
            self[at].status.allows("given a design", &[Status::AwaitingDesign])?;
        }
        self.issue_by_hand(at, design)
    }

    pub(super) fn issue_by_hand(&mut self, at: At, design: Design) -> Step {
        let reference = self.reference.clone();
        let statement = self.statement(&reference, self[at].statement.as_deref())?;
        let prepared = self.prepare(at, statement, design, None)?;
        self.issue(at, prepared)
    }

    /// Says whether an offer was issued. If not, the quote says what it needs.
    pub(super) fn issue_automatically(&mut self, at: At) -> Step<bool> {
        if self[at].kind == Kind::FeasibilityStudy {
            self[at].design_needs = vec!["A feasibility study is made by a designer.".into()];
            return Ok(false);
        }
        let reference = self.reference.clone();
        let statement = self.statement(&reference, self[at].statement.as_deref())?;
        let Application { connection, site, curtailable, .. } = self.application_to_price(at);
        let chain = site.asset.as_ref().map(|asset| self.headroom(asset)).unwrap_or_default();
        let estimate = !self[at].kind.is_offer();
        let mut study = design::study(&Brief {
            connection,
            site,
            statement: &statement.figures,
            chain: &chain,
            estimate,
        });

        if curtailable.is_some() {
            study.needs.push(
                "A designer sets a curtailable offer's end date and control equipment.".into(),
            );
        }
        let ready = study
            .design
            .clone()
            .filter(|_| study.needs.is_empty() || (estimate && curtailable.is_none()));
        let issued =
            match ready.map(|design| self.prepare(at, statement, design, study.plan.clone())) {
                Some(Ok(prepared)) => self.issue(at, prepared).map(|()| true)?,
                Some(Err(refusal)) => {
                    study.needs.push(format!("The draft design cannot be issued. {refusal}"));
                    false
                }
                None => false,
            };
        if issued {
            // The offer keeps these.
            (study.design, study.plan) = (None, None);
        } else {
            self[at].design_needs.clone_from(&study.needs);
        }
        self.new.studies.push((self[at].id, study));
        Ok(issued)
    }

    fn application_to_price(&self, at: At) -> &Application {
        self[at].pending_change.as_ref().unwrap_or(&self[at].application)
    }

    /// The faults in a design alone, to be reported with those of its application.
    pub(super) fn design_faults(
        &self,
        application: &Application,
        design: &Design,
        statement: Option<&str>,
        applied: Timestamp,
    ) -> Faults {
        let mut faults = self.unknown_assets(design);
        if let Ok(statement) = self.statement(&self.reference, statement) {
            let inputs = OfferInputs {
                application: application.clone(),
                region: application.premises.region.unwrap_or(statement.figures.region),
                applied_on: calendar::date_of(applied),
                design: design.clone(),
                plan: None,
                second_comer_payments: Vec::new(),
            };
            let found = inputs.price(statement).err().unwrap_or_default().into_vec();
            for fault in found.iter().filter(|fault| fault.pointer.starts_with("/design")) {
                faults.add(&fault.pointer, &fault.detail);
            }
        }
        faults
    }

    fn prepare<'s>(
        &self,
        at: At,
        statement: &'s Version,
        design: Design,
        plan: Option<Plan>,
    ) -> Step<Prepared<'s>> {
        let quote = &self[at];
        let mut inputs = OfferInputs {
            application: self.application_to_price(at).clone(),
            region: quote.region,
            applied_on: calendar::date_of(quote.complete_at.unwrap_or(self.now)),
            design,
            plan,
            second_comer_payments: Vec::new(),
        };
        let mut faults = self.unknown_assets(&inputs.design);
        let mut charge = match inputs.price(statement) {
            Ok(charge) => faults.finish().map(|()| charge)?,
            Err(more) => {
                faults.extend(more);
                return Err(faults.into());
            }
        };
        let contributions =
            inputs.with_job(statement, |job| self.contributions(job)).map_err(Refusal::Conflict)?;
        if !contributions.is_empty() {
            inputs.second_comer_payments =
                contributions.iter().map(|due| due.payment.clone()).collect();
            charge = inputs.price(statement)?;
        }
        let curtailment = self.curtailment_terms(at, &inputs, statement)?;
        let claim = self
            .claim_of(&inputs, &statement.figures, curtailment.as_ref())
            .filter(|_| quote.kind.is_offer());
        if let Some(claim) = &claim {
            self.ensure_room(at, claim)?;
        }
        ensure(
            charge.all_works.net <= Money::LIMIT,
            "An offer cannot be for more than £10 billion.",
        )?;
        Ok(Prepared { statement, inputs, charge, claim, contributions, curtailment })
    }

    /// Issues the offer that stands again, under changed names. No figure is worked out afresh.
    pub(super) fn restate(&mut self, at: At, inputs: OfferInputs) -> Step {
        let (quote, reference) = (&self[at], self.reference.clone());
        let unknown = || Faults::one("/statement", "is no longer known");
        let terms = quote.terms.as_ref().ok_or_else(unknown)?;
        let statement =
            reference.statements.exactly(&terms.statement, terms.version).ok_or_else(unknown)?;
        let prepared = Prepared {
            statement,
            charge: inputs.price(statement)?,
            inputs,
            claim: quote.claim.clone(),
            contributions: terms.contributions.clone(),
            curtailment: quote.curtailment.as_ref().map(|ledger| ledger.terms.clone()),
        };
        self.issue(at, prepared)
    }

    fn issue(&mut self, at: At, prepared: Prepared<'_>) -> Step {
        let (today, reference) = (self.today(), self.reference.clone());
        let statement = &prepared.statement.figures;
        let terms = prepared.terms(self, at);
        let roots = self.roots_of(prepared.claim.as_ref());

        let quote = &mut self[at];
        let is_revision = quote.status == Status::Offered;
        quote.category = prepared.charge.category;
        quote.application = prepared.inputs.application.clone();
        (quote.pending_change, quote.design_needs) = (None, Vec::new());
        quote.instalments.clear();
        quote.revision += 1;
        quote.curtailment = prepared.curtailment.clone().map(CurtailedConnection::new);
        (quote.claim, quote.roots) = (prepared.claim.clone(), roots);
        let detail = json!({ "revision": quote.revision, "price": terms.price });
        quote.terms = Some(terms);
        if is_revision {
            self.record(at, EventKind::Offered, detail);
        } else {
            quote.set_due_on(&reference.calendar);
            quote.late = quote.lateness(&reference, today);
            quote.valid_until = Some(calendar::days_after(today, statement.validity_days));
            let next = if quote.kind.is_offer() { Status::Offered } else { Status::Estimated };
            self.move_to(at, next, detail)?;
        }
        self.cut_validity_for(at, statement.interactive_validity_days);
        self.settle()?;
        self.invoice_on_issue(at, statement)?;
        let offer = prepared.into_offer(self, at)?;
        self.new.offers.push(offer);
        Ok(())
    }
}

impl Prepared<'_> {
    fn terms(&self, book: &Book, at: At) -> Terms {
        let (statement, kind) = (&self.statement.figures, book[at].kind);
        let connection = &self.inputs.application.connection;
        let fee = statement.offer_expenses(self.charge.category, connection.size());
        let on_acceptance = if kind == Kind::PocOffer {
            fee.on_acceptance_poc_only
        } else {
            fee.on_acceptance_all_works
        };
        Terms {
            statement: statement.name.clone(),
            version: self.statement.version,
            sample: statement.sample,
            price: kind.price(&self.charge),
            vat: VatMix::of(connection, statement),
            fee_on_issue: fee.on_issue,
            fee: fee.on_issue + on_acceptance,
            payment_days: statement.payment_days,
            staged_payments_above: statement.staged_payments_above,
            extra_inspection: statement.cic_charges(self.charge.category).extra_inspection,
            contributions: self.contributions.clone(),
            works: self.inputs.with_job(self.statement, |job| {
                WorksToRegister::of(job.design, &self.charge, &book.network, book.today())
            }),
        }
    }

    fn into_offer(self, book: &Book, at: At) -> Step<Offer> {
        let quote = &book[at];
        let plan = self.inputs.plan.as_ref().filter(|_| quote.kind == Kind::BudgetEstimate);
        let range = plan.map(|plan| {
            self.inputs.with_job(self.statement, |job| plan.range(job, |c| c.all_works))
        });
        let unstudied = plan.is_some_and(|plan| plan.asset.is_none()).then_some(NETWORK_UNSTUDIED);
        let notices: Vec<_> =
            [self.charge.statement.notice, unstudied].into_iter().flatten().collect();
        let unwritable =
            |error| Refusal::Conflict(format!("The offer cannot be written out: {error}."));
        Ok(Offer {
            quote_id: quote.id,
            revision: quote.revision,
            issued_on: book.today(),
            valid_until: quote.valid_until.unwrap_or(book.today()),
            price: quote.kind.price(&self.charge),
            range: range.transpose()?,
            notice: (!notices.is_empty()).then(|| notices.join(" ")),
            queue_on_issue: quote.queue.clone(),
            curtailment: self.curtailment,
            charge: to_raw_value(&self.charge).map_err(unwritable)?,
            inputs: to_raw_value(&self.inputs).map_err(unwritable)?,
        })
    }
}
