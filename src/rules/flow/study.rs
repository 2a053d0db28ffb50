//! Everything that one solution says about a model.

use std::sync::Arc;

use serde::Serialize;

use super::{Flow, Model, Network};

/// What needs a solution is null when there is none.
#[derive(Clone, Debug, Serialize)]
pub struct Study<'a> {
    pub converged: bool,
    pub customers: Vec<Customer<'a>>,
    /// In the model's order, as are the transformers.
    pub cables: Vec<CableLoading<'a>>,
    pub transformers: Vec<TransformerLoading<'a>>,
    pub losses_kw: Option<f64>,
    /// From phase to neutral at each bus, with zero on a dead phase. Empty with no solution.
    #[serde(skip)]
    pub bus_volts: Vec<[f64; 3]>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Customer<'a> {
    pub name: &'a str,
    /// Its lowest phase to neutral.
    pub volts: Option<f64>,
    /// From what it would be with every load and generator off. A rise is negative.
    pub drop_percent: Option<f64>,
    pub loop_ohms: f64,
    /// From one phase to neutral.
    pub fault_amps: f64,
    /// With every phase at its bus shorted.
    pub all_phase_fault_amps: f64,
    #[serde(skip)]
    pub bus: usize,
}

#[derive(Clone, Debug, Serialize)]
pub struct CableLoading<'a> {
    pub name: &'a str,
    /// In its most loaded phase.
    pub amps: Option<f64>,
    pub rating_amps: Option<f64>,
    pub loading_percent: Option<f64>,
}

#[derive(Clone, Debug, Serialize)]
pub struct TransformerLoading<'a> {
    pub name: &'a str,
    pub kva: Option<f64>,
    pub rating_kva: f64,
    pub loading_percent: Option<f64>,
}

impl<'a> Study<'a> {
    /// `network` was made from this model, or from one that differs only in its loads.
    pub fn new(model: &'a Model, network: &Arc<Network>) -> Self {
        let mut flow = Flow::new(network, &model.loads);
        let mut meter = flow.meter(0..model.buses.len());
        let solved = flow.solve();
        let volts = solved.map(|solved| meter.read(solved));

        let levels = network.fault_levels();
        let loads = model.loads.iter().enumerate().filter(|(_, load)| load.role.is_customer());
        let customers = loads.filter_map(|(index, load)| {
            let level = levels[load.terminal.bus]?;
            Some(Customer {
                name: &load.name,
                volts: solved.map(|solved| solved.volts(index)),
                drop_percent: solved.map(|solved| solved.drop_percent(index)),
                loop_ohms: level.loop_ohms,
                fault_amps: level.amps,
                all_phase_fault_amps: level.all_phase_amps,
                bus: load.terminal.bus,
            })
        });
        let cables = model.cables.iter().zip(&network.cables).map(|(cable, (branch, rating))| {
            let amps = volts.map(|volts| branch.amps(volts));
            let loading_percent = amps.zip(*rating).map(|(amps, rating)| 100.0 * amps / rating);
            CableLoading { name: &cable.name, amps, rating_amps: *rating, loading_percent }
        });
        let transformers = model.transformers.iter().zip(&network.transformers);
        let transformers = transformers.map(|(transformer, &(ref branch, rating_kva))| {
            let kva = volts.map(|volts| branch.kva(volts));
            let loading_percent = kva.map(|kva| 100.0 * kva / rating_kva);
            TransformerLoading { name: &transformer.name, kva, rating_kva, loading_percent }
        });
        let branches = network.cables.iter().map(|(branch, _)| branch);
        let branches = branches.chain(network.transformers.iter().map(|(branch, _)| branch));
        Self {
            converged: solved.is_some(),
            customers: customers.collect(),
            cables: cables.collect(),
            transformers: transformers.collect(),
            losses_kw: volts.map(|volts| {
                branches.flat_map(|branch| branch.powers_kva(volts)).map(|kva| kva.re).sum()
            }),
            bus_volts: volts
                .unwrap_or_default()
                .iter()
                .map(|bus| bus.map(|volts| volts.norm()))
                .collect(),
        }
    }

    /// Of the phases of a bus that are live.
    pub fn lowest_volts(&self, bus: usize) -> Option<f64> {
        self.bus_volts.get(bus)?.iter().copied().filter(|&volts| volts > 0.0).reduce(f64::min)
    }
}
