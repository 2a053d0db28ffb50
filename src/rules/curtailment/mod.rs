//! Curtailable connections. Paragraphs are those of the draft Schedule 2D to DCUSA (DCP 404).

mod instructions;
mod limit;
mod price;
pub mod profile;
mod running;
mod settlement;
mod study;
mod terms;

pub use instructions::{Instruction, InstructionRequest, MOST_INSTRUCTIONS};
pub use limit::{AssetLimit, Datum, Limit};
pub use price::{
    FlexibilityPrice, MOST_DATA, PriceRequest, PriceSource, PriceStatement, Prices,
    ReinforcementPricing, regulatory_year,
};
pub use profile::{Library, Profile, ProfileKind};
pub use running::{EndDateChange, LimitChange, QuarterRequest};
pub use settlement::{Account, AnnualPayment, CurtailedConnection, Quarter, QuarterReport};
pub use study::{AssetProfiles, AssetStudy, Coordinates, Inflight, LimitRequest, Scale};
pub use terms::{CurtailedCapacity, CurtailmentDesign, CurtailmentTerms};

#[cfg(test)]
mod tests;
