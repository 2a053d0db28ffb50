//! Writes a model on the National Grid, with a feature on each line.

use super::coordinates::{Coordinates, Position};
use super::feature::{Feature, Figure, Geometry, Kind, Name, Properties};
use crate::rules::flow::*;

pub const CRS: &str = r#"{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::27700"}}"#;

pub fn write(model: &Model) -> String {
    let point = |bus: usize| {
        let coordinates = Coordinates::Point(position(model.buses[bus].at?));
        Some(Geometry { shape: "Point".into(), coordinates })
    };
    let line = |cable| {
        let coordinates =
            Coordinates::Line(model.route(cable)?.into_iter().map(position).collect());
        Some(Geometry { shape: "LineString".into(), coordinates })
    };
    let buses =
        model.buses.iter().enumerate().map(|(at, bus)| (point(at), named(Kind::Bus, &bus.name)));
    let transformers = model.transformers.iter();
    let features = (buses.chain([(point(model.source.bus), source(model))]))
        .chain(
            transformers.map(|one| (point(one.windings[1].terminal.bus), transformer(one, model))),
        )
        .chain(model.cables.iter().map(|one| (line(one), cable(one, model))))
        .chain(model.loads.iter().map(|one| (point(one.terminal.bus), load(one, model))))
        .flat_map(|(geometry, properties)| {
            serde_json::to_string(&Feature { geometry, properties })
        });
    let features = features.collect::<Vec<_>>().join(",\n");
    format!("{{\"type\":\"FeatureCollection\",\"crs\":{CRS},\"features\":[\n{features}\n]}}\n")
}

fn position(Point(east, north): Point) -> Position {
    [east, north]
}

/// To 12 digits, which drops what rounding has added to the figures that were read.
fn figure(number: f64) -> Option<Figure> {
    format!("{number:.11e}").parse().ok().map(Figure)
}

fn named(kind: Kind, name: &str) -> Properties {
    Properties { kind: Some(kind), name: Some(Name(name.into())), ..Properties::default() }
}

fn bus(bus: usize, model: &Model) -> Option<Name> {
    Some(Name(model.buses[bus].name.clone()))
}

impl Properties {
    fn between(self, [from, to]: [Terminal; 2], model: &Model) -> Self {
        let (phases, to_phases) =
            (Some(from.phases), Some(to.phases).filter(|&to| to != from.phases));
        Self { from: bus(from.bus, model), to: bus(to.bus, model), phases, to_phases, ..self }
    }

    fn with_ohms(self, Sequence { positive, zero }: Sequence<Complex>) -> Self {
        let [r1, x1, r0, x0] = [positive.re, positive.im, zero.re, zero.im].map(figure);
        Self { r1, x1, r0, x0, ..self }
    }
}

fn source(model: &Model) -> Properties {
    let source = &model.source;
    Properties {
        bus: bus(source.bus, model),
        kv: figure(source.kv),
        per_unit: figure(source.per_unit),
        hertz: figure(model.hertz),
        ..named(Kind::Source, "source")
            .with_ohms(Sequence { positive: source.z1_ohms, zero: source.z0_ohms })
    }
}

fn cable(cable: &Cable, model: &Model) -> Properties {
    let kind = &model.cable_types[cable.cable_type];
    let common = Properties {
        code: kind.code.clone().map(Name),
        metres: figure(cable.metres),
        rating_amps: kind.rating_amps.map(Figure),
        ..named(if cable.is_switch { Kind::Switch } else { Kind::Cable }, &cable.name)
            .between(cable.ends, model)
    };
    if let Some((ohms, c)) =
        Sequence::of(&kind.ohms_per_km).zip(Sequence::of(&kind.nanofarads_per_km))
    {
        return Properties { c1: figure(c.positive), c0: figure(c.zero), ..common.with_ohms(ohms) };
    }
    let matrix = |part: fn(&Complex) -> f64| {
        Some(kind.ohms_per_km.iter().map(|row| row.iter().map(part).collect()).collect())
    };
    let c_matrix = Some(kind.nanofarads_per_km.clone());
    Properties { r_matrix: matrix(|z| z.re), x_matrix: matrix(|z| z.im), c_matrix, ..common }
}

fn transformer(transformer: &Transformer, model: &Model) -> Properties {
    let [from, to] = transformer.windings;
    Properties {
        connection: Some(from.connection),
        to_connection: Some(to.connection),
        kv: figure(from.kv),
        to_kv: figure(to.kv),
        tap: figure(from.tap),
        to_tap: figure(to.tap),
        kva: figure(transformer.kva),
        r_percent: figure(transformer.z_percent.re),
        x_percent: figure(transformer.z_percent.im),
        no_load_loss_percent: figure(transformer.no_load_loss_percent),
        magnetising_percent: figure(transformer.magnetising_percent),
        leads: Some(transformer.leads),
        ..named(Kind::Transformer, &transformer.name).between([from.terminal, to.terminal], model)
    }
}

fn load(load: &Load, model: &Model) -> Properties {
    let (kind, kva, homes) = match load.role {
        Role::Homes(homes) => (Kind::Load, load.kva, figure(homes.into())),
        Role::Business => (Kind::Business, load.kva, None),
        Role::Equipment => (Kind::Equipment, load.kva, None),
        Role::Generator => (Kind::Generator, -load.kva, None),
    };
    Properties {
        bus: bus(load.terminal.bus, model),
        phases: Some(load.terminal.phases),
        connection: Some(load.connection),
        kw: figure(kva.re),
        kvar: figure(kva.im),
        homes,
        ..named(kind, &load.name)
    }
}
