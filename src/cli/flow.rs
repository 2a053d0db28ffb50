//! `gridquote flow`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use clap::Args;
use serde::Serialize;

use super::{read, say};
use crate::documents::{network_map, voltage_profile};
use crate::files::model::{self, Imported, ModelOptions};
use crate::rules::flow::{
    self, Customer, Findings, Limits, Model, Network, Phases, Point, Study, Terminal,
};
use crate::values::Direction;

#[derive(Args)]
pub struct Flow {
    /// An OpenDSS master file, a zip of OpenDSS files or GeoJSON, or `-` for standard input
    file: PathBuf,
    /// Print every customer, cable and transformer as JSON, in place of a summary
    #[arg(long)]
    json: bool,
    /// Draw the network
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Draw its voltage profile
    #[arg(long, value_name = "FILE")]
    profile_svg: Option<PathBuf>,
    /// Write it as one `.dss` or `.geojson` file
    #[arg(long, value_name = "FILE")]
    export: Option<PathBuf>,
    /// Export each run of like cables as one, with its drawing points as bends
    #[arg(long, requires = "export")]
    collapse: bool,
    /// Find what more could be connected at a bus, or on the cable nearest to `EASTING,NORTHING`
    #[arg(long, value_name = "PLACE", conflicts_with = "json")]
    hosting: Option<String>,
    #[command(flatten)]
    options: ModelOptions,
}

#[derive(Serialize)]
struct Answer<'a> {
    #[serde(flatten)]
    study: &'a Study<'a>,
    model: &'a Findings,
}

impl Flow {
    pub fn run(self) -> Result<()> {
        let Imported { model, network, findings } = read_model(&self.file, &self.options)?;
        let study = Study::new(&model, &network);
        if let Some(path) = &self.svg {
            let map = network_map(&model, &network, &study);
            save(path, &map.context("no cable has coordinates, so there is no map to draw")?.0)?;
        }
        if let Some(path) = &self.profile_svg {
            match voltage_profile(&model, &network, &study) {
                Some(profile) => save(path, &profile.0)?,
                None => eprintln!("There is no profile to draw, as no cable has a voltage."),
            }
        }
        if let Some(path) = &self.export {
            let model = if self.collapse { &model.collapsed() } else { &model };
            let write =
                if format_of(path)? == "dss" { model::write_opendss } else { model::write_geojson };
            save(path, &write(model))?;
        }
        if self.json {
            return say(serde_json::to_string_pretty(&Answer { study: &study, model: &findings })?);
        }
        let mut rows = extremes(&network, &study);
        if let Some(place) = &self.hosting {
            rows.extend(hosting(model.clone(), place)?);
        }
        say(summary(&findings, &rows))
    }
}

/// An OpenDSS file's includes are read from beside it.
pub fn read_model(path: &Path, options: &ModelOptions) -> Result<Imported> {
    let body = read(path)?;
    Ok(match path == "-" {
        true => model::read(&body, options)?,
        false => model::read_file(&body, path, options)?,
    })
}

/// `dss` or `geojson`, by a file's name.
pub fn format_of(path: &Path) -> Result<&'static str> {
    match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("dss") => Ok("dss"),
        Some("geojson" | "json") => Ok("geojson"),
        _ => bail!("{} must end in .dss or .geojson", path.display()),
    }
}

fn save(path: &Path, text: &str) -> Result<()> {
    std::fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}

type Row = (&'static str, String);

pub fn summary(findings: &Findings, rows: &[Row]) -> String {
    let Findings { buses, cables, cable_metres, transformers, loops, .. } = findings;
    let Findings { customers, homes, generators, .. } = findings;
    let plant = format!("cables {cables} ({cable_metres} m), transformers {transformers}");
    let counts = [
        ("Network", format!("buses {buses}, {plant}, loops {loops}")),
        ("Connected", format!("customers {customers} (homes {homes}), generators {generators}")),
    ];
    let rows = counts.iter().chain(rows).map(|(label, text)| format!("{label:<24}{text}"));
    let warnings = findings.warnings.iter().map(|warning| {
        let examples = warning.examples[..warning.examples.len().min(3)].join(", ");
        match (&warning.detail, warning.count) {
            (detail, _) if examples.is_empty() => format!("\nWarning: {detail}"),
            (detail, 1) => format!("\nWarning: {detail}\n  {examples}"),
            (detail, count) => format!("\nWarning: {detail}\n  {count} in all, such as {examples}"),
        }
    });
    rows.chain(warnings).collect::<Vec<_>>().join("\n")
}

/// The worst of each measure, among the customers at low voltage if there are any.
fn extremes(network: &Network, study: &Study<'_>) -> Vec<Row> {
    let is_low = |bus: usize| network.reach[bus].is_low_voltage();
    let has_low = study.customers.iter().any(|one| is_low(one.bus));
    let customers = || study.customers.iter().filter(|one| is_low(one.bus) == has_low);
    let worst = |measure: &dyn Fn(&Customer<'_>) -> Option<f64>| {
        greatest(customers().map(|one| (measure(one), one.name)))
    };
    let highest =
        |one: &Customer<'_>| study.bus_volts.get(one.bus)?.iter().copied().reduce(f64::max);
    let lowest = worst(&|one| Some(-one.volts?)).map(|(volts, name)| (-volts, name));
    let fault_level = worst(&|one| Some(one.fault_amps.max(one.all_phase_fault_amps)));
    let cable = greatest(study.cables.iter().map(|one| (one.loading_percent, one.name)));
    let transformer =
        greatest(study.transformers.iter().map(|one| (one.loading_percent, one.name)));
    let measures = [
        ("Lowest voltage", lowest, 2, " V"),
        ("Highest voltage", worst(&highest), 2, " V"),
        ("Largest drop", worst(&|one| one.drop_percent), 2, "%"),
        ("Highest loop impedance", worst(&|one| Some(one.loop_ohms)), 4, " Ω"),
        ("Highest fault level", fault_level, 0, " A"),
        ("Busiest cable", cable, 1, "% of its rating"),
        ("Busiest transformer", transformer, 1, "% of its rating"),
    ];
    let measures = measures.into_iter().filter_map(|(label, worst, places, unit)| {
        worst.map(|(figure, name)| (label, format!("{figure:.places$}{unit}, at {name}")))
    });

    let is_outside = |volts: f64| !Limits::STATUTORY.volts.contains(&volts);
    let outside =
        customers().filter(|one| one.volts.into_iter().chain(highest(one)).any(is_outside));
    let verdict = match study.converged {
        true => has_low.then(|| format!("customers outside 216.2 to 253 V: {}", outside.count())),
        false => Some("no solution".into()),
    };
    let losses = study.losses_kw.map(|kw| ("Losses", format!("{kw:.2} kW")));
    verdict.map(|verdict| ("Voltage", verdict)).into_iter().chain(measures).chain(losses).collect()
}

fn greatest<'a>(figures: impl Iterator<Item = (Option<f64>, &'a str)>) -> Option<(f64, &'a str)> {
    figures.filter_map(|(figure, name)| Some((figure?, name))).max_by(|a, b| a.0.total_cmp(&b.0))
}

/// For a new connection on all the phases that the place has.
fn hosting(mut model: Model, place: &str) -> Result<[Row; 2]> {
    let bus = match (model.bus_named(place), place.parse::<Point>()) {
        (Some(bus), _) => bus,
        (None, Ok(near)) => {
            let spots = (0..model.cables.len()).filter_map(|cable| model.spot(cable, near));
            let spot = spots.min_by(|a, b| near.metres_to(a.at).total_cmp(&near.metres_to(b.at)));
            model.joint(spot.context("no cable has coordinates")?, place).bus
        }
        (None, Err(_)) => bail!("--hosting must be the name of a bus, or EASTING,NORTHING"),
    };
    let network = Arc::new(Network::new(&model).ok().context("the cable cannot be jointed there")?);
    let live: Vec<_> =
        (0..3).filter(|&phase| network.reach[bus].live[usize::from(phase)]).collect();
    let terminal =
        Terminal { bus, phases: Phases::new(&live).context("nothing feeds that place")? };
    let flow = flow::Flow::new(&network, &model.loads);
    Ok(Direction::BOTH.map(|direction| {
        let found = flow.hosting(terminal, direction, &Limits::STATUTORY);
        let constraint = found.constraint.describe(&model);
        let text = match found.kw {
            Some(kw) => format!("{kw:.1} kW, limited by {constraint}"),
            None => format!("none, as it is outside limits already: {constraint}"),
        };
        (direction.pick("Room to import", "Room to export"), text)
    }))
}
