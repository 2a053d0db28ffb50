//! What an offer adds to a substation's network. It is stored, so a new field needs a default.

use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::Joint;
use crate::rules::flow::{Phases, Point};
use crate::rules::network::{Load, UpgradeWorks};
use crate::rules::statement::{StandardCable, StandardTransformer};
use crate::values::{Kva, Level, Number};

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = SiteWorks)]
pub struct Works {
    pub premises_at: Point,
    /// Left out where the premises keep their service.
    pub joint: Option<Joint>,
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = LaidCable)]
pub struct Laid {
    pub cable: StandardCable,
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
}

impl Works {
    /// They were designed by release 0.2.0, and are held only to the checks that it made.
    pub fn is_first_edition(&self) -> bool {
        self.peak_kva.is_none()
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

impl Laid {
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
