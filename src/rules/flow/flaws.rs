//! What stops a model from being studied at all.

use std::ops::RangeInclusive;

use super::{Cable, Connection, Load, Model, Phases, Reach, Square, Transformer};

/// A part of a model, by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Element {
    Source,
    Cable(usize),
    Transformer(usize),
    Load(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flaw {
    /// Nothing, if it is the network as a whole.
    pub element: Option<Element>,
    /// What follows the element's name in a sentence.
    pub problem: &'static str,
}

pub(super) const ZERO_IMPEDANCE: &str = "has zero impedance";

type Checked = Result<(), &'static str>;

fn require(holds: bool, problem: &'static str) -> Checked {
    if holds { Ok(()) } else { Err(problem) }
}

fn within(value: f64, range: RangeInclusive<f64>, problem: &'static str) -> Checked {
    require(range.contains(&value), problem)
}

fn kilovolts(kv: f64) -> Checked {
    within(kv, 0.01..=1000.0, "must have a voltage from 0.01 to 1,000 kV")
}

fn connected(connection: Connection, phases: Phases) -> Checked {
    let is_shorted =
        |(from, to): (usize, Option<usize>)| to.is_some_and(|to| phases[from] == phases[to]);
    require(!connection.coils(phases).any(is_shorted), "needs two or three phases for a delta")
}

fn is_symmetric<T: PartialEq>(square: &Square<T>, size: usize) -> bool {
    square.len() == size
        && square.iter().all(|row| row.len() == size)
        && (0..size).all(|row| (0..row).all(|column| square[row][column] == square[column][row]))
}

impl Model {
    /// The flaws of each element, taken alone.
    pub(super) fn flaws(&self) -> Vec<Flaw> {
        let cables = self.cables.iter().map(|cable| self.check_cable(cable));
        let transformers = self.transformers.iter().map(check_transformer);
        [(Element::Source, self.check_source())]
            .into_iter()
            .chain((0..).map(Element::Cable).zip(cables))
            .chain((0..).map(Element::Transformer).zip(transformers))
            .chain((0..).map(Element::Load).zip(self.loads.iter().map(check_load)))
            .filter_map(|(element, checked)| Some(element.flaw(checked.err()?)))
            .collect()
    }

    /// The loads that cannot be supplied.
    pub(super) fn supply_flaws(&self, reach: &[Reach]) -> Vec<Flaw> {
        let has_earthing_transformer = (self.transformers.iter().flat_map(|one| one.windings))
            .any(|side| side.connection.is_star() && !reach[side.terminal.bus].has_neutral);
        let check = |load: &Load| {
            let reach = reach[load.terminal.bus];
            require(
                reach.feeds(load.terminal),
                "is fed by nothing: no cable joins each of its phases to the source",
            )?;
            require(
                reach.has_neutral || has_earthing_transformer || !load.connection.is_star(),
                "is in star, but a delta winding feeds it, so it has no neutral",
            )
        };
        let checked = (0..).map(Element::Load).zip(self.loads.iter().map(check));
        checked.filter_map(|(element, checked)| Some(element.flaw(checked.err()?))).collect()
    }

    fn check_source(&self) -> Checked {
        kilovolts(self.source.kv)?;
        within(self.source.per_unit, 0.1..=2.0, "must be at 0.1 to 2 per unit")?;
        within(self.hertz, 1.0..=1000.0, "must have a frequency from 1 to 1,000 Hz")
    }

    fn check_cable(&self, cable: &Cable) -> Checked {
        let kind = &self.cable_types[cable.cable_type];
        let size = kind.conductors();
        require(
            is_symmetric(&kind.ohms_per_km, size) && is_symmetric(&kind.nanofarads_per_km, size),
            "must have square and symmetric matrices, all of one size",
        )?;
        require(
            cable.ends.iter().all(|end| end.phases.len() == size),
            "must have as many phases at each end as it has conductors",
        )?;
        require(cable.metres != 0.0, "has zero impedance, as it has no length")?;
        within(cable.metres, 0.0..=1e7, "must have a length above 0 and up to 10,000 km")?;
        require(
            (0..size).all(|at| kind.ohms_per_km[at][at].re >= 0.0),
            "has a negative resistance",
        )?;
        within(kind.rating_amps.unwrap_or(1.0), 1e-3..=1e12, "must have a rating above 0, or none")
    }
}

fn check_transformer(transformer: &Transformer) -> Checked {
    for winding in transformer.windings {
        kilovolts(winding.kv)?;
        within(winding.tap, 0.5..=1.5, "must have taps from 0.5 to 1.5 per unit")?;
        connected(winding.connection, winding.terminal.phases)?;
    }
    let [first, second] = transformer.windings.map(|winding| winding.coil_count());
    require(first == second, "must have as many phases on each side")?;
    within(transformer.kva, 1e-3..=1e7, "must have a rating from 0.001 to 10,000,000 kVA")?;
    require(transformer.z_percent.norm() > 1e-9, ZERO_IMPEDANCE)?;
    let z = transformer.z_percent;
    [z.re, z.im, transformer.no_load_loss_percent, transformer.magnetising_percent]
        .into_iter()
        .try_for_each(|percent| within(percent, 0.0..=1e3, "has a percentage outside 0 to 1,000"))
}

fn check_load(load: &Load) -> Checked {
    connected(load.connection, load.terminal.phases)?;
    within(load.kva.norm(), 0.0..=1e7, "must have a power of up to 10,000,000 kVA")
}

impl Element {
    pub(super) fn flaw(self, problem: &'static str) -> Flaw {
        Flaw { element: Some(self), problem }
    }
}
