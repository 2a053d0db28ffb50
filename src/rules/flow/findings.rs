//! What a model holds, and what a designer should know before trusting it.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Cable, Flow, Model, Network, Reach, Role};

const MOST_EXAMPLES: usize = 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = ModelFindings)]
pub struct Findings {
    pub buses: usize,
    pub cables: usize,
    pub cable_metres: u64,
    pub transformers: usize,
    /// How many cables or transformers would have to be opened to make it radial.
    pub loops: usize,
    pub customers: usize,
    pub homes: u64,
    pub generators: usize,
    /// Whether it has a solution, with its loads as they are given.
    pub converged: bool,
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = ModelWarning)]
pub struct Warning {
    pub kind: Concern,
    pub detail: String,
    /// How many things it is about.
    pub count: usize,
    /// The names of up to ten of them, or of their line codes.
    pub examples: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = ModelConcern)]
pub enum Concern {
    EmptyIslands,
    MissingRatings,
    MissingCoordinates,
    OffTheGrid,
    DoubtfulNeutrals,
    DoubtfulHomes,
    NoSolution,
    /// A feeder breaks a limit of the current statement. Only the answer to loading a model has these.
    OutsideLimits,
    /// Something in the file was passed over, or taken in one of two ways.
    Reading,
}

impl Warning {
    /// Nothing, if there are no names.
    pub fn about<'a>(
        kind: Concern,
        detail: &str,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Option<Self> {
        let names: Vec<_> = names.into_iter().collect();
        let distinct: BTreeSet<_> = names.iter().copied().collect();
        let examples = distinct.into_iter().take(MOST_EXAMPLES).map(Into::into).collect();
        (!names.is_empty()).then(|| Self {
            kind,
            detail: detail.into(),
            count: names.len(),
            examples,
        })
    }
}

impl Findings {
    pub fn new(model: &Model, network: &Arc<Network>) -> Self {
        let is_live = |bus: usize| network.reach[bus].is_live();
        let cables = model.cables.iter().map(|cable| cable.ends.map(|end| end.bus));
        let transformers =
            model.transformers.iter().map(|one| one.windings.map(|w| w.terminal.bus));
        let links = cables.chain(transformers).filter(|ends| ends.iter().copied().all(is_live));
        let live_buses = (0..model.buses.len()).filter(|&bus| is_live(bus)).count();
        let roles = || model.loads.iter().map(|load| load.role);

        let converged = Flow::new(network, &model.loads).solve().is_some();
        let mut warnings = warnings(model, &network.reach);
        if !converged {
            let detail = "It has no solution: its cables cannot carry its loads at any voltage.";
            let kind = Concern::NoSolution;
            warnings.push(Warning { kind, detail: detail.into(), count: 1, examples: Vec::new() });
        }
        Self {
            buses: model.buses.len(),
            cables: model.cables.len(),
            cable_metres: model.cables.iter().map(|cable| cable.metres).sum::<f64>().round() as u64,
            transformers: model.transformers.len(),
            loops: (links.count() + 1).saturating_sub(live_buses),
            customers: roles().filter(|role| role.is_customer()).count(),
            homes: roles().map(|role| u64::from(role.homes())).sum(),
            generators: roles().filter(|&role| role == Role::Generator).count(),
            converged,
            warnings,
        }
    }
}

fn warnings(model: &Model, reach: &[Reach]) -> Vec<Warning> {
    let buses = |kind, detail, pick: &dyn Fn(usize) -> bool| {
        let picked = (0..model.buses.len()).filter(|&bus| pick(bus));
        Warning::about(kind, detail, picked.map(|bus| &*model.buses[bus].name))
    };
    let kind_of = |cable: &Cable| &model.cable_types[cable.cable_type];
    let cables = |kind, detail, pick: &dyn Fn(&Cable) -> bool| {
        let picked = model.cables.iter().filter(|cable| !cable.is_switch && pick(cable));
        let codes = picked.map(|cable| kind_of(cable).code.as_deref().unwrap_or(&cable.name));
        Warning::about(kind, detail, codes)
    };
    let is_low_voltage = |bus: usize| reach[bus].is_low_voltage();
    // The source's own bus is seldom drawn, and nothing connects there.
    let should_be_drawn = |bus: usize| bus != model.source.bus || is_low_voltage(bus);
    [
        buses(
            Concern::EmptyIslands,
            "Buses that nothing feeds, and that have no load, are left out of studies.",
            &|bus| !reach[bus].is_live(),
        ),
        cables(
            Concern::MissingRatings,
            "Cables have no rating, so their loading cannot be judged.",
            &|cable| kind_of(cable).rating_amps.is_none(),
        ),
        buses(
            Concern::MissingCoordinates,
            "Buses have no coordinates, so their cables cannot be drawn or found on a map.",
            &|bus| should_be_drawn(bus) && model.buses[bus].at.is_none(),
        ),
        buses(
            Concern::OffTheGrid,
            "Buses are not in Great Britain. Place local coordinates with `origin`, or give `crs`.",
            &|bus| model.buses[bus].at.is_some_and(|at| !at.is_on_the_grid()),
        ),
        cables(
            Concern::DoubtfulNeutrals,
            "LV cables have R0 under 1.5 times R1. That seems to leave out the neutral, so the \
             true loop impedance and voltage drop may be twice those shown.",
            &|cable| is_low_voltage(cable.ends[0].bus) && kind_of(cable).has_doubtful_neutral(),
        ),
        Warning::about(
            Concern::DoubtfulHomes,
            "Loads that draw only reactive power are counted as homes. Name them in `equipment`.",
            (model.loads.iter())
                .filter(|load| load.role.homes() > 0 && load.kva.re == 0.0 && load.kva.im != 0.0)
                .map(|load| &*load.name),
        ),
    ]
    .into_iter()
    .flatten()
    .collect()
}
