//! The one idea behind every queue: something that claims draw on in turn, and must fit within.
//!
//! There are two kinds. A [`Pool`](super::pool::Pool) is one of the register's figures for an asset, and
//! is judged by adding up. A [`StudiedModel`](super::studied::StudiedModel) is a substation's network, and
//! is judged by a load flow. The queues and the gate know only this trait.

use super::{Claim, Entry};
use crate::rules::mains::Clash;
use crate::values::Code;

pub(super) trait Constraint {
    fn asset(&self) -> &Code;

    /// A queue for fault level is told apart from a queue for export.
    fn is_fault_level(&self) -> bool {
        false
    }

    /// Whether a claim takes anything from this constraint.
    fn binds(&self, claim: &Claim) -> bool;

    /// Whether `new` asks more of this constraint than `old` did.
    fn is_raised(&self, new: &Claim, old: &Claim) -> bool;

    /// How a claim stands behind the jobs that have been drawn so far.
    fn judge(&self, entry: &Entry<'_>) -> Fit;

    /// Counts a job against all that come after it. A job is one offer, or two that are linked.
    fn draw(&mut self, job: &[Queued<'_>]);

    /// Tells a person why a claim does not fit even alone.
    fn explain_refusal(&self, claim: &Claim) -> String;
}

/// How one claim stands against one constraint.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    /// What it would overload, if some or all of the claims ahead of it were accepted.
    pub clash: Option<Clash>,
    /// It fits if only the accepted offers are counted.
    pub fits_alone: bool,
    /// It fits only because a limit that was broken already has a tolerance.
    pub needs_tolerance: bool,
    /// The feeder that it is on, if the constraint is a model.
    pub feeder: Option<usize>,
}

/// A live claim in the queue for one constraint.
#[derive(Clone, Copy)]
pub struct Queued<'a> {
    pub entry: Entry<'a>,
    /// Counts jobs from 1, so two linked offers share a position.
    pub position: usize,
    pub fit: Fit,
}
