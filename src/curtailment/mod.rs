//! Curtailable connections. Paragraphs are those of the draft Schedule 2D to DCUSA (DCP 404).

mod chart;
mod flexibility;
mod instructions;
mod limit;
mod price;
mod profile;
mod settlement;
mod study;
mod terms;

pub use flexibility::FlexibilityColumns;
pub use instructions::{Instruction, InstructionRequest};
pub use limit::{AssetLimit, Limit};
pub use price::{PriceRequest, PriceStatement, Prices, ReinforcementPricing};
pub use profile::{Library, Profile, ProfileKind, ProfileOptions, ProfileSummary};
pub use settlement::{Account, AnnualPayment, Ledger, Quarter, QuarterReport};
pub use study::{AssetProfiles, AssetStudy, Coordinates, Inflight, LimitRequest, Scale};
pub use terms::{Curtailable, CurtailedCapacity, CurtailmentDesign, CurtailmentTerms};

#[cfg(test)]
mod tests;
