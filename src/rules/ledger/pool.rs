//! One of an asset's limits, as offers draw on it in turn.

use super::{Headroom, Load};
use crate::rules::charging::Reinforces;
use crate::values::Limit;

/// Beyond this many different sets of upgrades in one queue, later ones are not relied on.
const MOST_SETS: usize = 6;

#[derive(Clone)]
pub struct Pool<'a> {
    room: Headroom<'a>,
    limit: Limit,
    /// What has been drawn with no upgrade.
    plain: Load,
    /// What has been drawn with each set of uncommitted upgrades.
    upgraded: Vec<(Vec<Reinforces>, Load)>,
}

impl<'a> Pool<'a> {
    pub fn new(room: Headroom<'a>, limit: Limit) -> Self {
        Self { room, limit, plain: Load::default(), upgraded: Vec::new() }
    }

    pub fn draw(&mut self, load: Load, upgrades: Vec<Reinforces>) {
        if let Some((_, drawn)) = self.upgraded.iter_mut().find(|(known, _)| *known == upgrades) {
            *drawn = drawn.plus(load);
        } else if upgrades.is_empty() || self.upgraded.len() == MOST_SETS {
            self.plain = self.plain.plus(load);
        } else {
            self.upgraded.push((upgrades, load));
        }
    }

    /// It must fit whichever of those ahead are accepted, as an upgrade is built only if one of the
    /// offers that name it is.
    pub fn fits(&self, load: Load, upgrades: &[Reinforces]) -> bool {
        (0..1 << self.upgraded.len()).all(|accepted: usize| {
            let (mut load, mut built) = (load.plus(self.plain), upgrades.to_vec());
            for (_, (theirs, drawn)) in
                self.upgraded.iter().enumerate().filter(|(bit, _)| accepted >> bit & 1 == 1)
            {
                load = load.plus(*drawn);
                built.extend_from_slice(theirs);
            }
            !self.room.is_short(self.limit, load, &built)
        })
    }
}
