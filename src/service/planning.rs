//! The areas that are wholly modelled, and the feeders that are outside their limits.

use serde::Deserialize;
use utoipa::ToSchema;

use super::{Answer, Call, Error, Result};
use crate::rules::access::Ops;
use crate::rules::mains::{Location, OutsideLimits};
use crate::rules::offers::{Reach, Scope};
use crate::store::{ModelledArea, Session, SubstationOutsideLimits};
use crate::values::{Code, Faults, Page, Paging};

const MOST_CORNERS: usize = 1000;
/// How many models that are out of date one reading of the list studies afresh.
const MOST_STUDIED: i64 = 20;

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct AreaBoundary {
    /// Its corners in order, from 3 to 1,000 of them.
    pub boundary: Vec<Location>,
}

impl Call<Ops> {
    pub async fn put_modelled_area(
        &self,
        name: Code,
        AreaBoundary { boundary }: AreaBoundary,
    ) -> Result<Answer<ModelledArea>> {
        let mut faults = Faults::default();
        faults.require(
            (3..=MOST_CORNERS).contains(&boundary.len()),
            "/boundary",
            "must have from 3 to 1,000 corners",
        );
        let places = boundary.iter().enumerate().take(MOST_CORNERS);
        let corners = Vec::from_iter(places.filter_map(|(index, place)| {
            place.check(format_args!("/boundary/{index}"), &mut faults)
        }));
        faults.finish()?;
        self.run(|mut work| async move {
            let area = ModelledArea { name, boundary };
            work.save_modelled_area(&area, &corners).await?;
            work.commit(area).await
        })
        .await
    }

    pub async fn remove_modelled_area(&self, name: Code) -> Result<Answer<ModelledArea>> {
        self.run(|mut work| async move {
            let area = work.remove_modelled_area(&name).await?.ok_or(Error::NotFound("area"))?;
            work.commit(area).await
        })
        .await
    }

    pub async fn modelled_areas(&self, paging: &Paging) -> Result<Page<ModelledArea>> {
        Ok(self.session().modelled_areas(paging).await?)
    }

    /// Names the version of the statement whose limits the models are held to today.
    fn current_limits(&self) -> Result<String> {
        let current = self.reference().statements.current(self.today())?;
        Ok(format!("{} {}", current.figures.name, current.version))
    }

    /// Keeps what was found of a model that has just been loaded.
    pub(super) async fn record_breaches(
        &self,
        session: &mut Session,
        asset: &Code,
        feeders: &[OutsideLimits],
    ) -> Result {
        for (asset, basis) in
            session.unstudied_models(&self.current_limits()?, Some(asset), 1).await?
        {
            session.save_breaches(&asset, &basis, feeders).await?;
        }
        Ok(())
    }

    /// First studies some of the models whose statement or accepted offers have changed since they were last studied.
    pub async fn outside_limits(&self, paging: &Paging) -> Result<Page<SubstationOutsideLimits>> {
        let stale =
            self.session().unstudied_models(&self.current_limits()?, None, MOST_STUDIED).await?;
        for (asset, basis) in stale {
            let mut scope = Scope::default();
            scope.add([(asset.clone(), Reach::Model)]);
            let (feeders, _) =
                self.read_book(scope, |book| Ok(book.outside_limits(&asset))).await?;
            self.session().save_breaches(&asset, &basis, &feeders).await?;
        }
        Ok(self.session().substations_outside_limits(paging).await?)
    }
}
