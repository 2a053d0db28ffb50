//! A claim's place on a substation's model, and what the last study of its queue found.

use serde::{Deserialize, Serialize};

use super::{Fit, Place};
use crate::rules::mains::{Clash, Works};
use crate::values::Code;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Placed {
    pub substation: Code,
    pub works: Works,
    /// The name and version of the statement whose limits it is held to.
    pub statement: (Code, u32),
    /// A designer issued this revision although it fails the study. The service will not later withdraw
    /// it for that failure.
    #[serde(rename = "is_vouched")]
    pub is_overridden: bool,
    /// Nothing, until it has been studied as it now stands.
    pub verdict: Option<Verdict>,
    /// As things are, and as they would be if no application were waiting.
    pub places: [Vec<Place>; 2],
}

/// A claim's [`Fit`] on its model, as it is stored.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub feeder: Option<usize>,
    /// With accepted offers alone.
    pub has_room: bool,
    /// With all that are ahead of it, and with only the offers among those.
    pub clashes: [Option<Clash>; 2],
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub needs_tolerance: bool,
}

impl Placed {
    pub fn new(substation: Code, works: Works, statement: (Code, u32)) -> Self {
        Self {
            substation,
            works,
            statement,
            is_overridden: false,
            verdict: None,
            places: Default::default(),
        }
    }
}

impl Verdict {
    pub(super) fn fit(self) -> Fit {
        Fit {
            clash: self.clashes[0],
            fits_alone: self.has_room,
            needs_tolerance: self.needs_tolerance,
            feeder: self.feeder,
        }
    }
}
