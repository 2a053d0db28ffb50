//! A model's equations, ready for any loads.

use std::array::from_fn;
use std::f64::consts::TAU;

use super::branch::Branch;
use super::factors::{Mesh, Pivot, thevenin_ohms};
use super::flaws::ZERO_IMPEDANCE;
use super::matrix::{Matrix, Phasors};
use super::sweep::Sweep;
use super::{Complex, Element, Flaw, Model, ROOT_THREE, Reach, Sequence, Source};

const MOST_VOLTS: f64 = 1e7;

/// Make it again when a cable, a transformer or the source changes. Loads may come and go.
#[derive(Clone, Debug)]
pub struct Network {
    /// For each bus.
    pub reach: Vec<Reach>,
    /// In the model's order, each with its rating in amps.
    pub(super) cables: Vec<(Branch, Option<f64>)>,
    /// In the model's order, each with its rating in kVA.
    pub(super) transformers: Vec<(Branch, f64)>,
    pub no_load_volts: Vec<Phasors>,
    pub(super) pivots: Vec<Pivot>,
}

/// What a short circuit at a bus would meet, with every load and generator off.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FaultLevel {
    /// |2 Z1 + Z0| ÷ 3.
    pub loop_ohms: f64,
    /// From one phase to neutral.
    pub amps: f64,
    /// In the worst phase, with all that the bus has joined to neutral.
    pub all_phase_amps: f64,
}

impl Network {
    pub fn new(model: &Model) -> Result<Self, Vec<Flaw>> {
        let mut flaws = model.flaws();
        if !flaws.is_empty() {
            return Err(flaws);
        }
        let reach = model.reach();
        let mut cables = Vec::with_capacity(model.cables.len());
        for (index, cable) in model.cables.iter().enumerate() {
            match Branch::cable(cable, model, &reach) {
                Some(branch) => {
                    cables.push((branch, model.cable_types[cable.cable_type].rating_amps))
                }
                None => flaws.push(Element::Cable(index).flaw(ZERO_IMPEDANCE)),
            }
        }
        flaws.extend(model.supply_flaws(&reach));
        let source = norton(&model.source);
        flaws.extend(source.is_none().then_some(Element::Source.flaw(ZERO_IMPEDANCE)));
        let Some((siemens, amps)) = source.filter(|_| flaws.is_empty()) else {
            return Err(flaws);
        };

        let transformers: Vec<_> = model
            .transformers
            .iter()
            .map(|one| (Branch::transformer(one, &reach), one.kva))
            .collect();
        let mut mesh = Mesh::new(reach.len());
        mesh.earth(model.source.bus, siemens);
        cables.iter().for_each(|(branch, _)| mesh.join(branch));
        transformers.iter().for_each(|(branch, _)| mesh.join(branch));
        let mut loaded = vec![false; reach.len()];
        model.loads.iter().for_each(|load| loaded[load.terminal.bus] = true);
        let pivots = mesh.factorise(&reach, loaded);
        let pivots = pivots.map_err(|problem| vec![Flaw { element: None, problem }])?;

        let every_node: Vec<_> = (0..3 * reach.len()).collect();
        let fed = &every_node[3 * model.source.bus..][..3];
        let volts: Vec<_> =
            Sweep::plan(&pivots, reach.len(), fed, &every_node).run(&amps).collect();
        if !volts.iter().all(|volts| volts.norm_sqr() < MOST_VOLTS.powi(2)) {
            let problem = "has a voltage above 10,000 kV with no load";
            return Err(vec![Flaw { element: None, problem }]);
        }
        let no_load_volts = volts.as_chunks().0.to_vec();
        Ok(Self { reach, cables, transformers, no_load_volts, pivots })
    }

    pub(super) fn sweep(&self, inputs: &[usize], outputs: &[usize]) -> Sweep {
        Sweep::plan(&self.pivots, self.reach.len(), inputs, outputs)
    }

    /// In its most loaded phase, given the voltages of every bus.
    pub fn cable_amps(&self, cable: usize, volts: &[Phasors]) -> f64 {
        self.cables[cable].0.amps(volts)
    }

    /// What goes into its first end.
    pub fn cable_currents(&self, cable: usize, volts: &[Phasors]) -> Phasors {
        self.cables[cable].0.amps_in(0, volts)
    }

    /// The kVA that goes into each phase of one winding.
    pub fn winding_powers(&self, transformer: usize, winding: usize, volts: &[Phasors]) -> Phasors {
        self.transformers[transformer].0.phase_powers_kva(winding, volts)
    }

    /// The impedance that the network shows at a bus.
    pub fn ohms_at(&self, bus: usize) -> Matrix {
        let nodes = [3 * bus, 3 * bus + 1, 3 * bus + 2];
        let mut sweep = self.sweep(&nodes, &nodes);
        Matrix(from_fn(|phase| {
            let amps: Phasors = from_fn(|own| f64::from(own == phase).into());
            let mut volts = sweep.run(&amps);
            from_fn(|_| volts.next().unwrap_or_default())
        }))
    }

    pub fn transformer_kva(&self, transformer: usize, volts: &[Phasors]) -> f64 {
        self.transformers[transformer].0.kva(volts)
    }

    /// For each bus that is live.
    pub fn fault_levels(&self) -> Vec<Option<FaultLevel>> {
        let ohms = thevenin_ohms(&self.pivots, self.reach.len());
        ohms.into_iter().enumerate().map(|(bus, ohms)| self.level(bus, ohms)).collect()
    }

    pub fn fault_level(&self, bus: usize) -> Option<FaultLevel> {
        self.level(bus, self.ohms_at(bus))
    }

    fn level(&self, bus: usize, ohms: Matrix) -> Option<FaultLevel> {
        let (volts, reach) = (self.no_load_volts[bus], self.reach[bus]);
        let phases = reach.live.iter().filter(|&&live| live).count() as f64;
        let loop_ohms = (0..3).map(|at| ohms.0[at][at]).sum::<Complex>().norm() / phases;
        let mean_volts = volts.iter().map(|volts| volts.norm()).sum::<f64>() / phases;
        let shorted = ohms.inverse(reach.live).filter(|_| reach.is_live())? * volts;
        let all_phase_amps = shorted.iter().map(|amps| amps.norm()).fold(0.0, f64::max);
        Some(FaultLevel { loop_ohms, amps: mean_volts / loop_ohms, all_phase_amps })
    }
}

/// The source as an admittance to earth, and the currents that it drives into that.
fn norton(source: &Source) -> Option<(Matrix, Phasors)> {
    let siemens = Sequence { positive: source.z1_ohms.inv(), zero: source.z0_ohms.inv() };
    let volts = 1000.0 * source.kv * source.per_unit / ROOT_THREE;
    let amps =
        from_fn(|phase| siemens.positive * Complex::from_polar(volts, -TAU / 3.0 * phase as f64));
    let square = siemens.square(3);
    square[0][0].is_finite().then(|| (Matrix::from_fn(|row, column| square[row][column]), amps))
}
