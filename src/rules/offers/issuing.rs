//! Pricing a design and issuing it as an offer or an estimate (2.8 to 2.14).

use std::collections::BTreeSet;

use jiff::Timestamp;
use serde_json::json;
use serde_json::value::to_raw_value;

use super::Book;
use crate::rules::calendar;
use crate::rules::charging::{Charge, Design};
use crate::rules::curtailment::CurtailmentTerms;
use crate::rules::design::Plan;
use crate::rules::facts::Facts;
use crate::rules::ledger::{Claim, Load, Placed, Standing};
use crate::rules::quote::{
    Application, Assumption, Attention, Kind, Offer, OfferInputs, Priced, Status, Terms,
};
use crate::rules::second_comers::{Contribution, Purpose, WorksToRegister};
use crate::rules::statement::{Condition, Version};
use crate::values::{
    Code, Direction, Faults, Kva, Money, Prose, QuoteId, Refusal, Step, Voltage, ensure, name_of,
};

const NETWORK_UNSTUDIED: &str =
    "No network asset was named, so this estimate allows nothing for reinforcement.";

/// An offer that is priced and known to fit, but not yet issued.
pub(super) struct Prepared<'a> {
    statement: &'a Version,
    inputs: OfferInputs,
    pub charge: Charge,
    assumptions: Vec<Assumption>,
    /// Another organisation's connection raises the price.
    pub counts_anothers: bool,
    claim: Option<Claim>,
    contributions: Vec<Contribution>,
    depends_on: Vec<QuoteId>,
    curtailment: Option<CurtailmentTerms>,
}

fn named_in(design: &Design) -> impl Iterator<Item = &Code> {
    design.assets.iter().chain(design.reinforces.iter().map(|upgrade| &upgrade.asset))
}

impl Book {
    /// Issues a designer's design. Where an offer stands and no change waits, it is a correction.
    pub fn design(&mut self, id: QuoteId, design: &Design, reason: Option<&Prose>) -> Step {
        use Status::*;
        let quote = &self[id];
        quote.status().allows(
            "given a design",
            &[AwaitingDesign, Offered, ConditionallyAccepted, AwaitingPayment, Accepted],
        )?;
        let is_correction = quote.design_due_on().is_none();
        let is_repeat = is_correction
            && reason.is_none()
            && quote.revised().is_none()
            && self.offered().is_some_and(|mut offered| {
                if design.assets.is_empty() {
                    offered.design.assets.clear();
                }
                offered.design == *design
            });
        ensure(
            !is_repeat,
            "The offer has this design already. To price it afresh, give a `reason`.",
        )?;
        self.reason = reason
            .cloned()
            .or_else(|| is_correction.then(|| Prose::own("The design was corrected.")));
        match self[id].signature() {
            Some(_) => self.offer_revision(id, self[id].application.clone(), design.clone()),
            None => self.issue_by_hand(id, design.clone()),
        }
    }

    pub(super) fn issue_by_hand(&mut self, id: QuoteId, design: Design) -> Step {
        let reference = self.reference.clone();
        let statement = self.statement(&reference, self[id].statement.as_deref())?;
        let prepared = self.prepare_by_hand(id, statement, design)?;
        self[id].attend(Attention::Studied);
        self.issue(id, prepared)
    }

    pub(super) fn prepare_by_hand<'s>(
        &self,
        id: QuoteId,
        statement: &'s Version,
        mut design: Design,
    ) -> Step<Prepared<'s>> {
        let facts = self.facts(id, &statement.figures, Some(&design));
        if design.assets.is_empty() {
            let named = facts.site.asset.clone();
            let vouched = named.clone().filter(|_| self[id].vouched.site);
            let nearest =
                vouched.or_else(|| self.substation_near(&facts.site, statement)).or(named);
            design.assets.extend(nearest.map(|asset| self.asset_at(&asset, design.poc_voltage)));
        }
        let (quote, prepared) = (&self[id], self.prepare(id, statement, &facts, design, None)?);
        if let Some(claim) = prepared.claim.as_ref().filter(|_| !quote.is_conditional()) {
            self.ledger().ensure_keeps_its_turn(&quote.entry_for(claim, Standing::Offered))?;
        }
        Ok(prepared)
    }

    pub(super) fn unknown_assets(&self, design: &Design) -> Faults {
        let mut faults = Faults::default();
        let relied_on =
            design.assets.iter().enumerate().map(|(i, id)| (format!("/design/assets/{i}"), id));
        let reinforced = design
            .reinforces
            .iter()
            .enumerate()
            .map(|(i, u)| (format!("/design/reinforces/{i}/asset"), &u.asset));
        for (at, id) in relied_on.chain(reinforced) {
            faults.require(self.network.0.contains_key(id), at, "is not in the asset register");
        }
        faults
    }

    /// Capacity is added only by works: the design's own, or those that an accepted offer has committed.
    fn capacity_from_nothing(&self, design: &Design) -> Faults {
        let mut faults = Faults::default();
        for (index, upgrade) in design.reinforces.iter().enumerate() {
            let Some(asset) = self.network.0.get(&upgrade.asset) else { continue };
            let level = asset.details.level;
            faults.require(
                design.reinforces_at(level) || asset.commitment(&upgrade.upgrade).is_some(),
                format_args!("/design/reinforces/{index}"),
                format_args!(
                    "adds capacity, but no work does: the design has no `reinforcement` item at the level `{}`",
                    name_of(&level)
                ),
            );
        }
        faults
    }

    /// The assets that a design loads or reinforces, with their ancestors.
    pub(super) fn assets_of(&self, design: &Design) -> BTreeSet<&Code> {
        self.network.with_ancestors(named_in(design))
    }

    /// An offer that is curtailable for good claims only its firm part, and has no reinforcement. One
    /// that is to become firm claims all that it will then need.
    pub(super) fn claim_of(
        &self,
        inputs: &OfferInputs,
        load: Load,
        curtailment: Option<&CurtailmentTerms>,
    ) -> Option<Claim> {
        let (connection, curtailable) = (inputs.connection(), inputs.application.curtailable);
        let mut claim = Claim {
            assets: self.assets_of(&inputs.design).into_iter().cloned().collect(),
            load,
            reinforces: inputs.design.reinforces.clone(),
            ..Claim::default()
        };
        if let Some(terms) = curtailment.filter(|_| curtailable.is_some_and(|asked| asked.enduring))
        {
            let [import_kva, export_kva] = Direction::BOTH.map(|side| {
                connection.increase(side)
                    - terms.side(side).map_or(Kva::ZERO, |side| side.curtailable_kva)
            });
            claim.load = Load {
                import_kva,
                export_kva,
                fault_level_mva: claim.load.fault_level_mva,
                ..Load::default()
            };
            claim.reinforces.clear();
        }
        (!claim.assets.is_empty()).then_some(claim)
    }

    /// The first asset at or above the nearest that a POC at this voltage would load.
    pub(super) fn asset_at(&self, nearest: &Code, poc: Voltage) -> Code {
        let first = self.network.chain(nearest).find(|asset| asset.details.level.lower() >= poc);
        first.map_or(nearest, |asset| &asset.id).clone()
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
                priced_as: None,
                region: application.premises.region.unwrap_or(statement.figures.region),
                applied_on: calendar::date_of(applied),
                design: design.clone(),
                plan: None,
                second_comer_payments: Vec::new(),
                expenses_waived: false,
                awaits_earlier_works: false,
                recorded_increase: None,
            };
            let found = inputs.price(statement).err().unwrap_or_default().into_vec();
            for fault in found.iter().filter(|fault| fault.pointer.starts_with("/design")) {
                faults.add(&fault.pointer, &fault.detail);
            }
        }
        faults
    }

    pub(super) fn prepare<'s>(
        &self,
        id: QuoteId,
        statement: &'s Version,
        facts: &Facts<'_>,
        design: Design,
        plan: Option<Plan>,
    ) -> Step<Prepared<'s>> {
        let quote = &self[id];
        let mut inputs = OfferInputs {
            application: quote.latest_application().clone(),
            priced_as: facts.priced_as(plan.as_ref().and_then(Plan::phases)),
            region: quote.region,
            applied_on: calendar::date_of(quote.dates().complete_at.unwrap_or(self.turn.now)),
            design,
            plan,
            second_comer_payments: Vec::new(),
            expenses_waived: quote.expenses.unnoticed,
            awaits_earlier_works: false,
            recorded_increase: None,
        };
        let side = inputs.design.driven_by.unwrap_or(facts.connection.kind.usual_direction());
        let (recorded, is_anothers) = facts.recorded_increase(side, inputs.applied_on).unzip();
        inputs.recorded_increase = recorded;
        let mut faults = self.unknown_assets(&inputs.design);
        faults.extend(inputs.earthing_faults());

        let mut charge = match inputs.price(statement) {
            Ok(charge) => faults.finish().map(|()| charge)?,
            Err(more) => {
                faults.extend(more);
                return Err(faults.into());
            }
        };
        // The terms of curtailment are worked out again below, as they quote a price that has these payments.
        let curtailment = self.curtailment_terms(id, &inputs, statement)?;
        let claim = self.claim_of(&inputs, facts.load(), curtailment.as_ref());
        let mut claim = claim.map(|claim| self.place(id, claim, &inputs, statement));
        let works =
            claim.as_ref().and_then(|claim| claim.placed.as_ref()).map(|placed| &placed.works);
        let depends_on = works.map(|works| self.hosts_of(works, Some(id))).unwrap_or_default();
        inputs.awaits_earlier_works =
            depends_on.iter().any(|&host| self[host].energised_on().is_none());
        claim.take_if(|_| !quote.kind.is_offer());
        let contributions = inputs
            .with_job(statement, |job| {
                let on_assets =
                    self.contributions(job, facts.load(), inputs.plan.as_ref(), Some(id))?;
                Ok([on_assets, self.shares_of_hosts(job, &depends_on)?].concat())
            })
            .map_err(Refusal::Conflict)?;
        if !contributions.is_empty() {
            inputs.second_comer_payments =
                contributions.iter().map(|due| due.payment.clone()).collect();
            charge = inputs.price(statement)?;
        }
        // It is shown only where it bears on the price.
        inputs.recorded_increase.take_if(|_| {
            contributions.iter().all(|due| due.purpose != Purpose::Upgrade)
                && charge.lines.iter().all(|line| line.apportionment.is_none())
        });
        let counts_anothers = inputs.recorded_increase.is_some() && is_anothers == Some(true);
        let curtailment = self.curtailment_terms(id, &inputs, statement)?;
        if let Some(claim) = &mut claim {
            claim.builds_on = facts.builds_on();
            if inputs.plan.is_none() {
                self.apply_override(id, claim, &inputs.design);
            }
            // The search that made a plan has only just studied it on its model.
            let placed = claim.placed.clone().filter(|_| inputs.plan.is_none());
            self.would_admit(
                id,
                &Claim { placed, ..claim.clone() },
                quote.standing().min(Standing::Offered),
            )?;
        }
        self.capacity_from_nothing(&inputs.design).finish()?;
        ensure(
            charge.all_works.net <= Money::LIMIT,
            "An offer cannot be for more than £10 billion.",
        )?;
        Ok(Prepared {
            statement,
            inputs,
            charge,
            assumptions: facts.assumptions(),
            counts_anothers,
            claim,
            contributions,
            depends_on,
            curtailment,
        })
    }

    /// Issues the offer that stands again, under changed names. No figure is worked out afresh.
    pub(super) fn reissue(&mut self, id: QuoteId, inputs: OfferInputs) -> Step {
        let (quote, reference) = (&self[id], self.reference.clone());
        let unknown = || Faults::one("/statement", "is no longer known");
        let terms = quote.terms().ok_or_else(unknown)?;
        let statement =
            reference.statements.exactly(&terms.statement, terms.version).ok_or_else(unknown)?;
        let prepared = Prepared {
            statement,
            charge: inputs.price(statement)?,
            counts_anothers: false,
            assumptions: self
                .stored
                .offered
                .iter()
                .flat_map(|offer| offer.assumptions.clone())
                .collect(),
            inputs,
            claim: quote.claim().cloned(),
            contributions: terms.contributions.clone(),
            depends_on: terms.depends_on.clone(),
            curtailment: quote.curtailment().map(|curtailed| curtailed.terms.clone()),
        };
        self.issue(id, prepared)
    }

    pub(super) fn issue(&mut self, id: QuoteId, prepared: Prepared<'_>) -> Step {
        let (reference, statement) = (self.reference.clone(), &prepared.statement.figures);
        let (priced, is_revision) = (prepared.priced(self, id), self[id].offer().is_some());
        if !self.is_applicants() {
            self[id].renamed = Default::default();
        }
        let detail = json!({ "revision": self[id].revision() + 1, "price": priced.terms.price });
        self.take(id, detail, |quote, now| quote.issue(priced, &reference, now))?;
        self.cut_validity_for(id, statement.interactive_validity_days)?;
        self.settle()?;
        self.invoice_on_issue(id, statement, is_revision)?;
        let offer = prepared.into_offer(self, id)?;
        self.new.offers.push(offer);
        Ok(())
    }
}

impl Prepared<'_> {
    pub fn named_assets(&self) -> Vec<Code> {
        named_in(&self.inputs.design).cloned().collect()
    }

    pub fn placed(&self) -> Option<Box<Placed>> {
        self.claim.as_ref()?.placed.clone()
    }

    pub fn priced(&self, book: &Book, id: QuoteId) -> Priced {
        Priced {
            application: self.inputs.application.clone(),
            category: self.charge.category,
            terms: self.terms(book, id),
            claim: self.claim.clone(),
            curtailment: self.curtailment.clone(),
            validity_days: self.statement.figures.validity_days,
        }
    }

    fn conditions(&self, kind: Kind) -> Vec<Condition> {
        self.inputs.conditions(kind, &self.charge, self.statement.figures.conditions())
    }

    fn terms(&self, book: &Book, id: QuoteId) -> Terms {
        let (statement, kind) = (&self.statement.figures, book[id].kind);
        let fee = self.inputs.with_job(self.statement, |job| job.offer_expenses().clone());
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
            priced_as: self.inputs.priced_as.clone(),
            fee_on_issue: fee.on_issue,
            fee: fee.on_issue + on_acceptance,
            payment_days: statement.payment_days,
            staged_payments_above: statement.staged_payments_above,
            extra_inspection: statement.cic_charges(self.charge.category).extra_inspection,
            contributions: self.contributions.clone(),
            depends_on: self.depends_on.clone(),
            conditions: Some(self.conditions(kind)),
            security: self.charge.security.as_ref().map(|security| security.amount),
            works: self.inputs.with_job(self.statement, |job| {
                WorksToRegister::of(job.design, &self.charge, &book.network, book.today())
            }),
        }
    }

    pub fn into_offer(self, book: &Book, id: QuoteId) -> Step<Offer> {
        let quote = &book[id];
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
            revision: quote.revision(),
            replaces_signed: quote.revised().map(|_| quote.standing_revision()),
            issued_on: book.today(),
            valid_until: quote
                .revised()
                .map(|revised| revised.valid_until)
                .or(quote.offer().map(|offer| offer.valid_until))
                .unwrap_or(book.today()),
            price: quote.kind.price(&self.charge),
            range: range.transpose()?,
            notice: (!notices.is_empty()).then(|| notices.join(" ")),
            conditions: Some(self.conditions(quote.kind)),
            assumptions: self.assumptions,
            earthing: self.inputs.earthing(&self.statement.figures),
            supply: self.inputs.supply(&self.statement.figures),
            queue_on_issue: quote.queue().to_vec(),
            curtailment: self.curtailment,
            charge: to_raw_value(&self.charge).map_err(unwritable)?,
            inputs: to_raw_value(&self.inputs).map_err(unwritable)?,
        })
    }
}
