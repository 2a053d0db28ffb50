//! The queue on a substation's model: offers that each keep its limits, and would not all together.
//!
//! A load flow is dear beside a sum. So each claim keeps its verdict, and is studied again only when
//! something ahead of it has changed.

use std::collections::BTreeMap;

use super::{Book, Turn};
use crate::rules::ledger::{Claim, Entry, Placed, Standing, Verdict};
use crate::rules::mains::{Addition, Layout, Mains, Reinforcement, Rival, Standards};
use crate::rules::quote::Quote;
use crate::values::{Code, QuoteId, Step, ensure};

/// Conditional offers beyond this many are not allowed for in the study of a later one.
const MOST_CONDITIONAL: usize = 20;

/// All that a verdict rests on, of one claim.
#[derive(Clone, PartialEq)]
struct Line {
    quote: QuoteId,
    job: QuoteId,
    standing: Standing,
    offer: Addition,
}

/// For each substation, in order of rank.
#[derive(Default)]
pub(super) struct Lines(BTreeMap<Code, Vec<Line>>);

impl Lines {
    pub fn of<'q>(quotes: impl IntoIterator<Item = &'q Quote>) -> Self {
        let placed = quotes
            .into_iter()
            .filter_map(|quote| Some((quote, quote.entry()?, quote.claim()?.placed.as_ref()?)));
        let (mut placed, mut lines) = (Vec::from_iter(placed), Self::default());
        placed.sort_by_key(|(_, entry, _)| entry.rank());
        for (quote, Entry { job, standing, claim, .. }, placed) in placed {
            let offer = Addition {
                reference: quote.reference.clone(),
                works: placed.works.clone(),
                load: claim.load,
            };
            lines.0.entry(placed.substation.clone()).or_default().push(Line {
                quote: quote.id,
                job,
                standing,
                offer,
            });
        }
        lines
    }

    fn on(&self, substation: &Code) -> &[Line] {
        self.0.get(substation).map_or(&[], Vec::as_slice)
    }
}

/// The accepted offers that a model does not have yet.
fn accepted<'l>(lines: impl IntoIterator<Item = &'l Line>, mains: &Mains) -> Vec<Addition> {
    let held =
        lines.into_iter().filter(|line| line.standing == Standing::Held).map(|line| &line.offer);

    held.filter(|offer| !mains.includes(offer)).cloned().collect()
}

impl Book {
    fn placed(&self, id: QuoteId) -> Option<&Placed> {
        self[id].claim()?.placed.as_deref()
    }

    pub(super) fn placed_mut(&mut self, id: QuoteId) -> Option<&mut Placed> {
        self[id].claim_mut()?.placed.as_deref_mut()
    }

    fn standards_of(&self, placed: &Placed) -> Option<Standards<'_>> {
        Standards::of(
            &self.reference.statements.exactly(&placed.statement.0, placed.statement.1)?.figures,
        )
    }

    /// The live ones, with two linked offers as one.
    fn rivals<'l>(
        &self,
        lines: impl IntoIterator<Item = &'l Line>,
        without_holds: bool,
    ) -> Vec<Rival> {
        let counts = |line: &&Line| {
            line.standing != Standing::Held
                && !(without_holds && line.standing == Standing::Waiting)
        };
        let mut jobs = std::collections::BTreeSet::new();
        let clash =
            |line: &Line| self.placed(line.quote)?.verdict?.clashes[usize::from(without_holds)];
        let mut conditional = 0;
        let rivals =
            lines.into_iter().filter(counts).filter(|line| jobs.insert(line.job)).filter_map(
                |line| {
                    conditional += usize::from(clash(line).is_some());
                    (clash(line).is_none() || conditional <= MOST_CONDITIONAL)
                        .then(|| Rival { offer: line.offer.clone(), clash: clash(line) })
                },
            );
        rivals.collect()
    }

    /// The accepted offers on a model, and the live ones that come before a quote. With no quote, all do.
    pub(super) fn others_on(
        &self,
        mains: &Mains,
        id: Option<QuoteId>,
    ) -> (Vec<Addition>, Vec<Rival>) {
        let lines = Lines::of(self.quotes.values());
        let others = || {
            lines
                .on(&mains.asset)
                .iter()
                .filter(|line| id.is_none_or(|id| line.job != self[id].job()))
        };
        let is_ahead = |line: &&Line| {
            line.standing == Standing::Promised
                || id.is_none_or(|id| self[line.quote].turn() < self[id].turn())
        };
        (accepted(others(), mains), self.rivals(others().filter(is_ahead), false))
    }

    /// Whether works keep the limits with the accepted offers, and then with those ahead too.
    pub(super) fn fits_model(&self, id: QuoteId, claim: &Claim, behind_others: bool) -> bool {
        let fits = || {
            let placed = claim.placed.as_deref()?;
            let mains = self.model_of(&placed.substation)?;
            let (accepted, mut ahead) = self.others_on(mains, Some(id));
            ahead.retain(|_| behind_others);
            let offer = Addition {
                reference: self[id].reference.clone(),
                works: placed.works.clone(),
                load: claim.load,
            };
            let is_excused = (placed.is_vouched && ahead.is_empty()) || mains.includes(&offer);
            let layout = Layout::new(mains, self.standards_of(placed)?, &accepted, None);
            Some(is_excused || layout.clash(&ahead, &offer).is_none())
        };
        fits().unwrap_or(true)
    }

    pub(super) fn ensure_fits_model(
        &self,
        id: QuoteId,
        claim: &Claim,
        behind_others: bool,
    ) -> Step {
        ensure(
            self.fits_model(id, claim, behind_others),
            "With the other offers on it, the network would be outside its limits.",
        )
    }

    /// Brings every verdict and place on the models up to date. An applicant's change that would cost
    /// a later offer its room is a larger claim, and queues from now.
    pub(super) fn restudy(&mut self) {
        let has_clash =
            |book: &Self, id| book.placed(id).and_then(|one| one.verdict?.clashes[0]).is_some();
        let acting = self.acting.as_ref().map(|(id, _)| *id).filter(|_| self.is_applicants());
        let has_new_works = |line: &&Line| {
            Some(line.quote) == acting
                && self.placed(line.quote).is_some_and(|now| now.works != line.offer.works)
        };
        let changed = self.studied.0.values().flatten().find(has_new_works).map(|line| line.quote);
        let clear =
            changed.map(|id| self.matching(|other| other.id != id && !has_clash(self, other.id)));
        self.study_changes();
        if let Some(id) =
            changed.filter(|_| clear.iter().flatten().any(|&other| has_clash(self, other)))
        {
            let Turn { now, order, .. } = self.turn;
            self[id].join_queues_from(now, order);
            self.study_changes();
        }
    }

    fn study_changes(&mut self) {
        let now = Lines::of(self.quotes.values());
        let before = std::mem::take(&mut self.studied);
        let mut has_inherited = false;
        for substation in std::collections::BTreeSet::from_iter(before.0.keys().chain(now.0.keys()))
        {
            let (was, is) = (before.on(substation), now.on(substation));
            let has_verdict = |line: &Line| {
                line.standing == Standing::Held
                    || self.placed(line.quote).is_some_and(|one| one.verdict.is_some())
            };
            let settled =
                was.iter().zip(is).take_while(|(was, is)| was == is && has_verdict(is)).count();
            if settled == was.len().max(is.len()) {
                continue;
            }
            let Some(mains) = self.model_of(substation).cloned() else { continue };
            if self.hand_down_reinforcement(&mains, was, is) {
                has_inherited = true;
                is.iter().for_each(|line| {
                    _ = self.placed_mut(line.quote).map(|placed| placed.verdict = None)
                });
                continue;
            }
            for at in (settled..is.len()).filter(|&at| is[at].standing != Standing::Held) {
                let verdict = self.verdict(&mains, &is[..at], &is[at]);
                self.placed_mut(is[at].quote)
                    .into_iter()
                    .for_each(|placed| placed.verdict = verdict);
            }
            self.give_places(substation, is);
        }
        self.studied = now;
        if has_inherited {
            self.study_changes();
        }
    }

    fn verdict(&self, mains: &Mains, before: &[Line], line: &Line) -> Option<Verdict> {
        let placed = self.placed(line.quote)?;
        let layout = Layout::new(mains, self.standards_of(placed)?, &accepted(before, mains), None);
        let [all, offers] = [false, true].map(|without_holds| {
            self.rivals(before.iter().filter(|other| other.job != line.job), without_holds)
        });
        let behind = |ahead: &[Rival]| {
            if placed.is_vouched && ahead.is_empty() {
                None
            } else {
                layout.clash(ahead, &line.offer)
            }
        };
        let clash = behind(&all);
        Some(Verdict {
            feeder: layout.feeder_of(&line.offer),
            has_room: clash.is_none() || (!all.is_empty() && behind(&[]).is_none()),
            clashes: [
                clash,
                clash.and_then(|_| if offers.len() == all.len() { clash } else { behind(&offers) }),
            ],
        })
    }

    fn give_places(&mut self, substation: &Code, lines: &[Line]) {
        let live = lines.iter().filter(|line| line.standing != Standing::Held);
        let live = Vec::from_iter(live.filter_map(|line| {
            Some((self[line.quote].entry()?, self.placed(line.quote)?.verdict?))
        }));
        let [with, without] =
            [false, true].map(|without_holds| Placed::queue(substation, &live, without_holds));
        let quotes = Vec::from_iter(live.iter().map(|(entry, _)| entry.quote));
        for (id, places) in quotes.into_iter().zip(with.into_iter().zip(without)) {
            self.placed_mut(id)
                .into_iter()
                .for_each(|placed| placed.places = places.clone().into());
        }
    }

    /// Reinforcement outlives the accepted offer that brought it, if the others need it. Says whether any did.
    fn hand_down_reinforcement(&mut self, mains: &Mains, was: &[Line], is: &[Line]) -> bool {
        let committed = |lines: &[Line]| -> Vec<Reinforcement> {
            let held = lines.iter().filter(|line| line.standing == Standing::Held);
            held.flat_map(|line| line.offer.works.reinforcement.clone()).collect()
        };
        let (mut lost, kept) = (committed(was), committed(is));
        lost.retain(|one| kept.iter().all(|other| other.change != one.change));
        let is_needed = || {
            let standards = self.standards_of(self.placed(is.first()?.quote)?)?;
            let live = Vec::from_iter(self.rivals(is, false).into_iter().map(|rival| rival.offer));
            Some(!Layout::new(mains, standards, &accepted(is, mains), None).holds(&live))
        };
        if lost.is_empty() || is_needed() != Some(true) {
            return false;
        }
        for line in is {
            let Some(placed) = self.placed_mut(line.quote) else { continue };
            for one in &lost {
                let is_new = placed.works.changes().all(|own| *own != one.change);
                placed.works.reinforcement.extend(is_new.then(|| one.clone()));
            }
        }
        true
    }
}
