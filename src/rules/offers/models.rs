//! Designing on the substations' models, and reading their capacity.

use std::sync::Arc;

use serde_json::json;

use super::{Book, Reach};
use crate::rules::charging::{Connection, Design};
use crate::rules::design::{Site, Substation, Survey};
use crate::rules::facts::Facts;
use crate::rules::flow::Point;
use crate::rules::ledger::{
    CapacityCheck, CapacityQuestion, Claim, Headroom, MainCapacity, Placed, Standing,
};
use crate::rules::mains::{Addition, Area, Layout, Mains, OutsideLimits, Rival, Standards, Works};
use crate::rules::quote::{EventKind, OfferInputs, Quote};
use crate::rules::statement::Version;
use crate::values::{Code, Faults, Level, QuoteId, Refusal, Step, Voltage};

const MOST_MAPPED_BUSES: usize = 20_000;

pub struct MappedLength {
    pub line: Vec<Point>,
    pub capacity: MainCapacity,
}

impl Book {
    /// Nothing, unless a modelled main is within reach. `chain` gives a substation's, as the job is to see it.
    pub(super) fn survey_with<'a>(
        &'a self,
        id: Option<QuoteId>,
        site: &Site,
        statement: &Version,
        chain: impl Fn(&Code) -> Vec<Headroom<'a>>,
    ) -> Option<Survey<'a>> {
        let (centre, standards) = (site.centre()?, Standards::of(&statement.figures)?);
        let about = self.surroundings(centre)?;
        let reach = Survey::reach(site, standards.policy);
        let widen = move |is_wanted: &dyn Fn(f64) -> bool| {
            let wanted = about.substations.iter().filter(|(_, metres)| is_wanted(*metres));
            wanted.for_each(|(substation, _)| self.need(substation, Reach::Model));
        };
        let mut near = Vec::new();
        for mains in about
            .substations
            .iter()
            .filter_map(|(substation, _)| self.stored.models.get(substation))
        {
            let networks = self.networks_to_join(mains, id, chain(&mains.asset));
            let networks =
                Vec::from_iter(networks.filter_map(|one| Some((one.metres_from(centre)?, one))));
            if networks.iter().any(|(metres, _)| *metres <= reach) {
                near.extend(networks);
            }
        }
        near.sort_by(|a, b| a.0.total_cmp(&b.0));
        // An accepted offer's main may reach well beyond its model, so with nothing in reach all are read.
        widen(&|metres| {
            near.first().is_none_or(|(nearest, _)| metres <= nearest.max(Mains::PREMISES_METRES))
        });
        let substations = Vec::from_iter(near.into_iter().map(|(_, substation)| substation));
        (!substations.is_empty()).then(|| Survey {
            reference: id.map_or("new", |id| &self[id].reference),
            statement_version: statement.version,
            streets: &about.streets,
            widen: Box::new(widen),
            substations,
        })
    }

    /// A model, and each new substation beside it that an accepted offer is to build.
    fn networks_to_join<'a>(
        &'a self,
        mains: &'a Mains,
        id: Option<QuoteId>,
        chain: Vec<Headroom<'a>>,
    ) -> impl Iterator<Item = Substation<'a>> {
        self.ledger().networks(mains).into_iter().filter_map(move |mains| {
            let ((accepted, live), is_new) =
                (self.others_on(&mains, id), mains.new_substation.is_some());
            let chain =
                chain.get(usize::from(is_new)..).filter(|chain| !chain.is_empty())?.to_vec();
            let is_there = !is_new
                || accepted.iter().any(|offer| offer.builds_substation() && offer.is_joinable);
            is_there.then_some(Substation { mains, chain, accepted, live })
        })
    }

    /// The accepted offers on a model, and the live ones that come before a quote. With no quote, all do.
    fn others_on(&self, mains: &Mains, id: Option<QuoteId>) -> (Vec<Addition>, Vec<Rival>) {
        let own = id.map(|id| &self[id]);
        self.ledger().others_on(mains, own.map(Quote::job), |other| {
            other.standing.is_sure() || own.is_none_or(|own| other.turn < own.turn())
        })
    }

    pub fn survey(
        &self,
        id: Option<QuoteId>,
        site: &Site,
        statement: &Version,
    ) -> Option<Survey<'_>> {
        let ledger = self.ledger();
        self.survey_with(id, site, statement, |substation| ledger.headroom(substation))
    }

    /// Holds a job's pin to what the operator knows, and says why ops must confirm it, if they must. Premises
    /// on the register are designed only on the register's substation, so `survey` loses any other.
    pub(super) fn doubt_about_pin(
        &self,
        id: QuoteId,
        facts: &Facts<'_>,
        survey: Option<&mut Survey<'_>>,
    ) -> Option<&'static str> {
        let about =
            self.stored.surroundings.iter().find(|about| Some(about.pin) == facts.site.centre())?;
        let registered = facts.registered_asset().and_then(|asset| {
            self.need(asset, Reach::Tally);
            self.network.chain(asset).find(|asset| asset.details.level == Level::HvLvSubstation)
        });
        let has_model = registered.is_some_and(|asset| self.model_of(&asset.id).is_some());
        let is_registered =
            |one: &Substation<'_>| registered.is_none_or(|asset| one.mains.asset == asset.id);
        match survey {
            Some(survey) if survey.substations.iter().any(is_registered) => {
                survey.substations.retain(is_registered);
                None
            }
            None if !has_model && self[id].vouched.site => None,
            None if !has_model && about.is_wholly_modelled => {
                Some("Ops must confirm `site.location`. The area is wholly modelled, and has no main in reach of it.")
            }
            None if !has_model => (!about.substations.is_empty() && !facts.site.cable.is_empty()).then_some(
                "Ops must confirm `site.cable`. The network about `site.location` is modelled, and has no main in reach.",
            ),
            _ => Some("Ops must confirm `site.location`. It is not within reach of the substation that the register gives for these premises."),
        }
    }

    /// What is outside the current statement's limits on a substation's model, with its accepted offers.
    pub fn outside_limits(&self, substation: &Code) -> Vec<OutsideLimits> {
        let found = || {
            let mains =
                self.model_of(substation).filter(|mains| mains.size() <= Mains::MOST_BUSES)?;
            let standards = Standards::of(&self.statement(&self.reference, None).ok()?.figures)?;
            let (accepted, _) = self.ledger().others_on(mains, None, |_| false);
            Some(Layout::new(mains, standards, &accepted, None).outside_limits())
        };
        found().unwrap_or_default()
    }

    /// The substation whose main is nearest.
    pub(super) fn substation_near(&self, site: &Site, statement: &Version) -> Option<Code> {
        Some(self.survey(None, site, statement)?.existing().next()?.mains.asset.clone())
    }

    /// Completes a claim: says whether it is a small job, and puts it on its substation's model if its site
    /// has a location.
    pub(super) fn place(
        &self,
        id: QuoteId,
        mut claim: Claim,
        inputs: &OfferInputs,
        statement: &Version,
    ) -> Claim {
        let cited = (statement.figures.name.clone(), statement.version);
        claim.is_small = inputs.application.curtailable.is_none()
            && inputs.design.is_small_job(inputs.connection(), &statement.figures);
        if let Some(old) = self[id].claim().filter(|_| self[id].status().is_live()) {
            claim.excused.clone_from(&old.excused);
        }
        match &inputs.plan {
            Some(plan) => claim.placed = plan.placed(cited).map(Box::new),
            None => {
                let site = &inputs.application.site;
                claim.placed = self
                    .place_by_hand(
                        id,
                        &claim,
                        (inputs.connection(), site),
                        &inputs.design,
                        statement,
                    )
                    .map(Box::new);
            }
        }
        claim
    }

    /// Marks a designer's claim as let past the study, if it fails the study and its design overrides that.
    ///
    /// A design also overrides the study by pricing reinforcement that the model does not have, since the
    /// service cannot tell what those works would mend.
    pub(super) fn apply_override(&self, id: QuoteId, claim: &mut Claim, design: &Design) {
        let Some(placed) = claim.placed.as_deref() else { return };
        let Some(mains) = self.model_of(&placed.substation) else { return };
        let is_unmodelled = |level| placed.works.changes().all(|change| change.level() != level);
        let has_unmodelled_works = [Level::LvNetwork, Level::HvLvSubstation]
            .into_iter()
            .any(|level| design.reinforces_at(level) && is_unmodelled(level));
        let is_overridden = (design.overrides_study.is_some() || has_unmodelled_works)
            && !self.ledger().fits_alone(mains, &self[id].entry_for(claim, Standing::Offered));
        if let Some(placed) = &mut claim.placed {
            placed.is_overridden = is_overridden;
        }
    }

    /// A designer's design says what it costs, and not where it goes. So it is taken to be the works
    /// that the quote had, less any reinforcement at a level where it has none, or else a load on the nearest main.
    fn place_by_hand(
        &self,
        id: QuoteId,
        claim: &Claim,
        (connection, site): (&Connection, &Site),
        design: &Design,
        statement: &Version,
    ) -> Option<Placed> {
        let cited = (statement.figures.name.clone(), statement.version);
        // Works at a new substation stay there, unless the design puts the job on the model after all.
        let had = self[id].claim().and_then(|claim| claim.placed.as_deref());
        if let Some(had) =
            had.filter(|had| had.works.new_substation.is_some() && !claim.loads(&had.substation))
        {
            let (builds, is_same_site) = (
                design.quantities.and_then(|all| all.substations) != Some(0),
                site.pin() == Some(had.works.premises_at),
            );
            let works = Works {
                premises: had.works.premises.min(connection.exit_points()),
                ..had.works.clone()
            };
            return (is_same_site && (builds || design.poc_voltage == Voltage::Lv))
                .then(|| Placed::new(had.substation.clone(), works, cited));
        }
        let survey =
            self.survey(Some(id), site, statement).filter(|_| design.poc_voltage == Voltage::Lv)?;
        let substation = survey.existing().find(|one| claim.loads(&one.mains.asset));
        (survey.widen)(&|_| substation.is_none());
        let substation = substation?;
        let bare = substation.place(connection, site, Standards::of(&statement.figures)?)?;
        let had = had.filter(|had| {
            let works = &had.works;
            had.substation == substation.mains.asset
                && works.new_substation.is_none()
                && site.designer == self[id].application.site.designer
                && (works.premises_at, works.premises, works.phases_each)
                    == (bare.premises_at, bare.premises, bare.phases_each)
        });
        let mut works =
            had.map_or(bare.clone(), |had| Works { peak_kva: bare.peak_kva, ..had.works.clone() });
        works.reinforcement.retain(|one| design.reinforces_at(one.change.level()));
        Some(Placed::new(substation.mains.asset.clone(), works, cited))
    }

    /// Studies a substation's live offers on a new version of its model. `includes` has the references
    /// of accepted offers that it has built in.
    pub fn remodel(&mut self, mains: Arc<Mains>, includes: &[&str]) -> Step {
        let substation = mains.asset.clone();
        self.model_of(&substation);
        self.stored.models.insert(substation.clone(), mains);
        let on_it = self.matching(|quote| {
            quote
                .claim()
                .and_then(|claim| claim.placed.as_ref())
                .is_some_and(|one| one.substation == substation)
        });
        for reference in includes {
            let is_named = |id: &&QuoteId| {
                self[**id].reference.eq_ignore_ascii_case(reference)
                    && self[**id].status().holds_capacity()
            };
            let unknown = || {
                Faults::one(
                    "/includes",
                    format_args!(
                        "has `{reference}`, which is no accepted offer that waits to be in this model"
                    ),
                )
            };
            let id = *on_it.iter().find(is_named).ok_or_else(unknown)?;
            self[id].leave_model();
            self.record(
                id,
                EventKind::CapacityRecorded,
                json!({ "asset": substation, "in_model": true }),
            );
        }
        // Every claim is studied afresh. The version has their reinforcement too, so nobody is to inherit it.
        for id in on_it {
            self.studied.forget(id);
        }
        self.settle()
    }

    pub fn check_capacity(&self, question: &CapacityQuestion) -> Step<CapacityCheck> {
        let (pin, statement) = (question.pin()?, self.statement(&self.reference, None)?);
        let site = Site { location: pin.map(crate::rules::mains::Location::of), ..Site::default() };
        let on_model = || {
            let (survey, standards) =
                (self.survey(None, &site, statement)?, Standards::of(&statement.figures)?);
            let Substation { mains, chain, accepted, live } = survey.existing().next()?;
            let (joint, layout) =
                (mains.nearest(pin?)?, Layout::new(mains, standards, accepted, None));
            let rooms = [&live[..], &[]].map(|live| layout.rooms(&[joint], live)[0]);
            Some(question.answer_on((chain, statement.figures.small_jobs()), pin?, joint.at, rooms))
        };
        let chain = || question.asset.iter().flat_map(|asset| self.ledger().headroom(asset));
        Ok(on_model().unwrap_or_else(|| {
            question.answer(&Vec::from_iter(chain()), statement.figures.small_jobs())
        })?)
    }

    /// Each length of these substations' mains that is in an area.
    pub fn capacity_map(&self, substations: &[Code], area: Area) -> Step<Vec<MappedLength>> {
        let figures = &self.statement(&self.reference, None)?.figures;
        let standards = Standards::of(figures).ok_or_else(|| {
            Refusal::Conflict(format!(
                "The statement `{}` has no `network_study`, to work out capacity by.",
                figures.name
            ))
        })?;
        let (ledger, mut lengths) = (self.ledger(), Vec::new());
        let models = substations.iter().filter_map(|substation| self.model_of(substation));
        let models = Vec::from_iter(models.filter(|mains| mains.size() <= Mains::MOST_BUSES));
        if models.iter().map(|mains| mains.size()).sum::<usize>() > MOST_MAPPED_BUSES {
            return Err(Faults::one(
                "/bbox",
                "has more than 20,000 junctions and customers in it: ask for a smaller area",
            )
            .into());
        }
        for mains in models {
            let ((accepted, live), upstream) = (
                self.others_on(mains, None),
                MainCapacity::upstream(&ledger.headroom(&mains.asset), figures.small_jobs()),
            );
            let mapped = Layout::new(mains, standards, &accepted, None)
                .map(&live)
                .into_iter()
                .filter(|(line, _)| area.meets(line));
            lengths.extend(mapped.map(|(line, room)| MappedLength {
                line,
                capacity: MainCapacity::new(&mains.asset, room, upstream),
            }));
        }
        Ok(lengths)
    }
}
