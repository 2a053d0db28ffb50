//! One of the register's figures for an asset, as a constraint that offers draw on in turn.

use rust_decimal::Decimal;

use super::constraint::{Constraint, Fit, Queued};
use super::{Claim, Entry, Headroom, Load, Standing};
use crate::rules::charging::Reinforces;
use crate::rules::mains::Clash;
use crate::values::{Code, Direction, Limit, Number};

/// Beyond this many different sets of upgrades in one queue, later ones are not relied on.
const MOST_SETS: usize = 6;

pub(super) struct Pool<'a> {
    room: Headroom<'a>,
    limit: Limit,
    /// What has been drawn with no upgrade.
    plain: Load,
    /// What has been drawn with each set of uncommitted upgrades.
    upgraded: Vec<(Vec<Reinforces>, Load)>,
}

/// The upgrades that a load would be designed with.
pub(super) fn needed_by(load: Load, room: Headroom<'_>) -> Vec<Reinforces> {
    room.cheapest_upgrades(load).iter().flatten().map(|option| option.of(room.asset)).collect()
}

impl<'a> Pool<'a> {
    pub fn new(room: Headroom<'a>, limit: Limit) -> Self {
        Self { room, limit, plain: Load::default(), upgraded: Vec::new() }
    }

    /// It must fit whichever of those ahead are accepted, as an upgrade is built only if one of the
    /// offers that name it is.
    pub fn fits(&self, room: Headroom<'_>, load: Load, upgrades: &[Reinforces]) -> bool {
        (0..1 << self.upgraded.len()).all(|accepted: usize| {
            let (mut load, mut built) = (load.plus(self.plain), upgrades.to_vec());
            for (_, (theirs, drawn)) in
                self.upgraded.iter().enumerate().filter(|(bit, _)| accepted >> bit & 1 == 1)
            {
                load = load.plus(*drawn);
                built.extend_from_slice(theirs);
            }
            !room.is_short(self.limit, load, &built)
        })
    }

    /// The upgrades that are built if a claim is accepted.
    fn brought_by(&self, entry: &Entry<'_>) -> Vec<Reinforces> {
        match entry.standing {
            Standing::Waiting => needed_by(entry.claim.load, entry.claim.view_of(self.room)),
            _ => entry.claim.own_upgrades(self.room.asset),
        }
    }
}

impl Constraint for Pool<'_> {
    fn asset(&self) -> &Code {
        &self.room.asset.id
    }

    fn is_fault_level(&self) -> bool {
        self.limit == Limit::FaultLevel
    }

    fn binds(&self, claim: &Claim) -> bool {
        claim.load.wants(self.limit) && claim.answers_to(self.room.asset)
    }

    fn is_raised(&self, new: &Claim, old: &Claim) -> bool {
        let amount = |claim: &Claim| claim.load.amount(self.limit, self.room.diversity);
        amount(new) > amount(old)
            || new.own_upgrades(self.room.asset) != old.own_upgrades(self.room.asset)
    }

    fn judge(&self, entry: &Entry<'_>) -> Fit {
        let (load, upgrades) = (entry.claim.load, self.brought_by(entry));
        let room = entry.claim.view_of(self.room);
        let direction = self.limit.pick(Direction::Import, Direction::Export, Direction::Export);
        Fit {
            clash: (!self.fits(room, load, &upgrades)).then_some(Clash { direction, feeder: None }),
            fits_alone: !room.is_short(self.limit, load, &upgrades),
            needs_tolerance: false,
            feeder: None,
        }
    }

    /// Either of two linked offers may be the one, so the job draws the larger of their loads, and
    /// brings only the upgrades that both name.
    fn draw(&mut self, job: &[Queued<'_>]) {
        let (mut load, mut sure) = (Load::default(), None::<Vec<Reinforces>>);
        for Queued { entry, .. } in job {
            let upgrades = self.brought_by(entry);
            load = load.with(entry.claim.load, Decimal::max);
            sure.get_or_insert_with(|| upgrades.clone()).retain(|one| upgrades.contains(one));
        }
        let upgrades = sure.unwrap_or_default();
        if let Some((_, drawn)) = self.upgraded.iter_mut().find(|(known, _)| *known == upgrades) {
            *drawn = drawn.plus(load);
        } else if upgrades.is_empty() || self.upgraded.len() == MOST_SETS {
            self.plain = self.plain.plus(load);
        } else {
            self.upgraded.push((upgrades, load));
        }
    }

    fn explain_refusal(&self, claim: &Claim) -> String {
        let left = |load| self.room.left(self.limit, load, &[]).unwrap_or_default();
        let (before, what, unit) = (left(Load::default()), self.limit.label(), self.limit.unit());
        format!(
            "The network asset `{}` has {} {unit} of {what} left, and the design does not add enough for {} {unit}.",
            self.asset(),
            Number(before),
            Number(before - left(claim.load))
        )
    }
}
