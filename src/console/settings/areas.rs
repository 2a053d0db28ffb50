//! The areas in which every LV network is in a model.

use maud::html;
use serde_json::Value;

use crate::console::forms::{Field, Form, Shape, Task, read, text_of};
use crate::console::page::{self, cells};
use crate::console::visit::{Result, Visit};
use crate::rules::access::Ops;
use crate::rules::mains::Location;
use crate::service::{self, Answer, AreaBoundary, Call, ModelledArea};
use crate::values::{Code, Faults, Paging};

#[derive(serde::Deserialize)]
struct Named {
    name: Code,
}

/// An area that is given no corners is removed.
async fn save(call: Call, values: Value) -> service::Result<Answer<ModelledArea>> {
    let (ops, Named { name }) = (call.require::<Ops>()?, read(&values)?);
    let lines = values["boundary"].as_array().into_iter().flatten().map(text_of);
    let corner = |line: String| {
        line.parse::<Location>().map_err(|problem| {
            Faults::one("/boundary", format_args!("has “{line}”, which {problem}"))
        })
    };
    match lines.map(corner).collect::<std::result::Result<Vec<_>, _>>()? {
        boundary if boundary.is_empty() => ops.remove_modelled_area(name).await,
        boundary => ops.put_modelled_area(name, AreaBoundary { boundary }).await,
    }
}

pub async fn page(visit: Visit) -> Result {
    let areas = visit.ops()?.modelled_areas(&Paging::default()).await?.data;
    let above = html! {
        (super::back())
        p { "In these areas, a pin that has no main in reach waits for a person, whatever length of cable the applicant claims." }
        @if areas.is_empty() { p { "There are none yet." } } @else {
            (page::table(&["Area", "Corners"], 1, areas.iter().map(|area| cells![area.name, area.boundary.len()])))
        }
    };
    let fields = vec![
        Field::new("name", "Name of the area", Shape::Text),
        Field::new("boundary", "Its corners, in order", Shape::Lines)
            .optional()
            .hint("One to a line, as a grid reference or a latitude and a longitude. Leave this blank to remove the area."),
    ];
    let task = Task {
        title: "Mark an area as wholly modelled",
        above,
        done: "The areas are updated",
        back: "/console/settings/areas",
    };
    Form::new(&visit, fields)
        .carry_out_at_once(task, |call, values| Box::pin(save(call, values)))
        .await
}
