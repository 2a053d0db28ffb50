//! What the source reaches, phase by phase.

use std::collections::VecDeque;

use super::{Model, ROOT_THREE, Terminal};

/// How one bus is reached.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Reach {
    pub live: [bool; 3],
    /// How many cables and transformers lie between it and the source, by the way that has fewest.
    pub hops: usize,
    /// Along that way, from the last transformer or else from the source.
    pub metres: f64,
    /// From phase to neutral.
    pub nominal_volts: f64,
    /// Whether that way gives it a neutral, as the source or a star winding does.
    pub has_neutral: bool,
}

impl Reach {
    pub fn is_live(&self) -> bool {
        self.live.contains(&true)
    }

    /// Up to 1,000 V between lines.
    pub fn is_low_voltage(&self) -> bool {
        self.is_live() && self.nominal_volts * ROOT_THREE <= 1000.0
    }

    pub fn feeds(&self, terminal: Terminal) -> bool {
        terminal.phases.iter().all(|&phase| self.live[usize::from(phase)])
    }
}

impl Model {
    /// For each bus.
    pub fn reach(&self) -> Vec<Reach> {
        // Each cable and each transformer is listed at both ends, with the end that it is.
        let mut cables = vec![Vec::new(); self.buses.len()];
        let mut transformers = vec![Vec::new(); self.buses.len()];
        for near in 0..2 {
            for cable in &self.cables {
                cables[cable.ends[near].bus].push((cable, near));
            }
            for transformer in &self.transformers {
                transformers[transformer.windings[near].terminal.bus].push((transformer, near));
            }
        }

        let mut reach = vec![Reach::default(); self.buses.len()];
        let nominal_volts = 1000.0 * self.source.kv / ROOT_THREE;
        reach[self.source.bus] =
            Reach { live: [true; 3], nominal_volts, has_neutral: true, ..Reach::default() };
        let mut waiting = VecDeque::from([self.source.bus]);
        while let Some(bus) = waiting.pop_front() {
            let here = reach[bus];
            let mut liven = |node: usize, onward: Reach| {
                let there = &mut reach[node / 3];
                if !there.is_live() {
                    *there = Reach { hops: here.hops + 1, live: [false; 3], ..onward };
                }
                if !std::mem::replace(&mut there.live[node % 3], true) {
                    waiting.push_back(node / 3);
                }
            };
            for &(cable, near) in &cables[bus] {
                let conductors = cable.ends[near].nodes().zip(cable.ends[1 - near].nodes());
                for (_, far) in conductors.filter(|(node, _)| here.live[node % 3]) {
                    liven(far, Reach { metres: here.metres + cable.metres, ..here });
                }
            }
            for &(transformer, near) in &transformers[bus] {
                let far = transformer.windings[1 - near];
                if here.feeds(transformer.windings[near].terminal) {
                    let (nominal_volts, has_neutral) =
                        (far.phase_volts(), far.connection.is_star());
                    let onward = Reach { metres: 0.0, nominal_volts, has_neutral, ..here };
                    far.terminal.nodes().for_each(|node| liven(node, onward));
                }
            }
        }
        reach
    }
}
