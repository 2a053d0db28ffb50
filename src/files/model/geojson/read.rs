//! Reads the features into a model.

use std::collections::BTreeSet;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;

use super::coordinates::Position;
use super::feature::{Collection, Figure, Kind, Name, Properties, Unread};
use crate::files::json::{self, JsonError};
use crate::files::model::draft::{Draft, check_name};
use crate::files::model::options::{Crs, Placing};
use crate::files::model::{MOST_FAULTS, ModelOptions, quoted};
use crate::rules::flow::*;
use crate::values::{Fault, Faults, name_of};

/// Counted before the file is parsed, since each takes far more memory than text.
const MOST_OBJECTS: usize = 1_000_000;
const MOST_VALUES: usize = 8_000_000;
const LONGEST_PROPERTIES: usize = 256 << 10;
/// Only so many names of unknown properties are counted for the warning about them.
const MOST_UNKNOWN: usize = 1000;
/// Three phases and a neutral, each way.
const LARGEST_MATRIX: usize = 16;

type Reading<T = ()> = Result<T, String>;

pub(super) fn parse(body: &[u8]) -> Result<Collection, Faults> {
    if memchr::memchr_iter(b'{', body).count() > MOST_OBJECTS
        || memchr::memchr2_iter(b'[', b',', body).count() > MOST_VALUES
    {
        return Err(Faults::one(
            "",
            "The file has more than a million objects, or 8 million values.",
        ));
    }
    read_json(body)
}

fn read_json<T: DeserializeOwned>(text: &[u8]) -> Result<T, Faults> {
    json::read(text).map_err(|error| match error {
        JsonError::Malformed(problem) => Faults::one("", problem),
        JsonError::Invalid(faults) => faults,
    })
}

/// Reads the properties of the feature at `index`.
pub(super) fn properties<P: DeserializeOwned>(
    features: &[Unread],
    index: usize,
) -> Result<P, Faults> {
    let text = features[index].properties.as_deref().map_or("{}", RawValue::get);
    let properties = if text.len() > LONGEST_PROPERTIES {
        Err(Faults::one("", "must be at most 256 KB"))
    } else {
        read_json(text.as_bytes())
    };
    properties.map_err(|faults| faults.under(&format!("/features/{index}/properties")))
}

pub fn read(body: &[u8], options: &ModelOptions) -> Result<Draft, Faults> {
    #[derive(Deserialize)]
    struct KindAlone {
        kind: Option<Kind>,
    }
    let Collection { crs, features } = parse(body)?;
    let (mut buses, mut elements) = (Vec::new(), Vec::new());
    for index in 0..features.len() {
        match properties::<KindAlone>(&features, index)?.kind {
            Some(Kind::Bus) => buses.push(index),
            _ => elements.push(index),
        }
    }
    if elements.len() > Model::MOST_ELEMENTS {
        return Err(Faults::one("/features", "must have at most 200,000 elements"));
    }
    let placing = placing(&features, crs, options)?;

    let (mut draft, mut faults) = (Draft::default(), Faults::default());
    let (mut seen, mut unknown) = (BTreeSet::new(), BTreeSet::new());
    // Buses go first, since a bus's own point counts before the end of a cable.
    for index in buses.into_iter().chain(elements) {
        let properties: Properties = properties(&features, index)?;
        let kind = properties.kind.as_ref().map_or("feature".into(), name_of);
        let name = properties.name.as_ref().map_or(&kind, |Name(name)| name);
        let detail = format!("The {kind} {}", quoted(name));
        let origin = Fault { pointer: format!("/features/{index}"), detail };
        let outcome = match seen.insert((kind.clone(), name.to_lowercase())) {
            true => add(&features[index], &properties, placing, origin.clone(), &mut draft),
            false => Err("is given twice".into()),
        };
        if let Err(problem) = outcome {
            faults.add(origin.pointer, format_args!("{} {problem}.", origin.detail));
        }
        if faults.len() == MOST_FAULTS {
            break;
        }
        draft.check_size()?;
        if unknown.len() < MOST_UNKNOWN {
            unknown.extend(properties.others.into_keys().filter(|name| check_name(name).is_ok()));
        }
    }
    draft
        .warn("Properties that are not known are passed over.", unknown.iter().map(String::as_str));
    faults.finish().map(|()| draft)
}

pub(super) fn placing(
    features: &[Unread],
    crs: Option<Box<RawValue>>,
    options: &ModelOptions,
) -> Result<Placing, Faults> {
    let stated = match crs.as_deref().map(RawValue::get) {
        None => None,
        Some(crs) if crs.contains("27700") => Some(Crs::NationalGrid),
        Some(crs) if crs.contains("CRS84") || crs.contains("4326") => Some(Crs::Wgs84),
        Some(_) => return Err(Faults::one("/crs", "must be EPSG:27700 or WGS 84")),
    };
    let mut every = features.iter().flat_map(positions).peekable();
    let is_degrees = |[x, y]: Position| Point::from_wgs84(x, y).is_some();
    if stated.or(options.crs).is_none()
        && options.origin.is_none()
        && every.peek().is_some()
        && every.all(is_degrees)
    {
        return Err(Faults::one(
            "/crs",
            "is needed, as the coordinates seem to be degrees: give `wgs84`",
        ));
    }
    options.placing(stated)
}

fn positions(feature: &Unread) -> impl Iterator<Item = Position> {
    feature.geometry.iter().flat_map(|geometry| geometry.coordinates.positions())
}

fn add(
    feature: &Unread,
    given: &Properties,
    placing: Placing,
    origin: Fault,
    draft: &mut Draft,
) -> Reading {
    let points: Vec<_> =
        positions(feature).map(|[x, y]| placing.place(x, y)).collect::<Result<_, _>>()?;
    let kind = given.kind.ok_or("needs a `kind`")?;
    let bus = match kind {
        Kind::Bus => draft.bus(&given.name()?)?,
        Kind::Source => {
            let (bus, ohms) = (bus(&given.bus, "bus", draft)?, given.sequence()?);
            let (kv, per_unit) = (needed(given.kv, "kv")?, or(given.per_unit, 1.0));
            draft.hertz = or(given.hertz, 50.0);
            draft.add_source(
                Source { bus, kv, per_unit, z1_ohms: ohms.positive, z0_ohms: ohms.zero },
                origin,
            )?;
            bus
        }
        Kind::Cable | Kind::Switch => {
            let cable = given.cable(points, draft)?;
            draft.add_cable(cable, origin);
            return Ok(());
        }
        Kind::Transformer => {
            let transformer = given.transformer(draft)?;
            let bus = transformer.windings[1].terminal.bus;
            draft.add_transformer(transformer, origin);
            bus
        }
        Kind::Load | Kind::Business | Kind::Equipment | Kind::Generator => {
            let load = given.load(kind, draft)?;
            let bus = load.terminal.bus;
            draft.add_load(load, origin);
            bus
        }
    };
    if let [point] = points[..] {
        draft.buses[bus].at.get_or_insert(point);
    }
    Ok(())
}

fn needed(figure: Option<Figure>, name: &str) -> Reading<f64> {
    figure.map(|figure| figure.0).ok_or_else(|| format!("needs `{name}`"))
}

fn or(figure: Option<Figure>, usual: f64) -> f64 {
    figure.map_or(usual, |figure| figure.0)
}

fn bus(name: &Option<Name>, property: &str, draft: &mut Draft) -> Reading<usize> {
    draft.bus(&name.as_ref().ok_or_else(|| format!("needs `{property}`"))?.0)
}

impl Properties {
    fn name(&self) -> Reading<String> {
        let Name(name) = self.name.as_ref().ok_or("needs a `name`")?;
        check_name(name).map(|()| name.clone())
    }

    fn ends(&self, draft: &mut Draft) -> Reading<[Terminal; 2]> {
        let phases = self.phases.unwrap_or_default();
        Ok([
            Terminal { bus: bus(&self.from, "from", draft)?, phases },
            Terminal { bus: bus(&self.to, "to", draft)?, phases: self.to_phases.unwrap_or(phases) },
        ])
    }

    fn sequence(&self) -> Reading<Sequence<Complex>> {
        Ok(Sequence {
            positive: Complex::new(needed(self.r1, "r1")?, needed(self.x1, "x1")?),
            zero: Complex::new(needed(self.r0, "r0")?, needed(self.x0, "x0")?),
        })
    }

    fn cable_type(&self, phases: usize) -> Reading<CableType> {
        let matrices = [&self.r_matrix, &self.x_matrix, &self.c_matrix].into_iter().flatten();
        let size = |matrix: &Square<f64>| matrix.iter().map(|row| row.len().max(1)).sum::<usize>();
        if matrices.map(size).any(|size| size > LARGEST_MATRIX) {
            return Err("has a matrix of more than four conductors".into());
        }
        let ohms_per_km = match (&self.r_matrix, &self.x_matrix) {
            (None, None) => self.sequence()?.square(phases),
            (Some(r), Some(x)) if r.iter().map(Vec::len).eq(x.iter().map(Vec::len)) => {
                let row = |(r, x): (&Vec<f64>, &Vec<f64>)| {
                    r.iter().zip(x).map(|(&r, &x)| Complex::new(r, x)).collect()
                };
                r.iter().zip(x).map(row).collect()
            }
            _ => return Err("needs an `r_matrix` and an `x_matrix` of one size".into()),
        };
        let nanofarads = Sequence { positive: or(self.c1, 0.0), zero: or(self.c0, 0.0) };
        let code =
            self.code.as_ref().map(|Name(code)| code.clone()).filter(|code| !code.is_empty());
        code.as_deref().map_or(Ok(()), check_name)?;
        Ok(CableType {
            code,
            ohms_per_km,
            nanofarads_per_km: self.c_matrix.clone().unwrap_or_else(|| nanofarads.square(phases)),
            rating_amps: self.rating_amps.map(|amps| amps.0).filter(|&amps| amps != 0.0),
        })
    }

    fn cable(&self, mut route: Vec<Point>, draft: &mut Draft) -> Reading<Cable> {
        let (name, ends) = (self.name()?, self.ends(draft)?);
        let metres = needed(
            self.metres.or((route.len() > 1).then(|| Figure(Point::metres_along(&route)))),
            "metres",
        )?;
        let mut bends = Vec::new();
        if let [first, .., last] = route[..] {
            let gap = |end: usize, point| {
                draft.buses[ends[end].bus].at.map_or(0.0, |at| at.metres_to(point))
            };
            if gap(0, last) + gap(1, first) < gap(0, first) + gap(1, last) {
                route.reverse();
            }
            draft.buses[ends[0].bus].at.get_or_insert(route[0]);
            draft.buses[ends[1].bus].at.get_or_insert(route[route.len() - 1]);
            bends = route[1..route.len() - 1].to_vec();
        }
        let cable_type = draft.cable_type(self.cable_type(ends[0].phases.len())?);
        Ok(Cable {
            name,
            ends,
            cable_type,
            metres,
            bends,
            is_switch: self.kind == Some(Kind::Switch),
        })
    }

    fn transformer(&self, draft: &mut Draft) -> Reading<Transformer> {
        let [from, to] = self.ends(draft)?;
        let winding =
            |terminal, connection, kv, tap| Winding { terminal, connection, kv, tap: or(tap, 1.0) };
        Ok(Transformer {
            name: self.name()?,
            windings: [
                winding(
                    from,
                    self.connection.unwrap_or(Connection::Delta),
                    needed(self.kv, "kv")?,
                    self.tap,
                ),
                winding(
                    to,
                    self.to_connection.unwrap_or_default(),
                    needed(self.to_kv, "to_kv")?,
                    self.to_tap,
                ),
            ],
            kva: needed(self.kva, "kva")?,
            z_percent: Complex::new(
                needed(self.r_percent, "r_percent")?,
                needed(self.x_percent, "x_percent")?,
            ),
            no_load_loss_percent: or(self.no_load_loss_percent, 0.0),
            magnetising_percent: or(self.magnetising_percent, 0.0),
            leads: self.leads.unwrap_or(true),
        })
    }

    fn load(&self, kind: Kind, draft: &mut Draft) -> Reading<Load> {
        let (kva, homes) =
            (Complex::new(needed(self.kw, "kw")?, or(self.kvar, 0.0)), or(self.homes, 1.0));
        let (kva, role) = match kind {
            Kind::Generator => (-kva, Role::Generator),
            Kind::Business => (kva, Role::Business),
            Kind::Equipment => (kva, Role::Equipment),
            _ if homes.fract() == 0.0 && (1.0..=1e6).contains(&homes) => {
                (kva, Role::Homes(homes as u32))
            }
            _ => return Err("must have a whole number of `homes`, from 1 to 1,000,000".into()),
        };
        let phases = self.phases.ok_or("needs `phases`")?;
        let terminal = Terminal { bus: bus(&self.bus, "bus", draft)?, phases };
        Ok(Load {
            name: self.name()?,
            terminal,
            connection: self.connection.unwrap_or_default(),
            kva,
            role,
        })
    }
}
