//! Reads an operator's streets.

use serde::Deserialize;
use utoipa::IntoParams;

use super::coordinates::{Coordinates, Position};
use super::feature::{Collection, Name, Unread};
use super::read::{parse, placing, properties};
use crate::files::model::options::{Crs, Placing};
use crate::files::model::{MOST_FAULTS, ModelOptions, quoted};
use crate::rules::mains::Street;
use crate::rules::statement::Surface;
use crate::values::{Faults, Line};

const MOST_STREETS: usize = 200_000;
/// A longer line is stored in parts, so that a design reads only what is near.
const MOST_POINTS: usize = 20;

#[derive(Clone, Debug, Default, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct StreetOptions {
    /// What the coordinates are. Default: `national_grid`, unless the file names its own.
    #[param(inline)]
    pub crs: Option<Crs>,
    /// Where the zero of local coordinates is on the National Grid, as `EASTING,NORTHING`.
    pub origin: Option<Line>,
    /// The surface of every street, whatever the file says.
    #[param(inline)]
    pub surface: Option<Surface>,
}

#[derive(Deserialize)]
struct Properties {
    #[serde(alias = "Surface", alias = "SURFACE")]
    surface: Option<Name>,
}

pub fn read(body: &[u8], options: &StreetOptions) -> Result<Vec<Street>, Faults> {
    let Collection { crs, features } = parse(body)?;
    let placing = placing(
        &features,
        crs,
        &ModelOptions { crs: options.crs, origin: options.origin.clone(), ..Default::default() },
    )?;
    let (mut streets, mut faults) = (Vec::new(), Faults::default());
    for (index, feature) in features.iter().enumerate() {
        let Properties { surface: stated } = properties(&features, index)?;
        match parts(feature, stated, placing, options.surface) {
            Ok(_) if streets.len() > MOST_STREETS => break,
            Ok(parts) => streets.extend(parts),
            Err(problem) if faults.len() < MOST_FAULTS => {
                faults.add(format_args!("/features/{index}"), problem)
            }
            Err(_) => break,
        }
    }
    let is_in_range = !faults.is_empty() || (1..=MOST_STREETS).contains(&streets.len());
    faults.require(is_in_range, "/features", "must have from 1 to 200,000 streets");
    faults.finish().map(|()| streets)
}

fn parts(
    feature: &Unread,
    stated: Option<Name>,
    placing: Placing,
    surface: Option<Surface>,
) -> Result<Vec<Street>, String> {
    let lines =
        match feature.geometry.as_ref().map(|one| (&*one.shape, &one.coordinates)) {
            Some(("LineString", Coordinates::Line(line))) => std::slice::from_ref(line),
            Some(("MultiLineString", Coordinates::Lines(lines))) => lines,
            _ => return Err(
                "must be a line: cable is routed along streets' centre lines, and not over areas"
                    .into(),
            ),
        };
    let stated = || {
        const WORDS: &str = "`unmade`, `footpath`, `carriageway` or `customer_duct`";
        let Name(given) = stated.as_ref().ok_or(format!("needs a `surface`, of {WORDS}"))?;
        serde_plain::from_str(&given.to_lowercase().replace(' ', "_"))
            .map_err(|_| format!("has the `surface` {}, which is not {WORDS}", quoted(given)))
    };
    let (surface, mut streets) = (surface.map_or_else(stated, Ok)?, Vec::new());
    for line in lines {
        let place = |&[x, y]: &Position| {
            Some(placing.place(x, y)?.rounded())
                .filter(|point| point.is_on_the_grid())
                .ok_or("is not in Great Britain: give `crs` or `origin`")
        };
        let line = line.iter().map(place).collect::<Result<Vec<_>, _>>()?;
        if line.len() < 2 {
            return Err("has a line with fewer than two points".into());
        }
        let starts = (0..line.len() - 1).step_by(MOST_POINTS - 1);
        streets.extend(starts.map(|start| Street {
            surface,
            line: line[start..line.len().min(start + MOST_POINTS)].to_vec(),
        }));
    }
    Ok(streets)
}
