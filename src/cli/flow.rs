//! `gridquote flow`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use clap::Args;
use serde::Serialize;

use super::{read, say};
use crate::documents::{network_map, voltage_profile};
use crate::files::model::{self, Imported, ModelOptions};
use crate::rules::flow::{self, Findings, Limits, Model, Network, Phases, Point, Study, Terminal};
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
        let body = read(&self.file)?;
        let Imported { model, network, findings } = match self.file == Path::new("-") {
            true => model::read(&body, &self.options)?,
            false => model::read_file(&body, &self.file, &self.options)?,
        };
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
            match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
                Some("dss") => save(path, &model::write_opendss(model))?,
                Some("geojson" | "json") => save(path, &model::write_geojson(model))?,
                _ => bail!("--export must end in .dss or .geojson"),
            }
        }
        if self.json {
            return say(serde_json::to_string_pretty(&Answer { study: &study, model: &findings })?);
        }
        let mut rows = extremes(&network, &study);
        rows.extend(
            self.hosting
                .map(|place| hosting(model.clone(), &place))
                .transpose()?
                .into_iter()
                .flatten(),
        );
        say(summary(&findings, &rows))
    }
}

fn save(path: &Path, text: &str) -> Result<()> {
    std::fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}

type Row = (&'static str, String);

fn summary(findings: &Findings, rows: &[Row]) -> String {
    let Findings {
        buses,
        cables,
        cable_metres,
        transformers,
        loops,
        customers,
        homes,
        generators,
        ..
    } = findings;
    let counts = [
        (
            "Network",
            format!(
                "buses {buses}, cables {cables} ({cable_metres} m), transformers {transformers}, loops {loops}"
            ),
        ),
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
    let highest = |bus: usize| study.bus_volts.get(bus)?.iter().copied().reduce(f64::max);
    let is_outside = |bus: usize| {
        let mut volts = study.lowest_volts(bus).into_iter().chain(highest(bus));
        volts.any(|volts| !Limits::STATUTORY.volts.contains(&volts))
    };
    let outside = customers().filter(|one| is_outside(one.bus)).count();
    let rows = [
        ("Voltage", (!study.converged).then(|| "no solution".into())),
        (
            "Lowest voltage",
            worst(customers().map(|one| (one.volts.map(|volts| -volts), one.name)), |volts| {
                format!("{:.2} V", -volts)
            }),
        ),
        (
            "Highest voltage",
            worst(customers().map(|one| (highest(one.bus), one.name)), |volts| {
                format!("{volts:.2} V")
            }),
        ),
        (
            "Outside 216.2 to 253 V",
            (has_low && study.converged).then(|| format!("{outside} of the customers")),
        ),
        (
            "Largest drop",
            worst(customers().map(|one| (one.drop_percent, one.name)), |drop| {
                format!("{drop:.2}%")
            }),
        ),
        (
            "Highest loop impedance",
            worst(customers().map(|one| (Some(one.loop_ohms), one.name)), |ohms| {
                format!("{ohms:.4} Ω")
            }),
        ),
        (
            "Highest fault level",
            worst(
                customers()
                    .map(|one| (Some(one.fault_amps.max(one.all_phase_fault_amps)), one.name)),
                |amps| format!("{amps:.0} A"),
            ),
        ),
        (
            "Busiest cable",
            worst(study.cables.iter().map(|one| (one.loading_percent, one.name)), of_rating),
        ),
        (
            "Busiest transformer",
            worst(study.transformers.iter().map(|one| (one.loading_percent, one.name)), of_rating),
        ),
        ("Losses", study.losses_kw.map(|kw| format!("{kw:.2} kW"))),
    ];
    rows.into_iter().filter_map(|(label, text)| Some((label, text?))).collect()
}

fn worst<'a>(
    figures: impl Iterator<Item = (Option<f64>, &'a str)>,
    show: fn(f64) -> String,
) -> Option<String> {
    let known = figures.filter_map(|(figure, name)| Some((figure?, name)));
    known
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(figure, name)| format!("{}, at {name}", show(figure)))
}

fn of_rating(percent: f64) -> String {
    format!("{percent:.1}% of its rating")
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
