//! Takes the buses out of the network's equations one at a time, by the star-mesh transformation.
//!
//! This is a sparse LDLᵀ factorisation in blocks of three. Drawing points go first, which collapses
//! the network exactly: a sweep between loads never meets them.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use super::Reach;
use super::branch::Branch;
use super::matrix::Matrix;

/// Pairs of neighbours joined, in all. A radial network needs under four for each bus.
const MOST_WORK: usize = 2_000_000;

/// One bus as it was taken out. Its voltage is `ohms` times the current that had gathered at it,
/// plus a share of the voltage of each neighbour that was left. Its current goes to them in the
/// same shares.
#[derive(Clone, Debug)]
pub struct Pivot {
    pub bus: usize,
    pub ohms: Matrix,
    pub shares: Vec<(usize, Matrix)>,
}

/// What is left of the network.
pub struct Mesh {
    shunts: Vec<Matrix>,
    links: Vec<BTreeMap<usize, Box<Matrix>>>,
}

impl Mesh {
    pub fn new(buses: usize) -> Self {
        Self { shunts: vec![Matrix::default(); buses], links: vec![BTreeMap::new(); buses] }
    }

    pub fn earth(&mut self, bus: usize, siemens: Matrix) {
        self.shunts[bus] += siemens;
    }

    pub fn join(&mut self, branch: &Branch) {
        let [from, to] = branch.buses;
        self.earth(from, branch.shunts[0]);
        self.earth(to, branch.shunts[1]);
        if from != to && branch.series != Matrix::default() {
            self.link(from, to, branch.series);
        }
    }

    fn link(&mut self, from: usize, to: usize, siemens: Matrix) {
        **self.links[from].entry(to).or_default() += siemens;
        **self.links[to].entry(from).or_default() += siemens.transposed();
    }

    /// The live buses, in the order in which they were taken out.
    pub fn factorise(
        mut self,
        reach: &[Reach],
        mut loaded: Vec<bool>,
    ) -> Result<Vec<Pivot>, &'static str> {
        // After the drawing points, tips go before trunks, so that a tree makes no new links.
        let turn = |mesh: &Self, loaded: &[bool], bus: usize| {
            let degree = mesh.links[bus].len();
            let is_kept = loaded[bus] || degree > 2;
            (Reverse(is_kept), Reverse(degree), reach[bus].hops, bus)
        };
        let live = (0..reach.len()).filter(|&bus| reach[bus].is_live());
        let mut waiting: BinaryHeap<_> = live.map(|bus| turn(&self, &loaded, bus)).collect();
        let (mut pivots, mut is_out, mut work) = (Vec::new(), vec![false; reach.len()], 0);
        while let Some(next @ (.., bus)) = waiting.pop() {
            if is_out[bus] || next != turn(&self, &loaded, bus) {
                continue;
            }
            is_out[bus] = true;
            work += self.links[bus].len().pow(2);
            if work > MOST_WORK {
                return Err("has too many loops to solve");
            }
            let pivot = self.take_out(bus, reach[bus].live);
            let pivot =
                pivot.ok_or("has impedances that cancel, or are too large or small to solve")?;
            for &(neighbour, _) in &pivot.shares {
                // A load's current goes to its neighbours, so they are no longer mere drawing points.
                loaded[neighbour] |= loaded[bus];
                waiting.push(turn(&self, &loaded, neighbour));
            }
            pivots.push(pivot);
        }
        Ok(pivots)
    }

    fn take_out(&mut self, bus: usize, live: [bool; 3]) -> Option<Pivot> {
        let (links, shunt) = (std::mem::take(&mut self.links[bus]), self.shunts[bus]);
        let ohms = links.values().fold(shunt, |sum, link| sum + **link).inverse(live)?;
        let mut shares = Vec::with_capacity(links.len());
        for (&neighbour, link) in &links {
            let share = ohms * **link;
            self.links[neighbour].remove(&bus);
            self.earth(neighbour, share.transposed() * shunt);
            for (&other, onward) in links.range(..neighbour) {
                self.link(neighbour, other, share.transposed() * **onward);
            }
            shares.push((neighbour, share.without_dust()));
        }
        Some(Pivot { bus, ohms: ohms.without_dust(), shares })
    }
}

/// The impedance that the network shows at each bus, by Takahashi's recurrence. It finds only those
/// entries of the inverse that the factors have, and so takes no longer than they did.
pub fn thevenin_ohms(pivots: &[Pivot], buses: usize) -> Vec<Matrix> {
    let mut own = vec![Matrix::default(); buses];
    let mut mutual = BTreeMap::<(usize, usize), Matrix>::new();
    for Pivot { bus, ohms, shares } in pivots.iter().rev() {
        own[*bus] = *ohms;
        for &(to, share) in shares {
            let between = |from: usize| match mutual.get(&(from, to)) {
                Some(ohms) => *ohms,
                None => mutual.get(&(to, from)).map_or(own[to], Matrix::transposed),
            };
            let terms = shares.iter().map(|&(from, share)| share * between(from));
            let ohms = terms.fold(Matrix::default(), |sum, term| sum + term);
            own[*bus] += share * ohms.transposed();
            mutual.insert((*bus, to), ohms);
        }
    }
    own
}
