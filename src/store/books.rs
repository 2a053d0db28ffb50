//! Loads the quotes and assets that one step can touch.

use jiff::Timestamp;

use super::locks::AssetLocks;
use super::{Result, Session};
use crate::rules::design::Survey;
use crate::rules::mains::Area;
use crate::rules::offers::{Contents, Reach, Scope, Surroundings, Turn};
use crate::rules::quote::Quote;
use crate::values::Direction;

/// A model that is this much further from a pin than the nearest is read only if it proves to be needed.
const LIKELY_METRES: f64 = 40.0;

/// Each has an index of its own.
const CLAIMANTS: [(Reach, &str); 3] = [
    (Reach::Queue, "status NOT IN ('accepted', 'energised')"),
    (Reach::Accepted, "status = 'accepted'"),
    (Reach::Energised, "status = 'energised'"),
];

impl Session {
    /// Locks a book's contents. What they are is known only once they are read, so locks that prove
    /// too few are given up and taken again, in order.
    pub async fn lock_book(&mut self, scope: &mut Scope) -> Result<Contents> {
        if scope.is_empty() {
            return Ok(Contents::default());
        }
        self.sql("SAVEPOINT book").run().await?;
        let surroundings = self.surroundings(scope).await?;
        let (mut locks, mut is_first) = (AssetLocks::default(), true);
        // Queues are not read until their assets are locked.
        let mut wanted = std::mem::take(&mut scope.needs);
        loop {
            let found = self.quotes_and_assets(scope, " FOR NO KEY UPDATE").await?;
            let widened = scope.add(std::mem::take(&mut wanted)) | scope.widen(&found);
            if !(locks.grow(&found.network, scope) | widened) {
                return self.complete(Contents { surroundings, ..found }, scope).await;
            }
            if !std::mem::take(&mut is_first) || !found.quotes.is_empty() {
                self.unlock_book().await?;
            }
            self.lock_assets(&locks, &found.network).await?;
        }
    }

    /// Undoes all that was done since the book was locked.
    pub async fn unlock_book(&mut self) -> Result {
        self.sql("ROLLBACK TO book").run().await.map(drop)
    }

    /// Reads a book's contents, in a snapshot.
    pub async fn read_book(&mut self, scope: &mut Scope) -> Result<Contents> {
        let surroundings = self.surroundings(scope).await?;
        loop {
            let found = self.quotes_and_assets(scope, "").await?;
            if !scope.widen(&found) {
                return self.complete(Contents { surroundings, ..found }, scope).await;
            }
        }
    }

    /// Adds the substations that the scope's pins are likeliest to need.
    async fn surroundings(&mut self, scope: &mut Scope) -> Result<Vec<Surroundings>> {
        let mut found = Vec::new();
        for pin in scope.pins.clone() {
            let area = Area(pin, pin).widened(Survey::METRES);
            let substations = self.substations_in(area, Survey::MOST_SUBSTATIONS).await?;
            let likely = substations.first().map_or(0.0, |(_, metres)| metres + LIKELY_METRES);
            let likely = substations.iter().filter(|(_, metres)| *metres <= likely);
            scope.add(likely.map(|(asset, _)| (asset.clone(), Reach::Model)));
            let streets = self.streets_in(area, Survey::MOST_STREETS).await?;
            let is_wholly_modelled = self.is_wholly_modelled(pin).await?;
            found.push(Surroundings { pin, substations, streets, is_wholly_modelled });
        }
        Ok(found)
    }

    async fn quotes_and_assets(&mut self, scope: &mut Scope, locking: &str) -> Result<Contents> {
        let mut quotes: Vec<Quote> = Vec::new();
        if !scope.quotes.is_empty() || scope.reaching(Reach::Queue).next().is_some() {
            let mut query = self
                .sql("SELECT state FROM quotes WHERE id = ANY($1::uuid[])")
                .texts(&scope.quotes);
            for (reach, status) in CLAIMANTS {
                if scope.reaching(reach).next().is_some() {
                    let claimants = format!(" OR claims_on && $? AND {status}");
                    query =
                        query.planned_afresh().push_next(&claimants).texts(scope.reaching(reach));
                }
            }
            quotes = query.push(" ORDER BY id").push(locking).all().await?;
        }
        let (network, tallies) = self.network(&scope.assets_for(&quotes)).await?;
        Ok(Contents { quotes, network, tallies, ..Contents::default() })
    }

    async fn complete(&mut self, mut found: Contents, scope: &Scope) -> Result<Contents> {
        let in_scope = || scope.assets.iter().flat_map(|id| found.network.chain(id));
        if let Some(named) = &scope.profiles {
            let attached = in_scope().filter_map(|asset| asset.profiles.as_ref());
            let mut ids: Vec<_> =
                attached.flat_map(|own| own.study(Direction::Import).profile_ids()).collect();
            ids.extend(named);
            found.profiles = self.library(&ids, None).await?;
        }
        let ids = in_scope().map(|asset| &asset.id).collect();
        found.funded_works = self.funded_works_on(&ids).await?;
        found.invoices =
            self.invoices_of(found.quotes.iter().map(|quote| quote.id).collect()).await?;
        found.payments = self.payments_on(&found.invoices).await?;
        if scope.reaching(Reach::Model).next().is_some() {
            let models = self.mains(scope.reaching(Reach::Model), None).await?;
            found.models =
                models.into_iter().map(|mains| (mains.asset.clone(), mains.into())).collect();
        }
        for key in &scope.premises {
            found.records.push(self.records(key).await?);
        }
        if let Some(id) = scope.offer_of {
            found.offered = self.standing_offer(id).await?;
        }
        if let Some(id) = scope.instructions_of {
            found.instructions = self.instructions(id).await?;
        }
        Ok(found)
    }

    pub async fn now(&mut self) -> Result<Timestamp> {
        self.sql("SELECT to_json(coalesce(frozen_at, clock_timestamp())) FROM settings").one().await
    }

    pub async fn turn(&mut self, numbered: bool) -> Result<Turn> {
        let sql = "SELECT json_build_object('now', coalesce(frozen_at, clock_timestamp()), 'order', nextval('turns'),
            'number', CASE WHEN (SELECT $1) THEN nextval('quote_numbers') ELSE 0 END) FROM settings";
        self.sql(sql).bind(numbered).one().await
    }
}
