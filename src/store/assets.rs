//! The asset register.

use std::collections::BTreeSet;

use serde::Deserialize;
use utoipa::IntoParams;

use super::{Result, Session};
use crate::rules::ledger::{Tallies, Tally};
use crate::rules::network::{Asset, Network};
use crate::values::{Code, Faults, Level, Line, Page, Paging, name_of};

pub(super) const ASSET: &str = "json_build_object('id', id, 'details', details, 'profiles', profiles, 'commitments', commitments)";
pub(super) const TALLY: &str = "json_build_object('claims', claims, 'held', held, 'offered', offered, 'named', coalesce(named, '[]'))";
const KM_IN_A_DEGREE: f64 = 111.195;

#[derive(Clone, Debug, Default, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct AssetSearch {
    /// Part of the name or the id, in any case.
    pub name: Option<Line>,
    pub level: Option<Level>,
    pub parent: Option<Code>,
    /// With `longitude`: lists the nearest first.
    pub latitude: Option<f64>,
    pub longitude: Option<f64>,
    /// Default: 10. At most 100.
    pub within_km: Option<f64>,
}

#[derive(Deserialize)]
pub struct NearAsset {
    pub asset: Asset,
    pub metres: Option<i64>,
}

impl AssetSearch {
    fn circle(&self) -> std::result::Result<Option<(f64, f64, f64)>, Faults> {
        let (mut faults, km) = (Faults::default(), self.within_km.unwrap_or(10.0));
        faults.require(
            self.latitude.is_none_or(|degrees| degrees.abs() <= 90.0),
            "/latitude",
            "must be from -90 to 90",
        );
        faults.require(
            self.longitude.is_none_or(|degrees| degrees.abs() <= 180.0),
            "/longitude",
            "must be from -180 to 180",
        );
        faults.require(
            self.latitude.is_some() == self.longitude.is_some(),
            "/longitude",
            "must be given together with `latitude`",
        );
        faults.require((0.0..=100.0).contains(&km), "/within_km", "must be from 0 to 100");
        faults.require(
            self.within_km.is_none() || self.latitude.is_some(),
            "/within_km",
            "needs `latitude` and `longitude`",
        );
        faults.finish().map(|()| {
            self.latitude.zip(self.longitude).map(|(latitude, longitude)| (latitude, longitude, km))
        })
    }
}

impl Session {
    /// How many assets there are from this one down to the furthest below it.
    pub async fn height_of(&mut self, id: &Code) -> Result<usize> {
        let sql = "WITH RECURSIVE tree (id, height) AS (
                SELECT $1 COLLATE \"C\", 1 UNION ALL SELECT a.id, height + 1 FROM assets a JOIN tree ON a.parent = tree.id)
            SELECT to_json(max(height)) FROM tree";
        self.sql(sql).bind(&**id).one().await
    }

    /// These assets and all that are upstream of them, with their tallies.
    pub async fn network(&mut self, ids: &BTreeSet<Code>) -> Result<(Network, Tallies)> {
        if ids.is_empty() {
            return Ok(Default::default());
        }
        // `LIMIT` holds the planner to one index look-up for each asset. A value in a subquery is hidden
        // from it, so that it keeps one plan: to make another takes longer than the query.
        let sql = format!(
            "WITH RECURSIVE chain (link) AS (
                SELECT unnest((SELECT $1)) COLLATE \"C\" UNION SELECT (SELECT parent FROM assets WHERE id = link) FROM chain WHERE link IS NOT NULL)
             SELECT json_build_array({ASSET}, (SELECT {TALLY} FROM tallies WHERE asset = link),
                (SELECT true FROM assets WHERE parent = link ORDER BY parent LIMIT 1) IS NOT NULL
                    OR (SELECT true FROM models WHERE asset = link AND is_current) IS NOT NULL)
             FROM chain, LATERAL (SELECT * FROM assets WHERE id = link LIMIT 1) a"
        );
        let rows: Vec<(Asset, Option<Tally>, bool)> = self.sql(sql).texts(ids).all().await?;
        let tallies = rows
            .iter()
            .filter_map(|(asset, tally, _)| Some((asset.id.clone(), tally.clone()?)))
            .collect();
        Ok((
            Network::new(
                rows.into_iter().map(|(asset, _, feeds_others)| Asset { feeds_others, ..asset }),
            ),
            tallies,
        ))
    }

    pub async fn assets<'a>(&mut self, ids: impl Iterator<Item = &'a Code>) -> Result<Vec<Asset>> {
        let sql = format!(
            "SELECT {ASSET} FROM unnest($1) wanted, LATERAL (SELECT * FROM assets WHERE id = wanted COLLATE \"C\" LIMIT 1) a"
        );
        self.sql(sql).texts(ids).all().await
    }

    /// Says whether it was new.
    pub async fn add_asset(&mut self, asset: &Asset) -> Result<bool> {
        let sql = "INSERT INTO assets (id, details, commitments) VALUES ($1, $2::jsonb, '[]') ON CONFLICT DO NOTHING";
        Ok(self.sql(sql).bind(&*asset.id).json(&asset.details).run().await? == 1)
    }

    /// What stops an asset from being removed, in words.
    pub async fn uses_of_asset(&mut self, id: &Code) -> Result<Vec<String>> {
        let sql = "SELECT to_json(what) FROM (VALUES
            ('assets below it', EXISTS (SELECT FROM assets WHERE parent = $1)),
            ('offers that claim it', EXISTS (SELECT FROM tallies WHERE asset = $1 AND claims > 0)),
            ('a model', EXISTS (SELECT FROM models WHERE asset = $1 AND is_current)),
            ('funded works', EXISTS (SELECT FROM funded_works WHERE asset = $1)),
            ('registered premises', EXISTS (SELECT FROM premises WHERE asset = $1)),
            ('open quotes that name it', EXISTS (SELECT FROM quotes
                WHERE status IN ('awaiting_information', 'awaiting_design', 'offered', 'conditionally_accepted', 'awaiting_payment', 'accepted')
                  AND CASE WHEN strpos(state::text, to_json($1)::text) > 0 THEN
                    jsonb_path_exists(state::jsonb, '$.** ? (@.asset == $id || @.assets == $id)', jsonb_build_object('id', $1)) END))
        ) uses (what, applies) WHERE applies";
        self.sql(sql).bind(&**id).all().await
    }

    pub async fn remove_asset(&mut self, id: &Code) -> Result {
        let sql =
            "WITH tally AS (DELETE FROM tallies WHERE asset = $1) DELETE FROM assets WHERE id = $1";
        self.sql(sql).bind(&**id).run().await.map(drop)
    }

    pub async fn assets_after(&mut self, after: Option<&Code>, rows: i64) -> Result<Vec<Asset>> {
        self.sql(format!("SELECT {ASSET} FROM assets WHERE true"))
            .and("id > $?", after)
            .order("id", rows)
            .all()
            .await
    }

    /// The assets on which accepted offers might hold more than the spare figures, in order of id.
    pub async fn fully_held_assets(
        &mut self,
        after: Option<&Code>,
        rows: i64,
    ) -> Result<Vec<(Asset, Tally)>> {
        let sql = format!(
            "SELECT json_build_array({ASSET}, {TALLY}) FROM tallies JOIN assets ON id = asset
             WHERE ((held ->> 'homes')::numeric > 0
                OR (held ->> 'import_kva')::numeric > greatest(0, (details ->> 'spare_import_kva')::numeric)
                OR (held ->> 'export_kva')::numeric > greatest(0, (details ->> 'spare_export_kva')::numeric)
                OR (held ->> 'fault_level_mva')::numeric > (details ->> 'fault_headroom_mva')::numeric)"
        );
        self.sql(sql).and("asset > $?", after).order("asset", rows).all().await
    }

    pub async fn search_assets(
        &mut self,
        search: &AssetSearch,
        paging: &Paging,
    ) -> Result<Page<NearAsset>> {
        let query = match search.circle()? {
            None => self.sql(format!("SELECT json_build_object('asset', {ASSET}) FROM (SELECT *, 0 AS metres FROM assets) a WHERE true")),
            Some((latitude, longitude, km)) => self
                .sql(format!(
                    "SELECT json_build_object('asset', {ASSET}, 'metres', metres) FROM (
                        SELECT *, (12742000 * asin(least(1, sqrt(
                            sind((latitude - $1) / 2) ^ 2 + cosd(latitude) * cosd($1) * sind((longitude - $2) / 2) ^ 2))))::bigint AS metres
                        FROM assets WHERE latitude BETWEEN $1 - $3 AND $1 + $3) a
                     WHERE metres <= $4"
                ))
                .bind(latitude)
                .bind(longitude)
                .bind(km / KM_IN_A_DEGREE)
                .bind(km * 1000.0),
        };
        let pattern = search.name.as_ref().map(|name| {
            format!("%{}%", name.replace('\\', r"\\").replace('%', r"\%").replace('_', r"\_"))
        });
        let after = paging.after::<(i64, Code)>()?;
        let query = query
            .and("(name ILIKE $? OR id ILIKE $?)", pattern)
            .and("details ->> 'level' = $?", search.level.as_ref().map(name_of))
            .and("parent = $?", search.parent.as_ref());
        let query = match search.latitude {
            Some(_) => query
                .and_json("(metres, id) > (($?::json ->> 0)::bigint, $?::json ->> 1)", after)
                .order("metres, id", paging.rows()),
            None => query.and("id > $?", after.map(|(_, id)| id)).order("id", paging.rows()),
        };
        Ok(paging.page(query.all().await?, |near: &NearAsset| {
            (near.metres.unwrap_or(0), near.asset.id.clone())
        }))
    }
}
