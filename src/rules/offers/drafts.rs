//! The service's own design: issued at once, or kept as a draft for ops to confirm.

use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::issuing::Prepared;
use super::{Book, Reach};
use crate::rules::charging::Design;
use crate::rules::design::{self, Brief, Study};
use crate::rules::facts::Facts;
use crate::rules::ledger::Claim;
use crate::rules::quote::{Attention, EventKind, Kind, Status};
use crate::rules::statement::{Category, Statement, Version};
use crate::values::{Code, Money, Prose, QuoteId, Refusal, Step, Voltage, ensure};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Confirmation {
    /// The draft's price that was read, before VAT. If it has moved since, the answer is 409.
    pub net: Option<Money>,
    pub reason: Option<Prose>,
}

struct Draft<'s> {
    study: Study,
    prepared: Option<Prepared<'s>>,
    /// What the application keeps from later ones while it waits (2.23, 2.29).
    hold: Option<Claim>,
}

impl Book {
    /// If no offer can be issued, the quote says what it needs.
    pub(super) fn issue_automatically(&mut self, id: QuoteId) -> Step {
        if self[id].kind == Kind::FeasibilityStudy {
            self[id].design_needs = vec!["A feasibility study is made by a designer.".into()];
            return Ok(());
        }
        let reference = self.reference.clone();
        let statement = self.statement(&reference, self[id].statement.as_deref())?;
        let Draft { mut study, prepared, hold } = self.draft(id, statement);
        if let Some(prepared) =
            prepared.filter(|_| study.needs.is_empty() || !self[id].kind.is_offer())
        {
            // The offer keeps these.
            (study.design, study.plan) = (None, None);
            self.new.studies.push((id, study));
            return self.issue(id, prepared);
        }
        let quote = &mut self[id];
        quote.design_needs.clone_from(&study.needs);
        if quote.status() == Status::AwaitingDesign {
            quote.may_be(
                study.candidates.iter().filter_map(|scheme| scheme.category),
                &reference.calendar,
            );
            quote.hold(hold);
        }
        self.new.studies.push((id, study));
        self.settle()
    }

    /// Designs an offer that stands afresh. Says whether a new one could be made with no person.
    pub(super) fn reprice(&mut self, id: QuoteId) -> Step<bool> {
        let reference = self.reference.clone();
        let Ok(statement) = self.statement(&reference, self[id].statement.as_deref()) else {
            return Ok(false);
        };
        let Draft { study, prepared, .. } = self.draft(id, statement);
        let Some(prepared) = prepared.filter(|_| study.needs.is_empty()) else { return Ok(false) };
        self.new.studies.retain(|(quote, _)| *quote != id);
        self.new.studies.push((id, Study { design: None, plan: None, ..study }));
        match self[id].signature() {
            Some(_) => self.propose_revision(id, prepared, statement)?,
            None => self.issue(id, prepared)?,
        }
        Ok(true)
    }

    /// The draft as it stands today, if the quote waits for a person.
    pub fn draft_for(&self, id: QuoteId) -> Step<Option<Study>> {
        let statement = self.statement(&self.reference, self[id].statement.as_deref())?;
        let waits = self[id].design_due_on().is_some() && self[id].kind != Kind::FeasibilityStudy;
        Ok(waits.then(|| self.draft(id, statement).study))
    }

    pub fn confirm(&mut self, id: QuoteId, confirmation: &Confirmation) -> Step {
        if self[id].pending_change().is_none() {
            self[id].status().allows("confirmed", &[Status::AwaitingDesign])?;
        }
        ensure(self[id].kind != Kind::FeasibilityStudy, "A feasibility study has no draft.")?;
        let reference = self.reference.clone();
        let statement = self.statement(&reference, self[id].statement.as_deref())?;
        let Draft { study, prepared, .. } = self.draft(id, statement);
        let no_draft =
            || Refusal::Conflict(format!("There is no draft to issue. {}", study.needs.join(" ")));
        let (prepared, price) = prepared.zip(study.price).ok_or_else(no_draft)?;
        ensure(
            confirmation.net.is_none_or(|read| read == price.net),
            format_args!("The draft now comes to {}, before VAT.", price.net),
        )?;
        self[id].attend(Attention::Confirmed);
        self.record(
            id,
            EventKind::Confirmed,
            json!({ "checked": study.needs, "reason": confirmation.reason }),
        );
        self.new.studies.push((id, Study { design: None, plan: None, ..study }));
        self.issue(id, prepared)
    }

    pub(super) fn facts<'a>(
        &'a self,
        id: QuoteId,
        statement: &'a Statement,
        by_hand: Option<&Design>,
    ) -> Facts<'a> {
        let quote = &self[id];
        let is_wanted =
            quote.latest_application().needs_records(quote.vouched.premises || by_hand.is_some());
        let facts =
            Facts::of(quote, statement, is_wanted.then(|| self.records_of(id)).flatten(), by_hand);
        facts.site.asset.iter().for_each(|asset| self.need(asset, Reach::Tally));
        facts
    }

    fn draft<'s>(&self, id: QuoteId, statement: &'s Version) -> Draft<'s> {
        let (quote, figures) = (&self[id], &statement.figures);
        let (mut facts, ledger) = (self.facts(id, figures, None), self.ledger());
        let load = facts.load();
        let chain_of = |asset: &Code| {
            let own =
                |room| if quote.is_conditional() { room } else { ledger.room_for(id, load, room) };
            Vec::from_iter(ledger.headroom(asset).into_iter().map(own))
        };
        let is_studied = !facts.connection.needs_only_notifying();
        let mut survey = is_studied
            .then(|| self.survey_with(Some(id), &facts.site, statement, chain_of))
            .flatten();
        let pin_doubt =
            if is_studied { self.doubt_about_pin(id, &facts, survey.as_mut()) } else { None };
        survey.iter().for_each(|_| facts.defer_to_models());
        let (Facts { connection, site, .. }, application) = (&facts, quote.latest_application());
        let named = site.asset.as_ref().map(chain_of).unwrap_or_default();
        let mut study = design::study(&Brief {
            connection,
            site,
            statement: figures,
            chain: &named,
            estimate: !quote.kind.is_offer(),
            survey: survey.as_ref(),
        });
        let chain =
            survey.as_ref().map_or(&named[..], |survey| survey.chain_for(study.plan.as_ref()));
        let mut untrusted = Vec::from_iter(pin_doubt.map(String::from));
        untrusted.extend(facts.untrusted(chain, study.design.as_ref()));
        let may_hold = untrusted.is_empty() && facts.may_hold(chain, self.today());
        study.needs.extend(untrusted.into_iter().chain(facts.doubts(chain, self.today())));
        if self.quotes.values().any(|other| facts.may_share_site_with(other)) {
            study.needs.push("Ops must check whether this is part of one site with another job close by, which has the same applicant or address.".into());
        }
        if let Some(design) =
            study.design.as_mut().filter(|_| connection.kind != application.connection.kind)
        {
            // So that it is still priced as generation if a designer sends it back.
            design.driven_by.get_or_insert(connection.kind.usual_direction());
        }
        let poc = study.plan.as_ref().map_or_else(
            || Category::expected(connection, figures).voltage(),
            |plan| plan.poc_voltage,
        );
        let prepared = if application.curtailable.is_some() {
            study.needs.push(
                "A designer sets a curtailable offer's end date and control equipment.".into(),
            );
            None
        } else if let Some(design) = self.designers_last(id) {
            study.needs.push("The draft is the designer's earlier design, unchanged.".into());
            (study.design, study.plan) = (Some(design.clone()), None);
            Some(self.prepare_by_hand(id, statement, design))
        } else {
            study
                .design
                .clone()
                .map(|design| self.prepare(id, statement, &facts, design, study.plan.clone()))
        };
        let prepared = prepared.transpose().unwrap_or_else(|refusal| {
            study.needs.push(format!("The draft design cannot be issued. {refusal}"));
            None
        });
        if prepared.as_ref().is_some_and(|prepared| prepared.counts_anothers) {
            study.needs.push(
                "Ops must confirm `connection.earlier_increases` (Schedule 22, 1.27).".into(),
            );
        }
        study.price = prepared.as_ref().map(|prepared| quote.kind.price(&prepared.charge));
        let waits = quote.kind.is_offer() && !study.needs.is_empty() && may_hold;
        // A job at an accepted offer's new substation takes nothing from the model's own.
        let designed_at = study.plan.as_ref().and_then(|plan| plan.asset.as_ref());
        let hold = chain.first().filter(|_| waits).map(|nearest| Claim {
            assets: self
                .network
                .chain(&self.asset_at(designed_at.unwrap_or(&nearest.asset.id), poc))
                .map(|asset| asset.id.clone())
                .collect(),
            load,
            placed: prepared.as_ref().and_then(Prepared::placed),
            is_small: poc == Voltage::Lv && connection.is_small_job(figures),
            ..Claim::default()
        });
        Draft { study, prepared, hold: hold.filter(|claim| ledger.could_fit(claim)) }
    }

    /// What a designer found on this site, which the service's own draft would know nothing of.
    fn designers_last(&self, id: QuoteId) -> Option<Design> {
        let (offered, now) = (
            self.stored
                .offered
                .as_ref()
                .filter(|offer| offer.quote_id == id)
                .and(self.offered())
                .filter(|offered| offered.plan.is_none())?,
            self[id].latest_application(),
        );
        let is_same_place = offered.application.is_same_site(now)
            && (now.site.designer.is_none()
                || now.site.designer == offered.application.site.designer)
            && offered.application.site.asset.is_none_or(|asset| Some(asset) == now.site.asset);
        offered.design.asset_ids().for_each(|asset| self.need(asset, Reach::Tally));
        is_same_place.then_some(Design { overrides_study: None, ..offered.design })
    }
}
