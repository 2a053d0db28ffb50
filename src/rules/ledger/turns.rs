//! Keeps an earlier applicant from falling behind a later one on the register's figures.
//!
//! A later offer that has been signed can no longer be overtaken. It was let through because everyone
//! ahead of it fitted too, so a step that changes what is ahead of it must not undo that.

use super::constraint::Constraint;
use super::pool::Pool;
use super::{Entry, Headroom, Ledger, Standing};
use crate::values::{Code, Limit, Step, ensure};

impl<'a> Ledger<'a> {
    /// Whether a claim fits in `room` behind the live claims of other jobs that `is_ahead` picks.
    fn fits_behind(
        &self,
        room: Headroom<'a>,
        entry: &Entry<'_>,
        is_ahead: impl Fn(&Entry<'a>) -> bool,
    ) -> bool {
        Limit::ALL.into_iter().all(|limit| {
            let mut pool = Pool::new(room, limit);
            self.queue_for(&mut pool, |other| other.job != entry.job && is_ahead(other));
            !pool.binds(entry.claim) || pool.judge(entry).clash.is_none()
        })
    }

    /// Refuses a design that leaves out an upgrade on which a later offer was let through. The ledger has
    /// the quote as it was before the design.
    pub fn ensure_keeps_its_turn(&self, entry: &Entry<'_>) -> Step {
        let claim = entry.claim;
        let had_a_place = self.entries.iter().any(|own| {
            own.quote == entry.quote
                && !own.standing.is_sure()
                && own.claim.load.with(claim.load, Ord::max) == own.claim.load
        });
        if !had_a_place {
            return Ok(());
        }
        let is_earlier = |other: &Entry<'_>| other.turn < entry.turn;
        let has_overtaken =
            |other: &Entry<'_>| other.standing == Standing::Promised && !is_earlier(other);
        for asset in claim.assets.iter().filter_map(|id| self.network.0.get(id)) {
            let room = self.room(asset);
            let falls_behind = !self.fits_behind(room, entry, has_overtaken)
                || (self.fits_behind(room, entry, is_earlier)
                    && !self.fits_behind(room, entry, |one| is_earlier(one) || has_overtaken(one)));
            // The draft is designed in this room, so a design that fits there is always to be had.
            let as_drafted = self.room_for(entry.quote, claim.load, room);
            ensure(
                !falls_behind || as_drafted.lacks(claim.load, &claim.reinforces).is_none(),
                format_args!(
                    "A later offer was let through because this job was to upgrade `{}`, and it has been signed. \
                    Without the upgrade this job would fall behind that offer, so keep it in `design.reinforces`.",
                    asset.id
                ),
            )?;
        }
        Ok(())
    }

    /// Whether a claim, by taking its turn, puts another job behind a later one that is signed or accepted.
    /// That job had room for itself and for this claim when it applied.
    ///
    /// The ledger must have the accepted offers of each asset that is passed to `consult`.
    pub fn puts_another_behind(&self, entry: &Entry<'_>, consult: impl Fn(&Code)) -> bool {
        let assets = self.crowded().filter(|asset| entry.claim.loads(&asset.id));
        assets.map(|asset| self.room(asset)).any(|room| {
            let on_asset = || self.entries.iter().filter(|one| one.claim.loads(&room.asset.id));
            let mut later =
                on_asset().filter(|one| !one.standing.is_sure() && one.turn > entry.turn);
            later.any(|job| {
                let is_ahead = |other: &Entry<'_>| other.rank() < job.rank();
                let loses_its_room = !self.fits_behind(room, job, is_ahead)
                    && self.fits_behind(room, job, |one| one.job != entry.job && is_ahead(one));
                if !loses_its_room {
                    return false;
                }
                consult(&room.asset.id);
                let held = on_asset()
                    .filter(|one| one.standing == Standing::Held && one.turn > job.turn)
                    .fold(room.held, |held, one| held.minus(one.claim.load));
                self.fits_behind(Headroom { held, ..room }, job, |one| one.turn < job.turn)
            })
        })
    }
}
