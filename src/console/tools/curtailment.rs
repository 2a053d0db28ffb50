//! A curtailment study: upload a profile, and see its limit.

use axum::response::{IntoResponse, Redirect};
use maud::html;
use serde::Deserialize;
use serde_json::json;
use utoipa::ToSchema;

use crate::api::extract::Path;
use crate::console::forms::{Field, Form, Shape, fields_of, filled};
use crate::console::page;
use crate::console::visit::{Result, Visit};
use crate::documents::{fact, words};
use crate::files::profile::{ProfileOptions, ProfileSummary};
use crate::rules::curtailment::{AssetStudy, Coordinates, Inflight, LimitRequest};
use crate::service::Error;
use crate::values::{Direction, Faults, Kva, Paging, ProfileId};

#[derive(Deserialize, ToSchema)]
struct StudyInputs {
    direction: Direction,
    /// Of the asset that needs reinforcement.
    capacity_kva: Kva,
    new_kva: Kva,
    /// Not yet energised.
    #[serde(default)]
    accepted_kva: Vec<Kva>,
    /// Not yet accepted.
    #[serde(default)]
    offered_kva: Vec<Kva>,

    generation: Option<ProfileId>,

    storage: Option<ProfileId>,
    /// Where the new connection is solar: its place, for the hours of daylight.
    solar: Option<Coordinates>,
}

impl StudyInputs {
    /// The connections as they were understood.
    fn counted(&self) -> Vec<[String; 2]> {
        let each = |label, sizes: &[Kva]| {
            let sizes: Vec<_> = sizes.iter().map(Kva::to_string).collect();
            fact(label, if sizes.is_empty() { "None".into() } else { sizes.join("; ") })
        };
        vec![
            fact("New connection", self.new_kva),
            each("Accepted connections", &self.accepted_kva),
            each("Offers", &self.offered_kva),
        ]
    }

    fn request(self, measured: ProfileId) -> LimitRequest {
        let inflight = |sizes: Vec<Kva>| {
            Some(sizes.into_iter().map(|kva| Inflight { kva, pv: false }).collect())
        };
        let asset = AssetStudy {
            capacity_kva: Some(self.capacity_kva),
            measured: Some(measured),
            generation: self.generation,
            storage: self.storage,
            location: self.solar,
            accepted: inflight(self.accepted_kva),
            offered: inflight(self.offered_kva),
            ..AssetStudy::default()
        };
        LimitRequest {
            direction: self.direction,
            new: Inflight { kva: self.new_kva, pv: self.solar.is_some() },
            assets: vec![asset],
        }
    }
}

/// Points the API's faults at this form's fields.
fn for_the_form(error: Error) -> Error {
    let Error::Invalid(found) = error else { return error };
    let mut faults = Faults::default();
    for fault in found.lifted_from("/assets/0").into_vec() {
        let renamed = [
            ("/new/kva", "/new_kva"),
            ("/accepted", "/accepted_kva"),
            ("/offered", "/offered_kva"),
            ("/location", "/solar"),
        ];
        faults.add(
            renamed.iter().fold(fault.pointer, |pointer, (from, to)| pointer.replace(from, to)),
            fault.detail,
        );
    }
    faults.into()
}

pub async fn upload(mut visit: Visit) -> Result {
    let file = visit.file.take();
    let upload = Field::new("file", "The file", Shape::File).hint("CSV or Excel, of up to 64 MB.");
    let mut form = Form::new(&visit, [vec![upload], fields_of::<ProfileOptions>(&[])].concat());
    if let Some(options) = form.request() {
        let outcome = match file {
            Some(file) => visit.call.add_profile(file, options).await,
            None => Err(Faults::one("/file", "must be chosen, and not be empty").into()),
        };
        if let Some(answer) = form.outcome(outcome)? {
            return Ok(Redirect::to(&format!(
                "/console/study/{}",
                answer.id().unwrap_or_default()
            ))
            .into_response());
        }
    }
    let recent = visit.call.profiles(&Paging::of(5, None)).await?.data;
    let above = html! {
        p.lead { "Upload an asset's half-hourly data, to see how long a new connection would be curtailed for." }
        @if !recent.is_empty() {
            details {
                summary { "Recent profiles" }
                ul.links { @for profile in recent { li { a href={ "/console/study/" (profile.id) } { (described(&profile)) } } } }
            }
        }
    };
    Ok(form.page("Curtailment study", above, "Upload"))
}

pub fn described(profile: &ProfileSummary) -> String {
    format!(
        "{}, to {}, peak {}",
        words::label(&profile.kind),
        words::moment(profile.last),
        profile.peak_kva
    )
}

pub async fn limit(Path(id): Path<ProfileId>, visit: Visit) -> Result {
    let profile = visit.call.profile(id).await?;
    let mut form =
        Form::new(&visit, filled(fields_of::<StudyInputs>(&[]), json!({ "direction": "import" })));
    super::assets::offer_profiles(&visit, &mut form).await?;
    let inputs = form.request();
    let counted = inputs.as_ref().map(StudyInputs::counted).unwrap_or_default();
    let limit = match inputs {
        Some(inputs) => form.outcome(
            visit.call.curtailment_limit(inputs.request(id)).await.map_err(for_the_form),
        )?,
        None => None,
    };
    let period = format!("{} to {}", words::moment(profile.first), words::moment(profile.last));
    let above = html! {
        @if let Some(limit) = &limit {
            p.inset.lead { "The " (limit.direction.name()) " curtailment limit is " strong { (limit.limit_hours) } " a year." }
            (page::facts(&counted))
            .scroll role="group" aria-label="Duration curve" tabindex="0" { .curve { @for asset in &limit.assets { (asset.chart()) } } }
        }
        h2 { "The profile" }
        (page::facts(&[ fact("Kind", words::label(&profile.kind)), fact("Period", period), fact("Half-hours", profile.half_hours), fact("Peak", profile.peak_kva)]))
        @for warning in &profile.warnings { p.inset.warning { (words::plain(&warning.detail)) } }
        h2 { "The connection" }
    };
    Ok(form.page("Curtailment limit", above, "Work out the limit"))
}
