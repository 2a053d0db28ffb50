//! A substation's model, as a constraint that offers draw on in turn.
//!
//! A load flow costs far more than a sum. So each claim stores its verdict, and is studied again only
//! when something that the verdict rested on has changed.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeMap;

use super::constraint::{Constraint, Fit, Queued};
use super::{Claim, Entry, Ledger, Placed, Standing, Verdict};
use crate::rules::mains::{Addition, Clash, Layout, Mains, Reinforcement, Rival, Standards, Works};
use crate::rules::statement::Statements;
use crate::values::{Code, Direction, Limit, QuoteId};

/// A study allows for this many conditional offers ahead. An offer that has this many ahead of it on
/// its own feeder is conditional without a study, so a long queue costs no more load flows than a short one.
const MOST_CONDITIONAL: usize = 20;

/// A version of a statement, and whether a claim is held only to the checks of release 0.2.0.
type HeldTo = ((Code, u32), bool);

pub(super) struct StudiedModel<'a> {
    mains: &'a Mains,
    statements: &'a Statements,
    accepted: Vec<Addition>,
    ahead: Vec<Rival>,
    /// One for each conditional job that has been drawn.
    clashes: Vec<Clash>,
    /// The claims that need no new study.
    pub known: BTreeMap<QuoteId, Fit>,
    /// Of some others, only whether they fit alone is still known.
    known_alone: BTreeMap<QuoteId, Fit>,
    /// The model with its accepted offers, for each version of a statement that a claim is held to.
    layouts: RefCell<BTreeMap<HeldTo, Layout<'a>>>,
}

fn standards_of<'s>(statements: &'s Statements, placed: &Placed) -> Option<Standards<'s>> {
    let figures = &statements.exactly(&placed.statement.0, placed.statement.1)?.figures;
    Some(Standards::of(figures)?.as_for(&placed.works))
}

impl StudiedModel<'_> {
    /// Nothing, if the claim cannot be studied.
    fn study(&self, entry: &Entry<'_>) -> Option<Fit> {
        let (placed, offer) = (entry.claim.placed.as_deref()?, entry.addition()?);
        let standards = standards_of(self.statements, placed)?;
        let mut layouts = self.layouts.borrow_mut();
        let layout = layouts
            .entry((placed.statement.clone(), standards.is_first_edition))
            .or_insert_with(|| Layout::new(self.mains, standards, &self.accepted, None));
        let behind = |ahead: &[Rival]| {
            let is_excused =
                (placed.is_overridden && ahead.is_empty()) || self.mains.includes(&offer);
            if is_excused { Ok(false) } else { layout.judge(ahead, &offer) }
        };
        let feeder = layout.feeder_of(&offer);
        let mut queuing = self.clashes.iter().filter(|clash| clash.concerns(&offer, feeder));
        let in_turn = queuing
            .nth(MOST_CONDITIONAL - 1)
            .map_or_else(|| behind(&self.ahead), |&clash| Err(clash));
        let alone = match self.known_alone.get(&entry.quote) {
            _ if in_turn.is_ok() => in_turn.ok(),
            Some(known) => known.fits_alone.then_some(known.needs_tolerance),
            None if self.ahead.is_empty() => None,
            None => behind(&[]).ok(),
        };
        let (clash, fits_alone, needs_tolerance) =
            (in_turn.err(), alone.is_some(), alone == Some(true));
        Some(Fit { clash, fits_alone, needs_tolerance, feeder })
    }
}

impl Constraint for StudiedModel<'_> {
    fn asset(&self) -> &Code {
        &self.mains.asset
    }

    fn binds(&self, claim: &Claim) -> bool {
        claim.is_on(self.mains)
    }

    /// Fewer premises or a smaller load on the same works ask for no more. A revision that gives up
    /// an override has to pass the study.
    fn is_raised(&self, new: &Claim, old: &Claim) -> bool {
        let (Some(now), Some(before)) = (&new.placed, &old.placed) else { return true };
        let premises = before.works.premises.min(now.works.premises);
        now.works != Works { premises, ..before.works.clone() }
            || new.load.with(old.load, Ord::max) != old.load
            || (before.is_overridden && !now.is_overridden)
    }

    /// A claim that cannot be studied does not fit.
    fn judge(&self, entry: &Entry<'_>) -> Fit {
        let clash = Some(Clash { direction: Direction::Import, feeder: None });
        let fit = self.known.get(&entry.quote).copied().or_else(|| self.study(entry));
        fit.unwrap_or(Fit { clash, fits_alone: false, needs_tolerance: false, feeder: None })
    }

    /// Two linked offers are for the same connection, so the first stands for both.
    fn draw(&mut self, job: &[Queued<'_>]) {
        let Some(&Queued { entry, fit: Fit { clash, .. }, .. }) = job.first() else { return };
        self.clashes.extend(clash);
        if clash.is_none() || self.clashes.len() <= MOST_CONDITIONAL {
            self.ahead.extend(entry.addition().map(|offer| Rival { offer, clash }));
        }
    }

    fn explain_refusal(&self, _: &Claim) -> String {
        format!(
            "With the accepted offers on it, the network of `{}` would be outside its limits. \
            A designer who knows better can issue a design with `design.overrides_study`.",
            self.asset()
        )
    }
}

impl<'a> Ledger<'a> {
    /// The claims on a network, in order of rank.
    fn placed_on(&self, mains: &Mains) -> Vec<Entry<'a>> {
        self.entries.iter().filter(|entry| entry.claim.is_on(mains)).copied().collect()
    }

    /// A model, and then the network of each new substation beside it that has a claim on it.
    pub fn networks<'m>(&self, mains: &'m Mains) -> Vec<Cow<'m, Mains>> {
        let mut networks = vec![Cow::Borrowed(mains)];
        for placed in self.entries.iter().filter_map(|entry| entry.claim.placed.as_deref()) {
            if placed.substation == mains.asset
                && !networks.iter().any(|known| known.carries(&placed.works))
            {
                networks.extend(mains.network_for(&placed.works));
            }
        }
        networks
    }

    /// A model with the accepted offers of every job but `own`, and with every stored verdict.
    pub(super) fn studied<'m>(&self, mains: &'m Mains, own: Option<QuoteId>) -> StudiedModel<'m>
    where
        'a: 'm,
    {
        let mut others = self.placed_on(mains);
        let stored = |entry: &Entry<'_>| Some((entry.quote, entry.verdict()?.fit()));
        let known = others.iter().filter_map(stored).collect();
        others.retain(|entry| entry.standing == Standing::Held && Some(entry.job) != own);
        let accepted = others.iter().filter_map(Entry::addition);
        StudiedModel {
            mains,
            statements: self.statements,
            accepted: accepted.filter(|offer| !mains.includes(offer)).collect(),
            ahead: Vec::new(),
            clashes: Vec::new(),
            known,
            known_alone: BTreeMap::new(),
            layouts: RefCell::default(),
        }
    }

    /// What a job is designed around: the accepted offers that a model does not have yet, and the live
    /// ones that `is_ahead` picks.
    pub fn others_on(
        &self,
        mains: &Mains,
        own: Option<QuoteId>,
        is_ahead: impl Fn(&Entry<'_>) -> bool,
    ) -> (Vec<Addition>, Vec<Rival>) {
        let mut model = self.studied(mains, own);
        self.queue_for(&mut model, |entry| Some(entry.job) != own && is_ahead(entry));
        (model.accepted, model.ahead)
    }

    /// Whether a claim fits a model if only the accepted offers are counted.
    pub fn fits_alone(&self, mains: &Mains, entry: &Entry<'_>) -> bool {
        let network =
            entry.claim.placed.as_ref().and_then(|placed| mains.network_for(&placed.works));
        network
            .and_then(|network| self.studied(&network, Some(entry.job)).study(entry))
            .is_some_and(|fit| fit.fits_alone)
    }

    /// The verdict and the places of each live claim on a model, whose claims were `before` when it was
    /// last studied.
    pub fn restudy(&self, mains: &Mains, before: &[Entry<'_>]) -> Vec<(QuoteId, Placed)> {
        let (now, mut model) = (self.placed_on(mains), self.studied(mains, None));
        let unchanged = now.iter().zip(before).take_while(|(now, was)| now.asks_the_same(was));
        let mut settled = unchanged.count();
        let held =
            |all: &[Entry<'_>]| all.iter().filter(|one| one.standing == Standing::Held).count();
        let mut earlier = before.iter();
        if held(&now) == held(before)
            && now.iter().all(|now| earlier.any(|was| was.asks_the_same(now)))
        {
            // Live claims have only left, which takes room from nobody.
            let is_clear =
                |entry: &&Entry<'_>| entry.verdict().is_none_or(|one| one.clashes[0].is_none());
            settled = settled.max(
                now.iter()
                    .take_while(|one| one.standing == Standing::Held || is_clear(one))
                    .count(),
            );
            model.known_alone = model.known.clone();
        }
        for entry in &now[settled..] {
            model.known.remove(&entry.quote);
        }
        let with_holds = self.queue_for(&mut model, |_| true);

        // Only a clash that comes after an application that waits could be that application's doing.
        (model.ahead, model.clashes) = (Vec::new(), Vec::new());
        let mut follows_a_hold = false;
        for &Queued { entry, fit, .. } in &with_holds {
            model.known_alone.insert(entry.quote, fit);
            match entry.verdict().filter(|_| model.known.contains_key(&entry.quote)) {
                Some(stored) => {
                    _ = model.known.insert(entry.quote, Fit { clash: stored.clashes[1], ..fit })
                }
                None if follows_a_hold && fit.clash.is_some() => {}
                None => _ = model.known.insert(entry.quote, fit),
            }
            follows_a_hold |= entry.standing == Standing::Waiting;
        }
        let offers_only = self.queue_for(&mut model, |entry| entry.standing != Standing::Waiting);

        let mut places =
            [&with_holds, &offers_only].map(|queue| super::queue::places_in(&model, queue));
        let clashes =
            BTreeMap::from_iter(offers_only.iter().map(|one| (one.entry.quote, one.fit.clash)));
        let judged = with_holds.iter().filter_map(|&Queued { entry, fit, .. }| {
            let clashes = [fit.clash, clashes.get(&entry.quote).copied().flatten()];
            let placed = Placed {
                verdict: Some(Verdict {
                    feeder: fit.feeder,
                    has_room: fit.fits_alone,
                    clashes,
                    needs_tolerance: fit.needs_tolerance,
                }),
                places: places.each_mut().map(|all| all.remove(&entry.quote).unwrap_or_default()),
                ..entry.claim.placed.as_deref()?.clone()
            };
            Some((entry.quote, placed))
        });
        judged.collect()
    }

    /// Reinforcement that an accepted offer brought, and that the others on a model still need now that
    /// it has ended. The model's claims were `before` when it was last studied.
    pub fn orphaned_reinforcement(
        &self,
        mains: &Mains,
        before: &[Entry<'_>],
    ) -> Vec<Reinforcement> {
        let committed = |entries: &[Entry<'_>]| {
            let held = entries.iter().filter(|entry| entry.standing == Standing::Held);
            let placed = held.filter_map(|entry| entry.claim.placed.as_deref());
            Vec::from_iter(placed.flat_map(|placed| placed.works.reinforcement.clone()))
        };
        let now = self.placed_on(mains);
        let (mut lost, kept) = (committed(before), committed(&now));
        lost.retain(|one| kept.iter().all(|other| other.change != one.change));
        let can_do_without = || {
            let standards = standards_of(self.statements, now.first()?.claim.placed.as_deref()?)?;
            let (accepted, live) = self.others_on(mains, None, |_| true);
            let live = Vec::from_iter(live.into_iter().map(|rival| rival.offer));
            Some(Layout::new(mains, standards, &accepted, None).holds(&live))
        };
        if lost.is_empty() || now.is_empty() || can_do_without() == Some(true) {
            Vec::new()
        } else {
            lost
        }
    }
}

impl Clash {
    /// Whether an offer on this feeder wants what is short.
    fn concerns(self, offer: &Addition, feeder: Option<usize>) -> bool {
        offer.load.wants(Limit::Thermal(self.direction)) && self.reaches(feeder)
    }
}
