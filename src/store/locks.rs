//! The locks on the register and its assets.
//!
//! A step shares every asset that it reads, up to the root. So to have one asset alone is to have
//! all that lie below it, and needs no lock for each of those.

use std::collections::{BTreeMap, BTreeSet};

use super::{Result, Session};
use crate::rules::network::Network;
use crate::rules::offers::{Reach, Scope};
use crate::rules::premises::Mpan;
use crate::values::Code;

/// Postgres has room for a few thousand locks in all. A step that needs more than this takes the register.
const MOST_LOCKS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lock {
    Shared,
    Exclusive,
}

#[derive(Clone, Debug, Default)]
pub(super) struct AssetLocks {
    whole_register: bool,
    premises: Vec<String>,
    assets: BTreeMap<Code, Lock>,
}

impl AssetLocks {
    /// Adds what a book of this network needs, and says whether that was anything more.
    pub fn grow(&mut self, network: &Network, scope: &Scope) -> bool {
        if self.whole_register {
            return false;
        }
        // Addresses come before MPANs, and each in order, so that two steps never wait for each other.
        let addresses = BTreeSet::from_iter(
            scope
                .premises
                .iter()
                .flat_map(|key| [key.address_key.clone(), key.short_address()])
                .flatten(),
        );
        let mpans = BTreeSet::from_iter(
            scope.premises.iter().filter_map(|key| key.mpan.as_ref().map(Mpan::to_string)),
        );
        let premises = Vec::from_iter(
            addresses.into_iter().chain(mpans).map(|name| format!("premises\n{name}")),
        );
        let mut grew = premises != self.premises;
        self.premises = premises;
        let mut alone =
            Vec::from_iter(scope.reaching(Reach::Alone).map(|id| (id, Lock::Exclusive)));
        alone.sort_by_cached_key(|(id, _)| network.chain(id).count());
        for (id, wanted) in alone.into_iter().chain(network.0.keys().map(|id| (id, Lock::Shared))) {
            let is_alone = |id| self.assets.get(id) == Some(&Lock::Exclusive);
            if self.assets.get(id) < Some(&wanted)
                && !network.chain(id).any(|above| is_alone(&above.id))
            {
                self.assets.insert(id.clone(), wanted);
                grew = true;
            }
        }
        self.whole_register = self.assets.len() + self.premises.len() > MOST_LOCKS;
        grew
    }
}

impl Session {
    /// Steps on offers share the register. Whatever moves an asset has it alone.
    pub async fn lock_register(&mut self, lock: Lock) -> Result {
        self.lock(2, lock).await
    }

    /// For whatever writes an asset's details, or adds one. Steps on offers do not take it.
    pub async fn lock_asset_details(&mut self, lock: Lock) -> Result {
        self.lock(3, lock).await
    }

    /// Imports of premises take turns.
    pub async fn lock_premises_register(&mut self) -> Result {
        self.lock(4, Lock::Exclusive).await
    }

    async fn lock(&mut self, key: i32, lock: Lock) -> Result {
        let sql = match lock {
            Lock::Shared => "SELECT pg_advisory_xact_lock_shared(7001, $1)",
            Lock::Exclusive => "SELECT pg_advisory_xact_lock(7001, $1)",
        };
        self.sql(sql).bind(key).run().await.map(drop)
    }

    /// Takes the premises first, and then assets from the roots down,
    /// so that a step which waits for an asset holds none below it.
    pub(super) async fn lock_assets(&mut self, locks: &AssetLocks, network: &Network) -> Result {
        if locks.whole_register {
            return self.lock_register(Lock::Exclusive).await;
        }
        let mut assets = Vec::from_iter(&locks.assets);
        assets.sort_by_cached_key(|(id, _)| network.chain(id).count());
        let premises = locks.premises.iter().map(|name| (name.as_str(), true));
        let (names, alone): (Vec<_>, Vec<_>) = premises
            .chain(assets.into_iter().map(|(id, lock)| (&**id, *lock == Lock::Exclusive)))
            .unzip();
        if names.is_empty() {
            return Ok(());
        }
        let sql = "SELECT CASE WHEN id IS NULL THEN pg_advisory_xact_lock_shared(7001, 2)
                WHEN alone THEN pg_advisory_xact_lock(hashtextextended(id, 0))
                ELSE pg_advisory_xact_lock_shared(hashtextextended(id, 0)) END
            FROM unnest(NULL::text || $1, false || $2) AS wanted (id, alone)";
        self.sql(sql).texts(names).bind(alone).run().await.map(drop)
    }
}
