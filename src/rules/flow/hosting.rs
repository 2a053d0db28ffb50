//! How much more a point of the network can take.

use std::ops::RangeInclusive;

use super::load_flow::{Meter, Solved};
use super::{Complex, Connection, Flow, Model, Network, Phasors, Terminal};
use crate::values::Direction;

/// The search counts in tenths of a kW.
const STEPS_PER_KW: f64 = 10.0;
const MOST_STEPS: u64 = 100_000_000;
/// After this many guesses it halves the range instead, so that it always ends.
const MOST_GUESSES: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Limits {
    /// From phase to neutral, at every load that is at low voltage.
    pub volts: RangeInclusive<f64>,
    /// Of the rating of each transformer, and of each cable that has one.
    pub loading_percent: f64,
    /// Each LV phase of a transformer must also keep within its share of the rating.
    pub checks_each_phase: bool,
}

impl Limits {
    /// 230 V, less 6% and plus 10%, by the Electricity Safety, Quality and Continuity Regulations.
    pub const STATUTORY: Self =
        Self { volts: 216.2..=253.0, loading_percent: 100.0, checks_each_phase: false };
}

/// A limit, with the index of the bus, cable or transformer where it is met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constraint {
    LowVolts(usize),
    HighVolts(usize),
    Cable(usize),
    Transformer(usize),
    NoSolution,
}

impl Constraint {
    pub fn describe(self, model: &Model) -> String {
        match self {
            Self::LowVolts(bus) => format!("low voltage at bus {}", model.buses[bus].name),
            Self::HighVolts(bus) => format!("high voltage at bus {}", model.buses[bus].name),
            Self::Cable(at) => format!("the rating of cable {}", model.cables[at].name),
            Self::Transformer(at) => {
                format!("the rating of transformer {}", model.transformers[at].name)
            }
            Self::NoSolution => "voltage collapse".into(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hosting {
    /// Rounded down to 0.1 kW. Nothing, if the network is outside the limits already.
    pub kw: Option<f64>,
    /// What any more would break.
    pub constraint: Constraint,
}

/// How far inside each limit one trial was, as a fraction of the limit.
struct Trial {
    steps: u64,
    margins: Vec<(Constraint, f64)>,
}

impl Trial {
    fn breach(&self) -> Option<Constraint> {
        let broken = self.margins.iter().filter(|(_, margin)| *margin < 0.0);
        broken.min_by(|a, b| a.1.total_cmp(&b.1)).map(|&(constraint, _)| constraint)
    }

    /// Where the first margin would run out, if each went straight through both trials.
    fn crossing(&self, other: &Self) -> f64 {
        let apart = other.steps as f64 - self.steps as f64;
        let room = self.margins.iter().zip(&other.margins).map(|((_, here), (_, there))| {
            let slope = (here - there) / apart;
            if slope > 0.0 { here / slope } else { f64::INFINITY }
        });
        self.steps as f64 + room.fold(f64::INFINITY, f64::min)
    }
}

impl Flow {
    /// The most that a new connection could import or export, at unity power factor.
    pub fn hosting(&self, terminal: Terminal, direction: Direction, limits: &Limits) -> Hosting {
        let mut flow = self.clone();
        let new = flow.connect([(terminal, Connection::Star, Complex::ZERO)]);
        let rated = self.network.cables.iter().filter(|(_, rating)| rating.is_some());
        let rated = rated.map(|(branch, _)| branch);
        let branches = rated.chain(self.network.transformers.iter().map(|(branch, _)| branch));
        let mut meter = flow.meter(branches.flat_map(|branch| branch.buses));
        let sign = if direction == Direction::Import { 1.0 } else { -1.0 };
        search(|steps| {
            flow.set_kva(new, (sign * steps as f64 / STEPS_PER_KW).into());
            Some(Trial { steps, margins: margins(flow.solve()?, &mut meter, limits) })
        })
    }
}

/// Margins are nearly straight in the power, so each guess is drawn through the last two trials.
fn search(mut attempt: impl FnMut(u64) -> Option<Trial>) -> Hosting {
    let mut constraint = Constraint::NoSolution;
    let Some(mut last) = attempt(0) else {
        return Hosting { kw: None, constraint };
    };
    if let Some(constraint) = last.breach() {
        return Hosting { kw: None, constraint };
    }
    let (mut passes, mut fails, mut guess, mut tries) = (0, MOST_STEPS, Some(10), 0);
    while fails - passes > 1 {
        tries += 1;
        let steps = guess.filter(|&guess| tries <= MOST_GUESSES && guess <= fails);
        let steps = steps.unwrap_or(fails.midpoint(passes)).clamp(passes + 1, fails - 1);
        let trial = attempt(steps);
        match trial.as_ref().map_or(Some(Constraint::NoSolution), Trial::breach) {
            Some(broken) => (fails, constraint) = (steps, broken),
            None => passes = steps,
        }
        guess = trial.map(|trial| {
            let crossing = trial.crossing(&last);
            last = trial;
            crossing as u64
        });
    }
    Hosting { kw: Some(passes as f64 / STEPS_PER_KW), constraint }
}

fn margins(solved: Solved<'_>, meter: &mut Meter, limits: &Limits) -> Vec<(Constraint, f64)> {
    let (Solved(flow), network) = (solved, &solved.0.network);
    let mut margins = Vec::with_capacity(2 * flow.nodes.len() + network.transformers.len());
    for (bus, volts) in flow.nodes.iter().map(|node| node / 3).zip(&flow.volts) {
        if network.reach[bus].is_low_voltage() {
            let volts = volts.norm_sqr().sqrt();
            margins.push((Constraint::LowVolts(bus), volts / limits.volts.start() - 1.0));
            margins.push((Constraint::HighVolts(bus), 1.0 - volts / limits.volts.end()));
        }
    }
    let (volts, allowed) = (meter.read(solved), limits.loading_percent / 100.0);
    for (index, (cable, rating)) in network.cables.iter().enumerate() {
        if let Some(amps) = rating {
            margins.push((Constraint::Cable(index), allowed - cable.amps(volts) / amps));
        }
    }
    for (index, (transformer, kva)) in network.transformers.iter().enumerate() {
        margins.push((Constraint::Transformer(index), allowed - transformer.kva(volts) / kva));
    }
    if limits.checks_each_phase {
        each_transformer_phase(network, volts, |constraint, kva, rating| {
            margins.push((constraint, allowed - kva.norm() / rating))
        });
    }
    margins
}

/// The kVA in each LV phase of each transformer, with that phase's share of the rating.
pub(super) fn each_transformer_phase(
    network: &Network,
    volts: &[Phasors],
    mut visit: impl FnMut(Constraint, Complex, f64),
) {
    for (index, (transformer, rating)) in network.transformers.iter().enumerate() {
        let ends = transformer.buses.map(|bus| network.reach[bus]).into_iter().enumerate();
        for (end, reach) in ends.filter(|(_, reach)| reach.is_low_voltage()) {
            let phases = reach.live.iter().filter(|&&live| live).count() as f64;
            for kva in transformer.phase_powers_kva(end, volts) {
                visit(Constraint::Transformer(index), kva, rating / phases);
            }
        }
    }
}
