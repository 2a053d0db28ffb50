//! What a study measures, beside what the statement allows.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Case, figure, real};
use crate::values::{Direction, Number};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, ToSchema,
)]
#[serde(rename_all = "snake_case")]
#[schema(as = StudyLimit)]
pub enum Criterion {
    LowestVolts,
    HighestVolts,
    DropPercent,
    RisePercent,
    StepPercent,
    CableLoadingPercent,
    TransformerLoadingPercent,
    LoopOhms,
    FaultAmps,
    /// The network cannot carry the load at any voltage.
    NoSolution,
}

/// One limit, at the place that comes nearest to it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = StudyCheck)]
pub struct Check {
    pub limit: Criterion,
    /// In an offer, a loading is rounded up to the next 5%.
    pub value: Number,
    /// The least for `lowest_volts`, and the most for the others. Where the limit was broken before any
    /// offer, it is what there was then, with the tolerance. For new cable it is the design margin.
    pub allowed: Number,
    /// Only ops are given the names of other customers and their cables.
    pub at: String,
    /// The statement's own limit was broken here before any offer, so `allowed` is looser than it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_tolerated: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Measure {
    pub limit: Criterion,
    pub value: f64,
    pub allowed: f64,
    pub case: Direction,
    /// An index among the loads, cables or transformers, whichever the limit is on.
    pub(super) at: usize,
    /// Nothing, for what every feeder shares.
    pub feeder: Option<usize>,
    pub(super) basis: Basis,
}

/// Where the figure that a measure is allowed comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Basis {
    Limit,
    /// The limit is broken in the model as it was loaded.
    Tolerance,
    /// The cable is new or overlaid.
    Margin,
    /// It is the loop impedance at the end of a new main, at which a fault would still blow the fuse.
    Fuse,
}

impl Criterion {
    pub fn label(self) -> &'static str {
        match self {
            Self::LowestVolts => "lowest voltage",
            Self::HighestVolts => "highest voltage",
            Self::DropPercent => "voltage drop",
            Self::RisePercent => "voltage rise",
            Self::StepPercent => "step change in voltage",
            Self::CableLoadingPercent => "cable loading",
            Self::TransformerLoadingPercent => "transformer loading",
            Self::LoopOhms => "loop impedance",
            Self::FaultAmps => "fault level",
            Self::NoSolution => "voltage collapse",
        }
    }

    /// A figure with its unit.
    pub fn show(self, Number(value): Number) -> String {
        let (places, unit) = match self {
            Self::LowestVolts | Self::HighestVolts => (2, " V"),
            Self::LoopOhms => (3, " Ω"),
            Self::FaultAmps => (0, " A"),
            _ => (2, "%"),
        };
        format!("{}{unit}", figure(real(value), places))
    }

    pub fn is_voltage(self) -> bool {
        matches!(
            self,
            Self::LowestVolts | Self::HighestVolts | Self::DropPercent | Self::RisePercent
        )
    }

    pub(super) fn worse_of(self, one: f64, other: f64) -> f64 {
        if self == Self::LowestVolts { one.min(other) } else { one.max(other) }
    }

    pub fn is_thermal(self) -> bool {
        matches!(self, Self::CableLoadingPercent | Self::TransformerLoadingPercent)
    }
}

impl Measure {
    pub(super) fn new(limit: Criterion, value: f64, allowed: f64, case: Direction) -> Self {
        Self { limit, value, allowed, case, at: 0, feeder: None, basis: Basis::Limit }
    }

    pub fn unsolved(case: Direction) -> Self {
        Self::new(Criterion::NoSolution, f64::MAX, 1.0, case)
    }

    pub fn is_beyond_margin(&self) -> bool {
        self.basis == Basis::Margin
    }

    /// Its limit was broken before there was any offer.
    pub fn is_inherited(&self) -> bool {
        self.basis == Basis::Tolerance
    }

    /// How far beyond the limit it is, as a fraction of the limit.
    pub fn excess(&self) -> f64 {
        (self.value / self.allowed - 1.0)
            * if self.limit == Criterion::LowestVolts { -1.0 } else { 1.0 }
    }

    pub fn is_breach(&self) -> bool {
        // The model as loaded, solved again, differs from itself in the last digits.
        self.excess() > 1e-7
    }

    /// The one that is furthest beyond its limit, if any is. One that a job would have caused on a sound
    /// network comes before any that is inherited.
    pub fn worst_breach(measures: impl IntoIterator<Item = Self>) -> Option<Self> {
        measures.into_iter().filter(Self::is_breach).max_by(|a, b| {
            b.is_inherited().cmp(&a.is_inherited()).then(a.excess().total_cmp(&b.excess()))
        })
    }

    /// For a figure that may be an estimate.
    pub fn foretell(&self) -> String {
        self.describe()
            .replacen(" is ", " would be about ", 1)
            .replace(" has no ", " would have no ")
    }

    /// It names nobody.
    pub fn describe(&self) -> String {
        let [value, allowed] =
            [self.value, self.allowed].map(|one| self.limit.show(figure(one, 4)));
        let what = self.limit.label();
        match self.basis {
            _ if self.limit == Criterion::NoSolution => "the load flow has no solution".into(),
            Basis::Limit => format!("the {what} is {value}, and the limit is {allowed}"),
            Basis::Tolerance => format!(
                "the {what} is {value}. That limit was broken already, and the tolerance allows {allowed}"
            ),
            Basis::Margin => {
                format!("the {what} is {value}, and the margin for new cable allows {allowed}")
            }
            Basis::Fuse => format!(
                "the {what} is {value} at the end of the new main, where a fault blows the feeder's fuse only up to {allowed}"
            ),
        }
    }
}

impl Case<'_> {
    /// The worst of each kind, as ops see it and as the applicant of the supply `own` does.
    pub fn checks(&self, mut measures: Vec<Measure>, own: Option<usize>) -> [Vec<Check>; 2] {
        measures.retain(|one| one.limit != Criterion::NoSolution);
        measures.sort_by(|a, b| a.limit.cmp(&b.limit).then(b.excess().total_cmp(&a.excess())));
        measures.dedup_by_key(|one| one.limit);
        let (model, own) = (&self.layout.model, own.map(|own| &self.layout.supplies[own]));
        let place = |&Measure { limit, at, .. }: &Measure| match limit {
            Criterion::CableLoadingPercent => {
                let what = match self.layout.pieces[at].part_of {
                    _ if own.is_some_and(|own| own.cables.contains(&at)) => "your new cable",
                    Some((cable, _))
                        if self.layout.mains.is_main(cable)
                            || cable >= self.layout.mains.model.cables.len() =>
                    {
                        "a main"
                    }
                    _ => "a service",
                };
                [format!("cable {}", model.cables[at].name), what.into()]
            }
            Criterion::TransformerLoadingPercent => {
                [format!("transformer {}", model.transformers[at].name), "the substation".into()]
            }
            Criterion::FaultAmps => {
                [format!("bus {}", model.buses[at].name), "the substation".into()]
            }
            Criterion::StepPercent => ["the point of connection"; 2].map(Into::into),
            _ => {
                let customer = self.layout.supplies.iter().find(|one| one.loads.contains(&at));
                let load = &model.loads[customer.and_then(|one| one.adds_to).unwrap_or(at)];
                let is_own =
                    own.is_some_and(|own| own.loads.contains(&at) || own.adds_to == Some(at));
                [
                    format!("load {}", load.name),
                    if is_own { "your premises" } else { "other premises" }.into(),
                ]
            }
        };
        let checks = measures.iter().map(|one| {
            let [value, allowed] = [one.value, one.allowed].map(|number| figure(number, 4));
            let [named, mut unnamed] = place(one).map(|at| Check {
                limit: one.limit,
                value,
                allowed,
                at,
                is_tolerated: self.layout.is_only_tolerated(one),
            });
            // An exact loading would tell an applicant what the other customers draw.
            if one.limit.is_thermal() {
                let rough = |percent: f64| 5.0 * (percent / 5.0).ceil();
                let allowed = if one.is_inherited() { rough(one.allowed) } else { one.allowed };
                unnamed.allowed = figure(allowed, 4);
                unnamed.value = figure(rough(one.value).min(allowed.max(one.value)), 0);
            }
            (named, unnamed)
        });
        checks.unzip().into()
    }
}
