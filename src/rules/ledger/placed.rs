//! A claim's place on a substation's model, and what the last study of its queue found.

use serde::{Deserialize, Serialize};

use super::{Entry, Place, Standing};
use crate::rules::mains::{Clash, Works};
use crate::values::{Code, Direction, Limit};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Placed {
    pub substation: Code,
    pub works: Works,
    /// The name and version of the statement whose limits it is held to.
    pub statement: (Code, u32),
    /// A designer offered it though the model said no, so the model never takes it away.
    pub is_vouched: bool,
    /// Nothing, until it has been studied as it now stands.
    pub verdict: Option<Verdict>,
    /// As things are, and as they would be if no application were waiting.
    pub places: [Vec<Place>; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub feeder: Option<usize>,
    /// With accepted offers alone.
    pub has_room: bool,
    /// With all that are ahead of it, and with only the offers among those.
    pub clashes: [Option<Clash>; 2],
}

impl Placed {
    pub fn new(substation: Code, works: Works, statement: (Code, u32)) -> Self {
        Self {
            substation,
            works,
            statement,
            is_vouched: false,
            verdict: None,
            places: Default::default(),
        }
    }

    /// The places of each of one substation's live claims, which are in order of rank. An offer is in
    /// a queue only if some clash is on plant that it uses.
    pub fn queue(
        substation: &Code,
        live: &[(Entry<'_>, Verdict)],
        without_holds: bool,
    ) -> Vec<Vec<Place>> {
        let mut places = vec![Vec::new(); live.len()];
        let is_offer = |entry: &Entry<'_>| entry.standing != Standing::Waiting;
        for direction in Direction::BOTH {
            let clash = |verdict: &Verdict| {
                verdict.clashes[usize::from(without_holds)].filter(|one| one.direction == direction)
            };
            let offers = live.iter().filter(|(entry, _)| is_offer(entry));
            let mut clashes = Vec::from_iter(offers.filter_map(|(_, verdict)| clash(verdict)));
            clashes.dedup();
            let mut jobs = Vec::new();
            for ((entry, verdict), places) in live.iter().zip(&mut places) {
                let shares = entry.claim.load.wants(Limit::Thermal(direction))
                    && verdict
                        .feeder
                        .is_some_and(|feeder| clashes.iter().any(|one| one.concerns(feeder)));
                if !(shares || clash(verdict).is_some()) || (without_holds && !is_offer(entry)) {
                    continue;
                }
                let ahead = jobs.iter().position(|&job| job == entry.job).unwrap_or(jobs.len());
                jobs.extend((ahead == jobs.len()).then_some(entry.job));
                places.extend(is_offer(entry).then(|| Place {
                    asset: substation.clone(),
                    direction,
                    fault_level: false,
                    position: ahead + 1,
                    conditional: clash(verdict).is_some() && entry.standing != Standing::Promised,
                }));
            }
        }
        places
    }
}
