//! Studies a real network: unbalanced load flow, loop impedance, fault level and hosting capacity.
//!
//! A [`Model`] is what is stored. A [`Network`] is its equations, solved once for whatever is drawn
//! from it. A [`Flow`] puts loads on a network, and is cheap to change and to solve again.

mod branch;
mod cable_type;
mod collapse;
mod factors;
mod findings;
mod flaws;
mod hosting;
mod joint;
mod load_flow;
mod matrix;
mod model;
mod network;
mod place;
mod reach;
mod room;
mod study;
mod sweep;
mod terminal;

#[cfg(test)]
pub mod tests;

pub use cable_type::{CableType, Sequence, Square};
pub use findings::{Concern, Findings, Warning};
pub use flaws::{Element, Flaw};
pub use hosting::{Constraint, Hosting, Limits};
pub use joint::Spot;
pub use load_flow::{Flow, Meter};
pub use matrix::{Matrix, Phasors};
pub use model::{Bus, Cable, Load, Model, Role, Source, Transformer, Winding};
pub use network::Network;
pub use num_complex::Complex64 as Complex;
pub use place::{Point, ToDegrees};
pub use reach::Reach;
pub use study::{Customer, Study};
pub use terminal::{Connection, Phases, Terminal};

pub const ROOT_THREE: f64 = 1.732_050_807_568_877_2;
