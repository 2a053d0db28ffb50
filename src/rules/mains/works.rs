//! What an offer adds to a substation's network. It is stored, so a new field needs a default.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::{Joint, Mains, real};
use crate::rules::flow::{Phases, Point};
use crate::rules::network::{Load, UpgradeWorks};
use crate::rules::statement::{StandardCable, StandardTransformer};
use crate::values::{Kva, Level, Line, Number};

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = SiteWorks)]
pub struct Works {
    pub premises_at: Point,
    /// Where it meets the model's own mains. Left out where the premises keep their service.
    pub joint: Option<Joint>,
    /// It has a way of its own on the substation's board, which is beside `joint`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_new_feeder: bool,
    /// It is joined to an accepted offer's new main, which leads to `joint`.
    pub tee: Option<Tee>,
    /// It is fed from a new substation, its own or an accepted offer's, and not from the model.
    pub new_substation: Option<NewSubstation>,
    /// The route of its new main, from its point of connection. Later jobs may be joined along it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub main_line: Vec<Point>,
    /// From the joint to the premises.
    pub cables: Vec<Laid>,
    pub premises: u32,
    pub are_homes: bool,
    /// What each plot of a development is taken to have, from the end of `cables`.
    pub plot_service: Option<Laid>,
    /// Such as `b` or `abc`. The premises take them in turn, `phases_each` at a time.
    #[schema(value_type = String)]
    pub phases: Phases,
    pub phases_each: u32,
    /// What the premises may import already. If they ask for more, the study makes up any of
    /// this that the model lacks.
    pub existing_kva: Option<Kva>,
    pub step_kva: Option<Kva>,
    pub reinforcement: Vec<Reinforcement>,
    /// What one of the premises imports at its own peak. Offers of release 0.2.0 have no figure.
    pub peak_kva: Option<Kva>,
}

/// A place on an accepted offer's new main.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Tee {
    /// That offer's reference.
    pub offer: String,
    pub metres_along: f64,
    pub at: Point,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct NewSubstation {
    /// The reference of the offer that builds it.
    pub offer: String,
    pub at: Point,
    pub transformer: StandardTransformer,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = LaidCable)]
pub struct Laid {
    pub cable: StandardCable,
    /// How many cables are laid side by side, if there is more than one. `cable` then has the rating and
    /// the impedance of them all together.
    pub in_parallel: Option<u32>,
    pub metres: Number,
    /// A main has three phases. A service has those of its premises.
    pub is_main: bool,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = NetworkReinforcement)]
pub struct Reinforcement {
    pub change: Change,
    /// What a later job that relies on it pays a share of.
    pub shared: Option<UpgradeWorks>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = NetworkChange)]
pub enum Change {
    Overlay { cable: StandardCable, stretches: Vec<Stretch> },
    Transformer { name: String, new: StandardTransformer },
    Switchgear { fault_amps: Number },
}

/// Part of one main.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Stretch {
    pub from: Joint,
    pub to: Joint,
}

/// One quote's works and load.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Addition {
    /// Its loads and cables are named for this.
    pub reference: String,
    pub works: Works,
    #[schema(value_type = Object)]
    pub load: Load,
    /// It has been energised.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_connected: bool,
    /// Later jobs may be joined to its new main or its new substation.
    #[serde(skip)]
    pub is_joinable: bool,
}

impl Works {
    /// They were designed by release 0.2.0, and are held only to the checks that it made.
    pub fn is_first_edition(&self) -> bool {
        self.peak_kva.is_none()
    }

    pub fn main(&self) -> Option<&Laid> {
        self.cables.iter().find(|laid| laid.is_main)
    }

    pub fn changes(&self) -> impl Iterator<Item = &Change> {
        self.reinforcement.iter().map(|one| &one.change)
    }

    /// The phases of one of the premises.
    pub(super) fn phases_of(&self, premises: u32) -> Phases {
        let each = self.phases_each.clamp(1, 3) as usize;
        let taken = self.phases.iter().copied().cycle().skip(premises as usize * each).take(each);
        Phases::new(&Vec::from_iter(taken)).unwrap_or(self.phases)
    }
}

impl Addition {
    pub fn builds_substation(&self) -> bool {
        self.works.new_substation.as_ref().is_some_and(|new| new.offer == self.reference)
    }

    /// Where a job at `point` might be joined to its new main: where that comes nearest, and at steps along it.
    pub fn tees(&self, point: Point) -> Vec<Tee> {
        let (line, Some(main)) = (&self.works.main_line, self.works.main()) else {
            return Vec::new();
        };
        let (drawn, metres) = (Point::metres_along(line), real(main.metres.0));
        if !self.is_joinable || drawn < 1.0 {
            return Vec::new();
        }
        let nearest = line.windows(2).enumerate().map(|(leg, ends)| {
            let at = point.nearest_between(ends[0], ends[1]);
            (point.metres_to(at), Point::metres_along(&line[..=leg]) + ends[0].metres_to(at))
        });
        let nearest = nearest.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, along)| along);
        let mut marks = Mains::marks([0.0, drawn]);
        marks.extend(nearest.filter(|near| marks.iter().all(|mark| (mark - near).abs() > 0.1)));
        // Its start is a place on the main that it is joined to.
        let tees = marks.into_iter().skip(1).filter_map(|along| {
            let (at, offer) = (*Point::part_of(line, [along; 2]).first()?, self.reference.clone());
            Some(Tee {
                offer,
                metres_along: (along / drawn * metres * 1000.0).round() / 1000.0,
                at,
            })
        });
        tees.collect()
    }
}

impl Laid {
    pub fn service(cable: &StandardCable, metres: Number) -> Self {
        Self { cable: cable.clone(), in_parallel: None, metres, is_main: false }
    }

    /// A main of `count` like cables side by side.
    pub fn main(one: &StandardCable, count: u32, metres: Number) -> Self {
        if count <= 1 {
            return Self { is_main: true, ..Self::service(one, metres) };
        }
        let shared = |ohms: Number| Number((ohms.0 / Decimal::from(count)).trunc_with_scale(6));
        let cable = StandardCable {
            name: Line::own(format!("{count} × {}", one.name)),
            size_kva: one.size_kva.times(count),
            rating_amps: Number(one.rating_amps.0 * Decimal::from(count)),
            r1: shared(one.r1),
            x1: shared(one.x1),
            r0: shared(one.r0),
            x0: shared(one.x0),
        };
        Self { cable, in_parallel: Some(count), metres, is_main: true }
    }

    pub fn describe(&self) -> String {
        format!(
            "{} m of {} {}",
            self.metres,
            self.cable.name,
            if self.is_main { "main" } else { "service" }
        )
    }
}

impl Change {
    pub fn level(&self) -> Level {
        if matches!(self, Self::Overlay { .. }) { Level::LvNetwork } else { Level::HvLvSubstation }
    }

    pub fn describe(&self) -> String {
        match self {
            Self::Overlay { cable, stretches } => {
                format!("Overlay {} m of main in {}", Stretch::total(stretches), cable.name)
            }
            Self::Transformer { new, .. } => {
                format!("Replace the transformer with one of {}", new.kva)
            }
            Self::Switchgear { fault_amps } => {
                format!("Replace the LV switchgear with one rated for {fault_amps} A")
            }
        }
    }
}

impl Stretch {
    /// Rounded up to a metre.
    pub fn total(stretches: &[Self]) -> Number {
        Number(((stretches.iter().map(Self::metres).sum::<f64>() - 0.005).ceil() as u32).into())
    }

    pub fn span(&self) -> [f64; 2] {
        [self.from.metres_along, self.to.metres_along]
    }

    pub fn metres(&self) -> f64 {
        self.to.metres_along - self.from.metres_along
    }
}
