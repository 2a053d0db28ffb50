//! Loads the quotes and assets that can affect one another.

use std::collections::BTreeSet;

use jiff::Timestamp;
use jiff::civil::Date;

use super::{Lock, Result, Session};
use crate::rules::network::Network;
use crate::rules::offers::{Contents, Quote};
use crate::values::{Code, Direction, ProfileId, QuoteId};

const TICKETS: &str =
    "SELECT json_build_array(coalesce(frozen_at, clock_timestamp()), nextval('quote_numbers'))
    FROM (SELECT frozen_at FROM settings LIMIT 1) settings, generate_series(1, $1)";

/// What a step starts from. Whatever shares capacity with it is loaded too.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub quotes: BTreeSet<QuoteId>,
    pub assets: BTreeSet<Code>,
    /// With `Some`, these profiles are loaded, and those of the assets in scope and upstream.
    pub profiles: Option<Vec<ProfileId>>,
}

impl Scope {
    pub fn of_quote(id: QuoteId) -> Self {
        Self { quotes: [id].into(), ..Self::default() }
    }

    pub fn of_assets(assets: impl IntoIterator<Item = Code>) -> Self {
        Self { assets: assets.into_iter().collect(), ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.quotes.is_empty() && self.assets.is_empty() && self.profiles.is_none()
    }

    /// Adds what these quotes bring with them, and says whether that was anything new.
    fn widen(&mut self, quotes: &[Quote], locked_roots: &BTreeSet<Code>) -> bool {
        let before = (self.quotes.len(), self.assets.len());
        let loaded: BTreeSet<_> = quotes.iter().map(|quote| quote.id).collect();
        for quote in quotes {
            if self.quotes.contains(&quote.id) {
                self.assets.extend(quote.assets_in_play().cloned());
            }
            self.quotes.extend(quote.linked_to.filter(|other| !loaded.contains(other)));
            self.assets
                .extend(quote.roots.iter().filter(|root| !locked_roots.contains(*root)).cloned());
        }
        before != (self.quotes.len(), self.assets.len())
    }
}

impl Session {
    /// Locks a book's contents. What they are is known only once they are read, so a lock set that
    /// proves too small is given up and taken again, in order.
    pub async fn lock_book(&mut self, scope: Scope) -> Result<Contents> {
        self.book(scope, true).await
    }

    /// Reads a book's contents, in a snapshot.
    pub async fn read_book(&mut self, scope: Scope) -> Result<Contents> {
        self.book(scope, false).await
    }

    async fn book(&mut self, mut scope: Scope, lock: bool) -> Result<Contents> {
        if scope.is_empty() {
            return Ok(Contents::default());
        }
        if lock {
            self.sql("SAVEPOINT book").run().await?;
        }
        let quotes = loop {
            let roots = self.roots(&scope.assets, lock).await?;
            let query = self.sql("SELECT state FROM quotes WHERE id = ANY($1::uuid[]) OR roots && $2 ORDER BY id").texts(&scope.quotes).texts(&roots);
            let quotes: Vec<Quote> =
                query.push(if lock { " FOR NO KEY UPDATE" } else { "" }).all().await?;
            if !scope.widen(&quotes, &roots) {
                break quotes;
            }
            if lock {
                self.sql("ROLLBACK TO book").run().await?;
            }
        };
        let claimed = quotes.iter().flat_map(|quote| &quote.claim).flat_map(|claim| &claim.assets);
        let network = self.network(&claimed.chain(&scope.assets).cloned().collect()).await?;
        let in_scope: BTreeSet<_> =
            scope.assets.iter().flat_map(|id| network.chain(id)).map(|asset| &asset.id).collect();
        let attached = in_scope
            .iter()
            .filter_map(|id| network.0.get(*id)?.profiles.as_ref())
            .flat_map(|p| p.study(Direction::Import).profile_ids());
        let profiles = scope
            .profiles
            .map(|named| attached.chain(named).collect::<Vec<_>>())
            .unwrap_or_default();
        Ok(Contents {
            invoices: self.invoices_of(quotes.iter().map(|quote| quote.id).collect()).await?,
            funded_works: self.funded_works_on(&in_scope).await?,
            profiles: self.library(&profiles, None).await?,
            quotes,
            network,
        })
    }

    /// A root's row stands for its whole tree, so quotes on other trees do not wait.
    async fn roots(&mut self, assets: &BTreeSet<Code>, lock: bool) -> Result<BTreeSet<Code>> {
        if lock && !assets.is_empty() {
            self.lock_register(Lock::Shared).await?;
        }
        let network: Network = self.network(assets).await?;
        let roots: BTreeSet<_> =
            assets.iter().filter_map(|id| network.root_of(id)).cloned().collect();
        if lock && !roots.is_empty() {
            self.sql("SELECT FROM assets WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE")
                .texts(&roots)
                .run()
                .await?;
        }
        Ok(roots)
    }

    /// The time. It is read after the locks, so that steps on one queue never go back in it.
    pub async fn now(&mut self) -> Result<Timestamp> {
        self.sql("SELECT to_json(coalesce(frozen_at, clock_timestamp())) FROM settings").one().await
    }

    /// The same, with a number, for each of some new quotes.
    pub async fn tickets(&mut self, count: usize) -> Result<Vec<(Timestamp, i64)>> {
        self.sql(TICKETS).bind(count as i32).all().await
    }

    /// The same, in a transaction that does nothing else. That need not wait for the disk, as a
    /// number matters only once its quote is committed, which flushes all that came before.
    pub(super) async fn tickets_alone(mut self, count: usize) -> Result<Vec<(Timestamp, i64)>> {
        let query = self.sql(TICKETS).push(", set_config('synchronous_commit', 'off', true)");
        let tickets = query.bind(count as i32).all().await?;
        self.commit().await.map(|()| tickets)
    }

    /// Some of the quotes whose last day is before `today`.
    pub async fn lapsed(&mut self, today: Date) -> Result<BTreeSet<QuoteId>> {
        let query = self
            .sql("SELECT to_json(id) FROM quotes WHERE lapses_after < $1::date")
            .text(Some(today));
        Ok(query.order("lapses_after, number", 50).all().await?.into_iter().collect())
    }
}
