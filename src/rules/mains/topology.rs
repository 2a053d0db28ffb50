//! Which cable feeds which: a layout as a tree from its source, and the loops that its other cables close.

use super::substation::{Link, trace};
use crate::rules::flow::{Model, Reach};

pub(super) struct Topology {
    /// Every live bus but the source's, after the one that feeds it.
    pub tree: Vec<Link>,
    /// For each bus that a cable feeds.
    pub links: Vec<Option<Link>>,
    /// For each LV cable that closes a loop: the cables of the loop, with its direction along each.
    pub loops: Vec<Vec<(usize, f64)>>,
    /// For each cable.
    pub is_in_a_loop: Vec<bool>,
}

impl Topology {
    pub fn new(model: &Model, reach: &[Reach]) -> Self {
        let (tree, _) = trace(model);
        let (mut links, mut is_in_tree) =
            (vec![None; model.buses.len()], vec![false; model.cables.len()]);
        for link in &tree {
            if let Some(cable) = link.cable {
                (links[link.bus], is_in_tree[cable]) = (Some(*link), true);
            }
        }
        let is_in_a_loop = vec![false; model.cables.len()];
        let mut topology = Self { tree, links, loops: Vec::new(), is_in_a_loop };
        for (closing, cable) in model.cables.iter().enumerate() {
            if is_in_tree[closing] || !reach[cable.ends[0].bus].is_low_voltage() {
                continue;
            }
            let [mut out, mut back] =
                cable.ends.map(|end| Vec::from_iter(topology.up_from(model, end.bus)));
            while out.last().is_some() && out.last() == back.last() {
                _ = (out.pop(), back.pop());
            }
            let back = back.into_iter().map(|(cable, sign)| (cable, -sign));
            let round = Vec::from_iter([(closing, 1.0)].into_iter().chain(out).chain(back));
            round.iter().for_each(|&(cable, _)| topology.is_in_a_loop[cable] = true);
            topology.loops.push(round);
        }
        topology
    }

    /// The cables from a bus up to its transformer. Each is positive if it is drawn away from that.
    pub fn up_from(&self, model: &Model, bus: usize) -> impl Iterator<Item = (usize, f64)> {
        let links = std::iter::successors(self.links[bus], |link| self.links[link.from]);
        links.filter_map(|link| {
            let cable = link.cable?;
            Some((cable, if model.cables[cable].ends[1].bus == link.bus { 1.0 } else { -1.0 }))
        })
    }
}
