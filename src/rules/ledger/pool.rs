//! One asset's capacity in one direction, as offers draw on it in turn.

use std::collections::BTreeMap;

use super::Claim;
use crate::rules::network::Asset;
use crate::values::{Code, Direction, Kva};

#[derive(Clone)]
pub struct Pool<'a> {
    asset: &'a Asset,
    direction: Direction,
    /// Below zero once more is wanted than there is.
    shared: Kva,
    /// The overload that was there before any offer, which an upgrade must cover first.
    overload: Kva,
    /// What is left of each uncommitted upgrade. Only the offers that name one may use it.
    upgrades: BTreeMap<&'a Code, Kva>,
}

impl<'a> Pool<'a> {
    /// What is left once accepted offers have what they hold.
    pub fn new(asset: &'a Asset, direction: Direction, held: Kva) -> Self {
        let shared = asset.shared_capacity(direction) - held;
        let overload = (Kva::ZERO - shared).max(Kva::ZERO);
        Self { asset, direction, shared, overload, upgrades: BTreeMap::new() }
    }

    pub fn shared(&self) -> Kva {
        self.shared
    }

    /// Draws a claim, from its own upgrades first, and says whether everything drawn so far fits.
    pub fn draw(&mut self, claim: &'a Claim) -> bool {
        let mut wanted = claim.kva(self.direction);
        let asset = self.asset;
        for named in
            claim.upgrades_of(&asset.id).filter(|named| asset.commitment(&named.upgrade).is_none())
        {
            let left = self.upgrades.entry(&named.upgrade).or_insert(named.adds(self.direction));
            let covered = self.overload.min(*left);
            (self.overload, self.shared) = (self.overload - covered, self.shared + covered);
            let taken = wanted.min(*left - covered);
            (wanted, *left) = (wanted - taken, *left - covered - taken);
        }
        self.shared = self.shared - wanted;
        self.shared >= Kva::ZERO
    }

    pub fn fits(&self, claim: &'a Claim) -> bool {
        self.clone().draw(claim)
    }
}
