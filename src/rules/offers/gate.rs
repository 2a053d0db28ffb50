//! Takes every claim that a step has changed through the ledger's gate, and keeps the studies of the
//! models up to date.
//!
//! [`Book::run`] ends with [`Book::pass_gate`], so a step cannot commit without it. No step checks
//! capacity by itself, though one may [ask beforehand](Book::would_admit) what the gate would say.

use std::collections::{BTreeMap, BTreeSet};

use jiff::Timestamp;
use serde_json::json;

use super::{Book, Reach, Turn};
use crate::rules::ledger::{Claim, Entry, Exception, Load, Placed, Standing};
use crate::rules::mains::{Mains, Reinforcement};
use crate::rules::quote::{Quote, Status};
use crate::values::{Code, QuoteId, Step};

/// Each quote's line in the ledger, as it was at some earlier point in the step.
#[derive(Clone, Default)]
pub(super) struct Snapshot(BTreeMap<QuoteId, Line>);

#[derive(Clone)]
struct Line {
    job: QuoteId,
    claim: Claim,
    standing: Standing,
    turn: (Option<Timestamp>, i64),
}

impl Snapshot {
    pub fn of<'q>(quotes: impl IntoIterator<Item = &'q Quote>) -> Self {
        let mut snapshot = Self::default();
        quotes.into_iter().for_each(|quote| snapshot.update(quote));
        snapshot
    }

    pub fn update(&mut self, quote: &Quote) {
        match quote.entry() {
            Some(Entry { job, claim, standing, turn, .. }) => {
                self.0.insert(quote.id, Line { job, claim: claim.clone(), standing, turn })
            }
            None => self.0.remove(&quote.id),
        };
    }

    pub fn forget(&mut self, quote: QuoteId) {
        self.0.remove(&quote);
    }

    fn entry(&self, quote: QuoteId) -> Option<Entry<'_>> {
        let &Line { job, ref claim, standing, turn } = self.0.get(&quote)?;
        Some(Entry {
            quote,
            job,
            reference: "",
            claim,
            standing,
            is_energised: false,
            is_joinable: false,
            turn,
        })
    }

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.0.keys().filter_map(|&quote| self.entry(quote))
    }
}

/// The claims on each substation's model, in order of rank.
fn by_model<'e>(entries: impl Iterator<Item = Entry<'e>>) -> BTreeMap<&'e Code, Vec<Entry<'e>>> {
    let mut models = BTreeMap::<_, Vec<_>>::new();
    for entry in entries {
        if let Some(placed) = &entry.claim.placed {
            models.entry(&placed.substation).or_default().push(entry);
        }
    }
    models.values_mut().for_each(|entries| entries.sort_by_key(Entry::rank));
    models
}

impl Book {
    /// Refuses the step if it has made a claim new or larger, and the claim does not fit.
    ///
    /// A claim that is sure of its capacity is checked first, before it can push any offer down a queue.
    /// Any other is checked by the verdict that it gets in its own turn.
    pub(super) fn pass_gate(&mut self) -> Step {
        self.requeue_returning();
        self.admit_changed(Standing::is_sure)?;
        self.restudy();
        self.admit_changed(|standing| !standing.is_sure())
    }

    /// An application that held nothing while it waited comes back with its Application Date. But later
    /// offers may have been signed meanwhile, and if that leaves a third job without room, it queues from now.
    fn requeue_returning(&mut self) {
        let waited = self.stored.quotes.iter().filter(|was| was.status() == Status::AwaitingDesign);
        let returning = waited.map(|was| was.id).filter(|&id| self.admitted.entry(id).is_none());
        for id in Vec::from_iter(returning) {
            let Some(entry) = self[id].entry() else { continue };
            if self.ledger().puts_another_behind(&entry, |asset| self.need(asset, Reach::Energised))
            {
                let Turn { now, order, .. } = self.turn;
                self[id].join_queues_from(now, order);
            }
        }
    }

    /// Endings and new facts always commit. This lets through a claim that one of those has changed.
    pub(super) fn excuse_from_gate(&mut self, id: QuoteId) {
        self.excuse_small_job(id);
        self.admitted.update(&self.quotes[&id]);
    }

    /// What the gate would say if a quote had this claim and this standing.
    pub(super) fn would_admit(&self, id: QuoteId, claim: &Claim, standing: Standing) -> Step {
        self.admit(&self[id].entry_for(claim, standing)).map(drop)
    }

    fn admit(&self, entry: &Entry<'_>) -> Step<Vec<Exception>> {
        let (ledger, claim) = (self.ledger(), entry.claim);
        // A claim that is not in the ledger yet may be what crowds an asset.
        if entry.standing.is_sure()
            && !self[entry.quote].entry().is_some_and(|own| own.asks_the_same(entry))
        {
            for asset in claim.assets.iter().filter_map(|asset| self.network.0.get(asset)) {
                let room = ledger.room(asset);
                if room.lacks(room.offered.plus(claim.load), &[]).is_some() {
                    self.need(&asset.id, Reach::Queue);
                }
            }
        }
        let mains = claim.placed.as_ref().and_then(|placed| self.model_of(&placed.substation));
        ledger.admit(entry, self.admitted.entry(entry.quote).as_ref(), mains.map(AsRef::as_ref))
    }

    fn admit_changed(&mut self, is_due: fn(Standing) -> bool) -> Step {
        let changed = self.matching(|quote| match (quote.entry(), self.admitted.entry(quote.id)) {
            (Some(now), before) => {
                is_due(now.standing) && before.is_none_or(|was| !now.asks_the_same(&was))
            }
            (None, before) => before.is_some(),
        });
        for id in changed {
            // An application that waits is promised nothing, and loses its hold if it has no room.
            let entry = self[id].entry().filter(|entry| entry.standing != Standing::Waiting);
            let exceptions = entry.map_or(Ok(Vec::new()), |entry| self.admit(&entry))?;
            let event = self.new.events.iter_mut().rfind(|event| event.quote_id == id);
            if let Some(event) = event.filter(|_| !exceptions.is_empty()) {
                event.detail["capacity_exceptions"] = json!(exceptions);
            }
            self.excuse_from_gate(id);
        }
        Ok(())
    }

    /// A small job never withdraws or demotes an offer above its own substation. So whatever it has come to
    /// hold there is excused to each offer that is queuing, and whatever it has given up is excused no more.
    fn excuse_small_job(&mut self, id: QuoteId) {
        let held = |entry: Option<Entry<'_>>| {
            let small =
                entry.filter(|entry| entry.standing == Standing::Held && entry.claim.is_small);
            small.map(|entry| (entry.claim.assets.clone(), entry.claim.load)).unwrap_or_default()
        };
        let ((assets_before, before), (assets, now)) =
            (held(self.admitted.entry(id)), held(self[id].entry()));
        // An asset whose spare figures have come to allow for the job has not been given anything back.
        let assets = if assets.is_empty() && !self[id].status().holds_capacity() {
            assets_before
        } else {
            assets
        };
        if now == before {
            return;
        }
        let crowded = Vec::from_iter(self.ledger().crowded().map(|asset| asset.id.clone()));
        for asset in
            assets.iter().filter_map(|id| self.network.0.get(id)).filter(|asset| !asset.is_local())
        {
            let live = self.quotes.values_mut().filter(|quote| quote.standing() != Standing::Held);
            for claim in live.filter_map(Quote::claim_mut).filter(|claim| claim.answers_to(asset)) {
                if crowded.contains(&asset.id) || claim.excused.contains_key(&asset.id) {
                    let excused = claim.excused.entry(asset.id.clone()).or_default();
                    *excused = excused.plus(now).minus(before).with(Load::default(), Ord::max);
                    claim.excused.retain(|_, load| *load != Load::default());
                }
            }
        }
    }

    pub(super) fn placed_mut(&mut self, id: QuoteId) -> Option<&mut Placed> {
        self[id].claim_mut()?.placed.as_deref_mut()
    }

    /// Brings every verdict and place on the models up to date. An applicant's change that would cost
    /// a later offer its room is a larger claim, and queues from now.
    fn restudy(&mut self) {
        let works_of = |entry: Option<Entry<'_>>| Some(entry?.claim.placed.as_ref()?.works.clone());
        let has_new_works = |&id: &QuoteId| {
            let now = self.quotes.get(&id).and_then(Quote::entry);
            works_of(self.studied.entry(id)).zip(works_of(now)).is_some_and(|(was, is)| was != is)
        };
        let acting = self.acting.as_ref().map(|(id, _)| *id);
        let Some(id) = acting.filter(|id| self.is_applicants() && has_new_works(id)) else {
            return self.study_changes();
        };
        let has_clash =
            |quote: &Quote| quote.entry().and_then(|entry| entry.verdict()?.clashes[0]).is_some();
        let clear = self.matching(|other| other.id != id && !has_clash(other));
        self.study_changes();
        if clear.into_iter().any(|other| has_clash(&self[other])) {
            let Turn { now, order, .. } = self.turn;
            self[id].join_queues_from(now, order);
            self.study_changes();
        }
    }

    fn study_changes(&mut self) {
        let snapshot = std::mem::take(&mut self.studied);
        let before = by_model(snapshot.entries());
        let stale = self.stale_models(&before);
        for substation in &stale {
            let Some(mains) = self.model_of(substation).cloned() else { continue };
            for network in self.ledger().networks(&mains) {
                let on_it = before
                    .get(substation)
                    .into_iter()
                    .flatten()
                    .filter(|one| one.claim.is_on(&network));
                self.restudy_network(&network, Vec::from_iter(on_it.copied()));
            }
        }
        self.studied = if stale.is_empty() { snapshot } else { Snapshot::of(self.quotes.values()) };
    }

    fn restudy_network(&mut self, mains: &Mains, mut before: Vec<Entry<'_>>) {
        let orphaned = self.ledger().orphaned_reinforcement(mains, &before);
        if !orphaned.is_empty() {
            self.hand_down(mains, &orphaned);
            before.clear();
        }
        for (id, judged) in self.ledger().restudy(mains, &before) {
            if let Some(placed) = self.placed_mut(id) {
                *placed = judged;
            }
        }
    }

    /// The substations whose claims have changed since they were `before`, or that have one with no verdict.
    fn stale_models(&self, before: &BTreeMap<&Code, Vec<Entry<'_>>>) -> BTreeSet<Code> {
        let now = by_model(self.quotes.values().filter_map(Quote::entry));
        let is_settled = |substation: &Code| {
            let (Some(was), Some(is)) = (before.get(substation), now.get(substation)) else {
                return false;
            };
            was.len() == is.len()
                && is.iter().zip(was).all(|(is, was)| {
                    is.asks_the_same(was)
                        && (is.standing == Standing::Held || is.verdict().is_some())
                })
        };
        before
            .keys()
            .chain(now.keys())
            .filter(|one| !is_settled(one))
            .map(|&one| one.clone())
            .collect()
    }

    /// Reinforcement outlives the accepted offer that brought it, if the others on its model need it.
    fn hand_down(&mut self, mains: &Mains, orphaned: &[Reinforcement]) {
        for id in self.matching(|quote| quote.claim().is_some_and(|claim| claim.is_on(mains))) {
            let was_admitted = self[id]
                .entry()
                .zip(self.admitted.entry(id))
                .is_some_and(|(now, was)| now.asks_the_same(&was));
            let Some(placed) = self.placed_mut(id) else { continue };
            for one in orphaned {
                if placed.works.changes().all(|own| *own != one.change) {
                    placed.works.reinforcement.push(one.clone());
                }
            }
            if was_admitted {
                self.excuse_from_gate(id);
            }
        }
    }
}
