//! What a curtailable offer is designed with, and issued on.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::{AssetStudy, LimitRequest};
use crate::values::{Code, Direction, Faults, Hours, Kva, Line, Money, ProfileId, Totals};

const MOST_MPANS: usize = 20;

/// The designer's part of a curtailable offer.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct CurtailmentDesign {
    /// When the connection becomes firm (7.1). Required, unless it is enduring.
    pub end_date: Option<Date>,
    pub import: Option<SideDesign>,
    pub export: Option<SideDesign>,
    pub particulars: Option<Particulars>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct SideDesign {
    /// Default: Existing Capacity, and what the design's assets have left after accepted offers.
    pub non_curtailable_kva: Option<Kva>,
    /// Default: each asset that the design reinforces in this direction.
    pub assets: Option<Vec<AssetStudy>>,
}

/// The entries of Annex 1 to the Curtailable Connection Agreement that the service cannot know.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Particulars {
    /// The statutory voltage and its tolerance, such as "11 kV ±6%".
    pub voltage: Option<Line>,
    pub connection_point: Option<Line>,
    pub tariff: Option<Line>,
    #[serde(default)]
    pub import_mpans: Vec<Code>,
    #[serde(default)]
    pub export_mpans: Vec<Code>,
    pub commencement_date: Option<Date>,
    pub first_date_for_reduction: Option<Date>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct CurtailmentTerms {
    /// The last day of curtailment. Null for an enduring Curtailable Connection.
    pub end_date: Option<Date>,
    /// Null in a direction that is wholly firm.
    pub import: Option<CurtailedCapacity>,
    pub export: Option<CurtailedCapacity>,
    /// The price of a Non-Curtailable Connection (1.5).
    pub firm_alternative: Totals,
    /// At the POC's voltage and the one above, less what the customer would pay above the high-cost
    /// threshold (6.10).
    pub reinforcement_cost: Money,
    pub particulars: Particulars,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct CurtailedCapacity {
    pub maximum_kva: Kva,
    pub non_curtailable_kva: Kva,
    pub curtailable_kva: Kva,
    pub limit_hours: Hours,
    /// What the limit was worked out from. `POST /curtailment/limits` takes it as it stands.
    pub study: LimitRequest,
}

impl CurtailmentDesign {
    pub fn side(&self, direction: Direction) -> Option<&SideDesign> {
        direction.pick(&self.import, &self.export).as_ref()
    }

    fn studies(&self) -> impl Iterator<Item = &AssetStudy> {
        self.import
            .iter()
            .chain(&self.export)
            .flat_map(|side| side.assets.iter().flatten().take(12))
    }

    pub fn asset_ids(&self) -> impl Iterator<Item = &Code> {
        self.studies().filter_map(|study| study.asset.as_ref())
    }

    pub fn profile_ids(&self) -> impl Iterator<Item = ProfileId> {
        self.studies().flat_map(AssetStudy::profile_ids)
    }

    pub fn faults(&self, enduring: bool, today: Date) -> Faults {
        let mut faults = Faults::default();
        match self.end_date {
            Some(_) if enduring => {
                faults.add("/end_date", "is not taken for an enduring Curtailable Connection")
            }
            Some(day) => {
                _ = faults.date("/end_date", day)
                    && faults.require(day > today, "/end_date", "must be in the future")
            }
            None => {
                _ = faults.require(
                    enduring,
                    "/end_date",
                    "is required, unless the connection is enduring (Schedule 2D, 7.1)",
                )
            }
        }
        if let Some(particulars) = &self.particulars {
            faults.at_most("/particulars/import_mpans", &particulars.import_mpans, MOST_MPANS);
            faults.at_most("/particulars/export_mpans", &particulars.export_mpans, MOST_MPANS);
        }
        faults
    }
}

impl CurtailmentTerms {
    pub fn side(&self, direction: Direction) -> Option<&CurtailedCapacity> {
        direction.pick(&self.import, &self.export).as_ref()
    }

    pub fn sides(&self) -> impl Iterator<Item = (Direction, &CurtailedCapacity)> {
        Direction::BOTH.into_iter().filter_map(|direction| Some((direction, self.side(direction)?)))
    }
}
