//! Which parts of a way an overlay covers.

use std::ops::Range;

use super::layout::improves_on;
use super::{Stretch, Way, real};
use crate::rules::statement::StandardCable;

impl Way<'_> {
    /// How many spans it has. A *run* is a range of them.
    pub fn spans(&self) -> usize {
        self.spans.len() - 1
    }

    fn lengths_in(&self, run: Range<usize>) -> &[(usize, Stretch)] {
        let ends = self.spans.get(run.start).zip(self.spans.get(run.end));
        ends.and_then(|(&start, &end)| self.lengths.get(start..end)).unwrap_or_default()
    }

    /// The steps in a run that are not as large as a cable already.
    pub(super) fn improved(
        &self,
        cable: &StandardCable,
        run: Range<usize>,
    ) -> impl Iterator<Item = &(usize, Stretch)> {
        let is_smaller = improves_on(cable);
        self.lengths_in(run).iter().filter(move |(step, _)| is_smaller(self.steps[*step].kind))
    }

    fn shortest_overlay(&self) -> f64 {
        self.standards.study.margins.map_or(0.0, |margins| real(margins.shortest_overlay_metres.0))
    }

    /// Whether a run is an overlay that could be built. It must improve something. If it is shorter than
    /// the statement allows, it must go on to the next joint while there is smaller cable to replace.
    pub fn is_buildable(&self, cable: &StandardCable, run: Range<usize>) -> bool {
        let metres =
            |run| self.improved(cable, run).map(|(_, stretch)| stretch.metres()).sum::<f64>();
        let (own, wider) = (
            metres(run.clone()),
            metres(run.start.saturating_sub(1)..self.spans().min(run.end + 1)),
        );
        own > 0.0 && (own >= self.shortest_overlay() || wider <= own)
    }

    /// What an overlay of a run covers. One that would be too short takes in the main on either side.
    pub fn stretches(&self, cable: &StandardCable, run: Range<usize>) -> Vec<Stretch> {
        let mut stretches =
            Vec::from_iter(self.improved(cable, run.clone()).map(|(_, stretch)| *stretch));
        let Some(near) = stretches.first().map(|stretch| stretch.from.at) else { return stretches };
        let mut lacking =
            self.shortest_overlay() - stretches.iter().map(Stretch::metres).sum::<f64>();
        let first = self
            .lengths
            .iter()
            .position(|(_, stretch)| *stretch == stretches[0])
            .unwrap_or_default();
        for &(_, mut next) in self.lengths[first..].iter().chain(self.lengths[..first].iter().rev())
        {
            if lacking <= 0.005 {
                break;
            } else if stretches.contains(&next) {
                continue;
            }
            let [from, to] = next.span();
            if next.metres() > lacking && near.metres_to(next.from.at) <= near.metres_to(next.to.at)
            {
                next.to = self.mains.joint(next.to.main, from + lacking);
            } else if next.metres() > lacking {
                next.from = self.mains.joint(next.from.main, to - lacking);
            }
            lacking -= next.metres();
            stretches.push(next);
        }
        stretches
    }
}
