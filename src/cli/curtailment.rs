//! `gridquote curtailment`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;

use super::{read, say};
use crate::Calculator;
use crate::rules::curtailment::{AssetStudy, Coordinates, Inflight, LimitRequest, Scale};
use crate::values::{Direction, Kva, Number, ProfileId, parse_exact};

#[derive(Args)]
#[command(
    after_help = "A file may be followed by the options of `POST /profiles`, as in 'demand.csv?column=MW&exclude=zeros'.\nA connection is its kVA, with `pv` after it for solar, as in `900pv`."
)]
pub struct Curtailment {
    /// The flow through the asset, as CSV or xlsx
    measured: String,
    /// The asset's capacity
    #[arg(long, value_parser = kva, value_name = "KVA")]
    capacity_kva: Kva,
    /// The new connection
    #[arg(long, value_parser = inflight, value_name = "KVA")]
    new: Inflight,
    /// `import` or `export`
    #[arg(long, default_value = "import", value_parser = |text: &str| serde_plain::from_str::<Direction>(text))]
    direction: Direction,
    /// Connections that are accepted and not yet energised
    #[arg(long, value_parser = inflight, value_delimiter = ',', value_name = "KVA")]
    accepted: Vec<Inflight>,
    /// Offers that are not yet accepted
    #[arg(long, value_parser = inflight, value_delimiter = ',', value_name = "KVA")]
    offered: Vec<Inflight>,
    /// The output of generation on the asset
    #[arg(long, value_name = "FILE")]
    generation: Option<String>,
    /// The charging of batteries on the asset
    #[arg(long, value_name = "FILE")]
    storage: Option<String>,
    /// Above zero by day
    #[arg(long, value_name = "FILE")]
    daylight: Option<String>,
    /// With --longitude, works daylight out from the sun
    #[arg(long, value_parser = number, requires = "longitude", allow_negative_numbers = true)]
    latitude: Option<Number>,
    #[arg(long, value_parser = number, requires = "latitude", allow_negative_numbers = true)]
    longitude: Option<Number>,
    /// Scales a substation's true demand to this maximum
    #[arg(long, value_parser = kva, value_name = "KVA")]
    max_demand_kva: Option<Kva>,
    /// And to this minimum
    #[arg(long, value_parser = kva, value_name = "KVA")]
    min_demand_kva: Option<Kva>,
    /// Scales generation to this maximum
    #[arg(long, value_parser = kva, value_name = "KVA")]
    max_generation_kva: Option<Kva>,
    /// The share of each connection's flow that the asset carries
    #[arg(long, value_parser = number, value_name = "SHARE")]
    meshed_factor: Option<Number>,
    /// Write the duration curve here
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Print the service's JSON
    #[arg(long)]
    json: bool,
}

fn number(text: &str) -> Result<Number, &'static str> {
    parse_exact(text).map(Number).ok_or("must be a plain number")
}

fn kva(text: &str) -> Result<Kva, &'static str> {
    number(text).map(|number| Kva(number.0))
}

fn inflight(text: &str) -> Result<Inflight, &'static str> {
    Ok(Inflight { kva: kva(text.trim_end_matches("pv"))?, pv: text.ends_with("pv") })
}

fn load(
    calculator: &mut Calculator,
    kind: &str,
    argument: Option<&String>,
) -> Result<Option<ProfileId>> {
    let Some(argument) = argument else { return Ok(None) };
    let (path, options) = argument.split_once('?').unwrap_or((argument, ""));
    let summary = calculator
        .read_profile(&read(path.as_ref())?, &format!("kind={kind}&{options}"))
        .context(path.to_owned())?;
    for warning in &summary.warnings {
        eprintln!("warning: {path}: {}", warning.detail);
    }
    Ok(Some(summary.id))
}

impl Curtailment {
    pub fn run(self) -> Result<()> {
        let mut calculator = Calculator::new();
        let Self { max_demand_kva, min_demand_kva, max_generation_kva, .. } = self;
        let asset = AssetStudy {
            asset: None,
            capacity_kva: Some(self.capacity_kva),
            measured: load(&mut calculator, "measured", Some(&self.measured))?,
            generation: load(&mut calculator, "generation", self.generation.as_ref())?,
            storage: load(&mut calculator, "storage", self.storage.as_ref())?,
            daylight: load(&mut calculator, "daylight", self.daylight.as_ref())?,
            location: self
                .latitude
                .zip(self.longitude)
                .map(|(latitude, longitude)| Coordinates { latitude, longitude }),
            scale: Some(Scale { max_demand_kva, min_demand_kva, max_generation_kva }),
            meshed_factor: self.meshed_factor,
            accepted: Some(self.accepted),
            offered: Some(self.offered),
        };
        let limit = calculator.limit(&LimitRequest {
            direction: self.direction,
            new: self.new,
            assets: vec![asset],
        })?;
        let asset = &limit.assets[0];
        if let Some(path) = &self.svg {
            std::fs::write(path, asset.chart().into_string())
                .with_context(|| format!("cannot write {}", path.display()))?;
        }
        if self.json {
            return say(serde_json::to_string_pretty(&limit)?);
        }
        say(format_args!(
            "The {} curtailment limit is {} a year.\n{} of {} half-hours from {} to {} are over {}{}.",
            self.direction.name(),
            limit.limit_hours,
            asset.half_hours_over,
            asset.half_hours,
            asset.first,
            asset.last,
            asset.threshold_kva,
            if asset.whole_year { "" } else { ", and that share is scaled to a year" }
        ))
    }
}
