//! What a plan of the works shows. It has mains and streets, and no other customer or service.

use super::Siting;
use crate::rules::flow::Point;
use crate::rules::mains::{Area, Change, Mains, Street};

/// How much is shown about the works.
const MARGIN_METRES: f64 = 40.0;

pub struct SitePlan {
    pub siting: Siting,
    pub area: Area,
    pub premises: Option<Point>,
    pub point_of_connection: Option<Point>,
    pub mains: Vec<Vec<Point>>,
    pub streets: Vec<Street>,
    /// Each with the lines that it covers.
    pub overlays: Vec<(String, Vec<Vec<Point>>)>,
    /// Each with what is to be done there.
    pub substations: Vec<(Point, Vec<String>)>,
}

impl SitePlan {
    /// It has no streets yet.
    pub fn new(siting: Siting, mains: &Mains) -> Self {
        let changes = || siting.works.iter().flat_map(|works| works.changes());
        let new_substation = siting.works.as_ref().and_then(|works| works.new_substation.as_ref());
        let overlays = Vec::from_iter(changes().filter_map(|change| {
            match change {
                Change::Overlay { stretches, .. } => Some((
                    change.describe(),
                    stretches
                        .iter()
                        .map(|one| mains.route(one.from.main, one.span()))
                        .collect::<Vec<_>>(),
                )),
                _ => None,
            }
        }));
        let mut substations =
            Vec::from_iter(mains.transformers().enumerate().filter_map(|(own, (_, at))| {
                let is_here = |change: &&Change| match change {
                    Change::Overlay { .. } => false,
                    Change::Transformer { name, .. } => mains.transformer_named(name) == Some(own),
                    Change::Switchgear { .. } => true,
                };
                let works = changes().filter(|change| new_substation.is_none() && is_here(change));
                Some((at?, Vec::from_iter(works.map(Change::describe))))
            }));
        substations.extend(new_substation.map(|new| {
            let built = format!("New substation of {}", new.transformer.kva);
            (new.at, Vec::from_iter([built].into_iter().chain(changes().map(Change::describe))))
        }));
        let route = siting.route.iter().flat_map(|route| route.line.iter().copied());
        let premises =
            route.clone().next().or(siting.works.as_ref().map(|works| works.premises_at));
        let point_of_connection = siting.point_of_connection.point().ok();
        let worked = substations.iter().filter(|(_, works)| !works.is_empty()).map(|(at, _)| *at);
        let overlaid = overlays.iter().flat_map(|(_, lines)| lines.iter().flatten().copied());
        let area = Area::around(
            route.chain(premises).chain(point_of_connection).chain(worked).chain(overlaid),
        );
        let area = area
            .unwrap_or(Area(Point(0.0, 0.0), Point(0.0, 0.0)))
            .widened(MARGIN_METRES)
            .in_proportion(1.6);
        substations.retain(|(at, _)| area.meets(&[*at]));
        let mains = mains
            .routes()
            .filter(|(_, route)| area.meets(route))
            .map(|(_, route)| route.to_vec())
            .chain(siting.earlier_mains.clone())
            .collect();
        Self {
            siting,
            area,
            premises,
            point_of_connection,
            mains,
            streets: Vec::new(),
            overlays,
            substations,
        }
    }
}
