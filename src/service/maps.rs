//! Streets, plans of works and the capacity map.

use std::sync::Arc;

use maud::Markup;
use serde::Serialize;
use utoipa::ToSchema;

use super::outcome::Corrected;
use super::{Call, DryRun, Error, Result, blocking, in_turn};
use crate::documents;
use crate::files::model::{StreetOptions, read_streets};
use crate::rules::access::{Ops, Permission};
use crate::rules::design::{SitePlan, Siting, StudiedCase, Survey};
use crate::rules::flow::{Model, Network, Point, Study};
use crate::rules::mains::{Area, Mains, Standards, Street};
use crate::rules::offers::{MappedLength, Reach, Scope};
use crate::values::{Code, Faults, Line, QuoteId};

/// The most that one map has.
const MOST_SUBSTATIONS: usize = 50;
const MOST_STREETS: usize = 20_000;

const NO_PLAN: Error = Error::NotFound("plan");

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct LoadedStreets {
    pub area: Code,
    pub streets: usize,
    pub metres: u64,
    /// How many the area had before.
    pub replaced: u64,
}

fn too_wide(what: &str) -> Error {
    Faults::one("/bbox", format_args!("has more than {what} in it: ask for a smaller area")).into()
}

impl<P: Permission> Call<P> {
    pub async fn capacity_map(&self, area: Area) -> Result<Vec<MappedLength>> {
        let substations = self.session().substations_in(area, MOST_SUBSTATIONS + 1).await?;
        if substations.len() > MOST_SUBSTATIONS {
            return Err(too_wide("50 substations"));
        }
        let (substations, mut scope) =
            (Vec::from_iter(substations.into_iter().map(|(asset, _)| asset)), Scope::default());
        scope.add(substations.iter().map(|asset| (asset.clone(), Reach::Model)));
        Ok(self.read_book(scope, |book| Ok(book.capacity_map(&substations, area)?)).await?.0)
    }

    pub async fn places(
        &self,
        part: Option<&Line>,
        area: Option<Area>,
    ) -> Result<Vec<(Line, Point)>> {
        Ok(self.session().places(part, area).await?)
    }

    pub async fn modelled_area(&self) -> Result<Option<Area>> {
        Ok(self.session().modelled_area().await?)
    }

    pub async fn streets(&self, area: Area) -> Result<Vec<Street>> {
        let streets = self.session().streets_in(area, MOST_STREETS + 1).await?;
        Some(streets)
            .filter(|all| all.len() <= MOST_STREETS)
            .ok_or_else(|| too_wide("20,000 streets"))
    }

    /// Of one revision of an offer, or else of the latest. Staff see the draft of a quote that waits.
    pub async fn site_plan(&self, id: QuoteId, revision: Option<u32>) -> Result<SitePlan> {
        let draft = match revision.is_none() && self.actor.is_staff() {
            true => self.draft(id).await?.and_then(|study| study.plan),
            false => None,
        };
        let plan = match draft {
            Some(plan) => Some(plan),
            None => self.offer(id, revision).await?.read_inputs()?.plan,
        };
        self.draw(*plan.and_then(|plan| plan.siting).ok_or(NO_PLAN)?).await
    }

    /// On the version of the model that was studied, and today's streets.
    pub async fn draw(&self, siting: Siting) -> Result<SitePlan> {
        let mains = self.mains(&siting.substation, siting.model_version).await?;
        let mut plan = SitePlan::new(siting, &mains);
        plan.streets = self.session().streets_in(plan.area, Survey::MOST_STREETS).await?;
        Ok(plan)
    }

    async fn mains(&self, substation: &Code, version: u32) -> Result<Mains> {
        self.session()
            .mains([substation].into_iter(), Some(version))
            .await?
            .pop()
            .ok_or(Error::NotFound("model"))
    }
}

impl Call<Ops> {
    pub async fn put_streets(
        &self,
        area: Code,
        file: Vec<u8>,
        options: StreetOptions,
        dry_run: DryRun,
    ) -> Corrected<LoadedStreets> {
        let (streets, _turn) =
            in_turn(&self.service.0.modeller, move || read_streets(&file, &options)).await?;
        self.replace_streets(area, &streets?, dry_run).await
    }

    pub async fn replace_streets(
        &self,
        area: Code,
        streets: &[Street],
        dry_run: DryRun,
    ) -> Corrected<LoadedStreets> {
        self.run(|mut work| async move {
            let replaced = work.replace_streets(&area, streets).await?;
            if replaced == 0 && streets.is_empty() {
                return Err(Error::NotFound("area of streets"));
            }
            let metres =
                streets.iter().map(|street| Point::metres_along(&street.line)).sum::<f64>().round()
                    as u64;
            work.conclude(
                LoadedStreets { area, streets: streets.len(), metres, replaced },
                Vec::new(),
                dry_run,
            )
            .await
        })
        .await
    }

    /// The case of maximum demand that a quote's `checks` come from, or that of its `peak_checks`.
    pub async fn studied_model(&self, id: QuoteId, at_peak: bool) -> Result<Model> {
        let case = self.study(id).await?.case.ok_or(Error::NotFound("study of a network model"))?;
        self.model_of(&case, at_peak).await
    }

    /// Each phase's voltage along the cables in such a case, if it has a solution.
    pub async fn voltage_profile(&self, case: &StudiedCase) -> Result<Option<Markup>> {
        let model = self.model_of(case, false).await?;
        blocking(move || {
            let network = Arc::new(Network::new(&model).ok()?);
            documents::voltage_profile(&model, &network, &Study::new(&model, &network))
        })
        .await
    }

    async fn model_of(&self, case: &StudiedCase, at_peak: bool) -> Result<Model> {
        let mains = self.mains(&case.substation, case.model_version).await?;
        let statement = self.statement(&case.statement, Some(case.statement_version))?;
        let standards = Standards::of(&statement.figures).ok_or(Error::NotFound("statement"))?;
        let network = case.network(&mains).ok_or(Error::NotFound("model"))?;
        let (layout, job) = case.layout(&network, standards);
        Ok(layout.at_maximum_demand(if at_peak { job } else { None }))
    }
}
