//! From currents at some nodes to voltages at others, with no arithmetic that they do not need.

use super::Complex;
use super::factors::Pivot;
use super::matrix::Phasors;

/// Adds a multiple of one value to another.
#[derive(Clone, Copy, Debug)]
struct Step {
    to: u32,
    from: u32,
    by: Complex,
}

/// Forward and back substitution, planned once as a flat list of steps.
#[derive(Clone, Debug)]
pub struct Sweep {
    inputs: Vec<u32>,
    steps: Vec<Step>,
    outputs: Vec<u32>,
    values: Vec<Complex>,
}

/// Gives out places in `values`: to a node's current and to its voltage, when each is first needed.
struct Slots {
    of: [Vec<Option<u32>>; 2],
    count: u32,
}

const CURRENT: usize = 0;
const VOLTAGE: usize = 1;

impl Slots {
    fn claim(&mut self, quantity: usize, node: usize) -> u32 {
        *self.of[quantity][node].get_or_insert_with(|| {
            self.count += 1;
            self.count - 1
        })
    }
}

/// The nodes of a bus for which a row has an entry.
fn entries(bus: usize, row: Phasors) -> impl Iterator<Item = (usize, Complex)> {
    (3 * bus..).zip(row).filter(|(_, entry)| *entry != Complex::ZERO)
}

impl Sweep {
    pub fn plan(pivots: &[Pivot], buses: usize, inputs: &[usize], outputs: &[usize]) -> Self {
        let mut slots = Slots { of: [vec![None; 3 * buses], vec![None; 3 * buses]], count: 0 };
        let inputs = inputs.iter().map(|&node| slots.claim(CURRENT, node)).collect();
        let outputs = outputs.iter().map(|&node| slots.claim(VOLTAGE, node)).collect();
        let (mut steps, mut back) = (Vec::new(), Vec::new());
        for Pivot { bus, ohms, shares } in pivots {
            for phase in 0..3 {
                let shared =
                    || shares.iter().flat_map(|(bus, share)| entries(*bus, share.0[phase]));
                if let Some(from) = slots.of[CURRENT][3 * bus + phase] {
                    for (node, by) in shared() {
                        steps.push(Step { to: slots.claim(CURRENT, node), from, by });
                    }
                }
                if let Some(to) = slots.of[VOLTAGE][3 * bus + phase] {
                    for (node, by) in shared() {
                        back.push(Step { to, from: slots.claim(VOLTAGE, node), by });
                    }
                    for (node, by) in entries(*bus, ohms.0[phase]) {
                        back.extend(slots.of[CURRENT][node].map(|from| Step { to, from, by }));
                    }
                }
            }
        }
        steps.extend(back.into_iter().rev());
        Self { inputs, steps, outputs, values: vec![Complex::ZERO; slots.count as usize] }
    }

    /// The rise in voltage at each output, for these currents into the inputs.
    pub fn run(&mut self, amps: &[Complex]) -> impl Iterator<Item = Complex> {
        let values = &mut self.values[..];
        values.fill(Complex::ZERO);
        for (&slot, amps) in self.inputs.iter().zip(amps) {
            values[slot as usize] += amps;
        }
        for &Step { to, from, by } in &self.steps {
            let term = by * values[from as usize];
            values[to as usize] += term;
        }
        self.outputs.iter().map(|&slot| values[slot as usize])
    }
}
