//! Cables and transformers as admittances.

use std::array::from_fn;
use std::f64::consts::TAU;

use super::matrix::{Matrix, Phasors};
use super::{Cable, Complex, Model, Reach, Transformer, Winding};

/// A delta winding has no path to earth. This much of its rating gives it one, as in OpenDSS.
const ANTIFLOAT: f64 = 1e-6;

/// The current into the first end is `series (V0 - V1) + shunts[0] V0`. Keeping the two apart means
/// that a very short cable's huge admittance is never taken from itself.
#[derive(Clone, Debug, Default)]
pub struct Branch {
    pub buses: [usize; 2],
    pub series: Matrix,
    pub shunts: [Matrix; 2],
}

/// Row `k` takes a bus's voltages to that of conductor or coil `k`.
type Incidence = Matrix;

impl Branch {
    /// `admittance` is between conductors or coils, and `to_earth` at each end of them.
    fn new(
        buses: [usize; 2],
        ends: [Incidence; 2],
        admittance: Matrix,
        to_earth: [Matrix; 2],
    ) -> Self {
        let seen = |from: usize, matrix, to: usize| ends[from].transposed() * matrix * ends[to];
        let shunts = from_fn(|end| {
            let unlike = ends[end].transposed() * admittance * (ends[end] - ends[1 - end]);
            unlike + seen(end, to_earth[end], end)
        });
        Self { buses, series: seen(0, admittance, 1), shunts }
    }

    /// Nothing, if it has no impedance. A conductor that is dead carries nothing, and is left out.
    pub fn cable(cable: &Cable, model: &Model, reach: &[Reach]) -> Option<Self> {
        let (kind, km) = (&model.cable_types[cable.cable_type], cable.metres / 1000.0);
        let present: [bool; 3] = from_fn(|conductor| conductor < kind.conductors());
        let filled = |entry: &dyn Fn(usize, usize) -> Complex| {
            Matrix::from_fn(|row, column| match present[row] && present[column] {
                true => entry(row, column),
                false => Complex::ZERO,
            })
        };
        let ohms = filled(&|row, column| kind.ohms_per_km[row][column] * km);
        let half_charging = filled(&|row, column| {
            Complex::I * TAU * model.hertz * kind.nanofarads_per_km[row][column] * km * 0.5e-9
        });
        let whole = ohms.inverse(present).filter(|inverse| ohms.is_well_inverted_by(inverse))?;

        let [from, _] = cable.ends;
        let live = from_fn(|at| present[at] && reach[from.bus].live[from.phases.at(at)]);
        let admittance = if live == present { whole } else { ohms.inverse(live)? };
        let ends = cable.ends.map(|end| {
            Matrix::from_fn(|at, phase| f64::from(live[at] && end.phases.at(at) == phase).into())
        });
        Some(Self::new(cable.ends.map(|end| end.bus), ends, admittance, [half_charging; 2]))
    }

    pub fn transformer(transformer: &Transformer, reach: &[Reach]) -> Self {
        let windings = transformer.windings;
        let buses = windings.map(|winding| winding.terminal.bus);
        if !windings.iter().all(|winding| reach[winding.terminal.bus].feeds(winding.terminal)) {
            return Self { buses, ..Self::default() };
        }
        // Which way round a delta's coils go decides whether the low side leads or lags.
        let high = windings[usize::from(windings[1].kv > windings[0].kv)];
        let is_mixed = windings[0].connection != windings[1].connection;
        let is_reversed = is_mixed && high.connection.is_star() == transformer.leads;

        let coil_va = 1000.0 * transformer.kva / windings[0].coil_count() as f64;
        let each_coil = |per_unit: Complex| {
            Matrix::from_fn(|row, column| per_unit * coil_va * f64::from(row == column))
        };
        let core = Complex::new(transformer.no_load_loss_percent, -transformer.magnetising_percent);
        let mut branch = Self::new(
            buses,
            windings.map(|winding| per_unit_coils(&winding, is_reversed)),
            each_coil(100.0 / transformer.z_percent),
            [Matrix::default(), each_coil(core / 100.0)],
        );
        for (winding, shunt) in windings.iter().zip(&mut branch.shunts) {
            let siemens = ANTIFLOAT * coil_va / winding.coil_volts().powi(2) / 2.0;
            let coils = winding.connection.coils(winding.terminal.phases);
            for conductor in coils.flat_map(|(from, to)| to.into_iter().chain([from])) {
                let phase = winding.terminal.phases.at(conductor);
                shunt.0[phase][phase].im -= siemens;
            }
        }
        branch
    }

    /// The currents that go in at one end.
    pub fn amps_in(&self, end: usize, volts: &[Phasors]) -> Phasors {
        let (here, there) = (volts[self.buses[end]], volts[self.buses[1 - end]]);
        let series = if end == 0 { self.series } else { self.series.transposed() };
        let through = series * from_fn::<_, 3, _>(|phase| here[phase] - there[phase]);
        let aside = self.shunts[end] * here;
        from_fn(|phase| through[phase] + aside[phase])
    }

    /// In its most loaded phase, at either end.
    pub fn amps(&self, volts: &[Phasors]) -> f64 {
        let amps = [self.amps_in(0, volts), self.amps_in(1, volts)];
        amps.as_flattened().iter().map(Complex::norm_sqr).fold(0.0, f64::max).sqrt()
    }

    /// What goes in on each phase at one end.
    pub fn phase_powers_kva(&self, end: usize, volts: &[Phasors]) -> Phasors {
        let amps = self.amps_in(end, volts);
        from_fn(|phase| volts[self.buses[end]][phase] * amps[phase].conj() / 1000.0)
    }

    /// What goes in at each end. Their sum is what it loses.
    pub fn powers_kva(&self, volts: &[Phasors]) -> [Complex; 2] {
        from_fn(|end| self.phase_powers_kva(end, volts).into_iter().sum())
    }

    /// Of all its phases together, at the end that has more.
    pub fn kva(&self, volts: &[Phasors]) -> f64 {
        let [first, second] = self.powers_kva(volts);
        first.norm().max(second.norm())
    }
}

/// Gives the voltage of each coil, per unit of its tap.
fn per_unit_coils(winding: &Winding, is_reversed: bool) -> Incidence {
    let (phases, scale) = (winding.terminal.phases, 1.0 / (winding.coil_volts() * winding.tap));
    let mut incidence = Matrix::default();
    for (row, (from, to)) in incidence.0.iter_mut().zip(winding.connection.coils(phases)) {
        row[phases.at(from)] += scale;
        if let Some(to) = to {
            let to = if is_reversed && phases.len() == 3 { (to + 1) % 3 } else { to };
            row[phases.at(to)] -= scale;
        }
    }
    incidence
}
