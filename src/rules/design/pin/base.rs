//! A substation as a job finds it, and the full study of one scheme on it.

use std::cell::OnceCell;

use super::choices::Choices;
use crate::rules::mains::*;
use crate::values::Direction;

/// Of those on one model that are not conditional.
const MOST_LIVE: usize = 200;
/// How many states of the other offers' loads are sketched, beside the one that has them all on.
const MOST_LESSONS: usize = 6;

/// A substation with its accepted offers.
pub(super) struct Base<'a> {
    pub layout: Layout<'a>,
    outlets: Vec<Outlet>,
    /// As it is, and then with each size of each transformer.
    variants: Vec<Variant<'a>>,
}

/// The substation with one choice of transformer.
#[derive(Default)]
pub(super) struct Variant<'a> {
    change: OnceCell<Option<Change>>,
    sketch: OnceCell<Option<Sketch<'a>>>,
    /// Each state of the other offers' loads in which a scheme has failed its full study. Estimates are
    /// then made in that state too, so that like schemes are ruled out without a load flow.
    lessons: [OnceCell<(Scenario, Option<Sketch<'a>>)>; MOST_LESSONS],
}

/// Outlives a search, whose schemes borrow from it. One for each substation.
pub(super) type Bases<'a> = Vec<OnceCell<Result<Base<'a>, String>>>;

pub(super) struct Solved<'a> {
    pub case: Case<'a>,
    pub supply: usize,
}

impl<'a> Base<'a> {
    pub fn new(choices: &Choices<'a>, index: usize, outlets: Vec<Outlet>) -> Result<Self, String> {
        let substation = &choices.survey.substations[index];
        let network = format!("the network of `{}`", substation.mains.asset);
        if substation.mains.size() > Mains::MOST_BUSES {
            return Err(format!("{network} has more than 5,000 junctions and customers"));
        } else if substation.live.iter().filter(|one| one.clash.is_none()).count() >= MOST_LIVE {
            return Err(format!("{network} has 200 live offers already"));
        }
        let layout = Layout::new(&substation.mains, choices.standards, &substation.accepted, None);
        if layout.has_lost_an_offer {
            return Err(format!(
                "{network} has an accepted offer that is not on any main of its model"
            ));
        }
        let larger =
            substation.mains.transformers().count() * choices.standards.study.transformers.len();
        let base =
            Self { layout, outlets, variants: (0..=larger).map(|_| Variant::default()).collect() };
        match base.variant(0, None) {
            Some(_) => Ok(base),
            None => Err(format!("{network} has no solution, even without this job")),
        }
    }

    fn sketch(&self, variant: &Variant<'a>, scenario: &Scenario) -> Option<Sketch<'a>> {
        let mut layout = self.layout.clone();
        variant.change.get().into_iter().flatten().for_each(|change| layout.reinforce(change));
        Sketch::new(layout, &self.outlets, scenario)
    }

    /// `number` tells one change from another. Nothing, if there is no solution with it.
    pub fn variant(
        &self,
        number: usize,
        change: Option<Change>,
    ) -> Option<(&Variant<'a>, &Sketch<'a>)> {
        let variant = &self.variants[number];
        variant.change.get_or_init(|| change);
        let sketch = variant.sketch.get_or_init(|| self.sketch(variant, &Direction::Import.into()));
        Some((variant, sketch.as_ref()?))
    }

    /// Remembers the state of the loads in which a scheme has failed. Says whether that was news.
    pub fn learn(&self, variant: &Variant<'a>, scenario: &Scenario) -> bool {
        let Some(scenario) = self.layout.lesson_from(scenario) else { return false };
        let is_known =
            variant.lessons.iter().filter_map(OnceCell::get).any(|(known, _)| *known == scenario);
        match variant.lessons.iter().find(|lesson| lesson.get().is_none()) {
            Some(free) if !is_known => {
                free.set((scenario.clone(), self.sketch(variant, &scenario))).is_ok()
            }
            _ => false,
        }
    }

    /// The job solved with the design margins, or the first limit that it breaks.
    pub fn study(&self, job: &Addition) -> Result<Solved<'a>, Breach> {
        let mut solved = self.solve(job).ok_or(Measure::unsolved(Direction::Import))?;
        solved.case.judge(solved.supply, &[]).map(|_| solved)
    }

    pub fn solve(&self, job: &Addition) -> Option<Solved<'a>> {
        let mut layout = self.layout.clone();
        layout.keeps_margins = true;
        let supply = layout.add(job)?;
        Some(Solved { case: Case::new(layout)?, supply })
    }
}

impl<'a> Variant<'a> {
    pub fn lessons(&self) -> impl Iterator<Item = &Sketch<'a>> {
        self.lessons.iter().filter_map(|lesson| lesson.get()?.1.as_ref())
    }
}
