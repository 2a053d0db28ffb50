//! What a planner keeps an eye on: the areas that are wholly modelled, the feeders that are outside their
//! limits, and the offers that hold most of an asset.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::assets::{ASSET, TALLY};
use super::{Result, Session};
use crate::rules::flow::Point;
use crate::rules::ledger::{Tally, UnpaidOffer};
use crate::rules::mains::{Location, OutsideLimits};
use crate::rules::network::Asset;
use crate::values::{Code, Line, Page, Paging, Percent};

/// The model's version, the statement in `$1`, and what accepted offers hold.
const BASIS: &str =
    "concat_ws(' ', m.version, $1::text, (SELECT held FROM tallies WHERE asset = m.asset))";
/// No home draws this many kVA, so a sum that counts each at this is never too low.
const MOST_KVA_A_HOME: u32 = 50;

/// An area in which every LV network is in a model.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct ModelledArea {
    pub name: Code,
    pub boundary: Vec<Location>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct SubstationOutsideLimits {
    pub asset: Code,
    pub name: Line,
    pub feeders: Vec<OutsideLimits>,
}

impl Session {
    pub async fn save_modelled_area(&mut self, area: &ModelledArea, corners: &[Point]) -> Result {
        let sql =
            "INSERT INTO modelled_areas (name, boundary, area) VALUES ($1, $2::polygon, $3::json)
            ON CONFLICT (name) DO UPDATE SET (boundary, area) = (excluded.boundary, excluded.area)";
        let corners =
            Vec::from_iter(corners.iter().map(|Point(east, north)| format!("({east},{north})")));
        self.sql(sql).bind(&*area.name).bind(corners.join(",")).json(area).run().await.map(drop)
    }

    pub async fn remove_modelled_area(&mut self, name: &Code) -> Result<Option<ModelledArea>> {
        self.sql("DELETE FROM modelled_areas WHERE name = $1 RETURNING area")
            .bind(&**name)
            .optional()
            .await
    }

    pub async fn modelled_areas(&mut self, paging: &Paging) -> Result<Page<ModelledArea>> {
        let query = self
            .sql("SELECT area FROM modelled_areas WHERE true")
            .and("name > $?", paging.after::<Code>()?);
        let rows = query.order("name", paging.rows()).all().await?;
        Ok(paging.page(rows, |area: &ModelledArea| area.name.clone()))
    }

    pub(super) async fn is_wholly_modelled(&mut self, Point(east, north): Point) -> Result<bool> {
        let sql =
            "SELECT to_json(EXISTS (SELECT FROM modelled_areas WHERE boundary @> point($1, $2)))";
        self.sql(sql).bind(east).bind(north).one().await
    }

    /// Current models that have not been studied whole as they now stand, each with its present basis.
    pub async fn unstudied_models(
        &mut self,
        statement: &str,
        only: Option<&Code>,
        most: i64,
    ) -> Result<Vec<(Code, String)>> {
        let sql = format!(
            "SELECT json_build_array(m.asset, {BASIS}) FROM models m LEFT JOIN model_breaches b USING (asset)
             WHERE is_current AND b.basis IS DISTINCT FROM {BASIS}"
        );
        self.sql(sql).bind(statement).and("m.asset = $?", only).order("m.asset", most).all().await
    }

    pub async fn save_breaches(
        &mut self,
        asset: &Code,
        basis: &str,
        feeders: &[OutsideLimits],
    ) -> Result {
        let sql = "INSERT INTO model_breaches (asset, basis, feeders) VALUES ($1, $2, nullif($3::json::text, '[]')::json)
            ON CONFLICT (asset) DO UPDATE SET (basis, feeders) = (excluded.basis, excluded.feeders)";
        self.sql(sql).bind(&**asset).bind(basis).json(feeders).run().await.map(drop)
    }

    pub async fn substations_outside_limits(
        &mut self,
        paging: &Paging,
    ) -> Result<Page<SubstationOutsideLimits>> {
        let sql = "SELECT json_build_object('asset', b.asset, 'name', a.name, 'feeders', feeders)
            FROM model_breaches b JOIN assets a ON a.id = b.asset JOIN models m ON m.asset = b.asset AND is_current
            WHERE feeders IS NOT NULL";
        let query = self.sql(sql).and("b.asset > $?", paging.after::<Code>()?);
        let rows = query.order("b.asset", paging.rows()).all().await?;
        Ok(paging.page(rows, |one: &SubstationOutsideLimits| one.asset.clone()))
    }

    /// Assets whose live offers may together hold over a share of what is spare, each with its unpaid offers.
    pub async fn much_offered_assets(
        &mut self,
        share: Percent,
        most: i64,
    ) -> Result<Vec<(Asset, Tally, Vec<UnpaidOffer>)>> {
        let kva = |load: &str, side: &str| {
            let homes = if side == "import" { MOST_KVA_A_HOME } else { 0 };
            format!(
                "(({load} ->> '{side}_kva')::numeric + {homes} * coalesce(({load} ->> 'homes')::numeric, 0))"
            )
        };
        let [import, export] = ["import", "export"].map(|side| {
            let (offered, held) = (kva("offered", side), kva("held", side));
            format!("{offered} > greatest(0, ((details ->> 'spare_{side}_kva')::numeric - coalesce({held}, 0)) * $1::numeric / 100)")
        });
        let sql = format!(
            "SELECT json_build_array({ASSET}, {TALLY}, (
                SELECT coalesce(json_agg(json_build_object('quote', q.id, 'email', email, 'linked_to', state -> 'linked_to',
                    'claim', (state #> '{{stage,live,claim}}')::jsonb - 'placed' - 'placed_apart')), '[]')
                FROM quotes q WHERE claims_on && ARRAY[asset] AND status NOT IN ('accepted', 'energised') AND status <> 'awaiting_design'))
             FROM tallies JOIN assets ON id = asset WHERE ({import} OR {export})"
        );
        self.sql(sql).text(Some(share.0)).order("asset", most).all().await
    }
}
