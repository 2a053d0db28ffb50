//! How closely each builder's work is inspected (6.10 to 6.14).

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::values::{QuoteId, Voltage};

/// A job that was finished without significant issues, or one in which some were found.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct InspectionOutcome {
    pub quote_id: QuoteId,
    pub builder: String,
    pub voltage: Voltage,
    pub passed: bool,
}

impl InspectionOutcome {
    /// The builder of the work in a Connection Offer.
    pub const OPERATOR: &str = "operator";
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, ToSchema)]
pub struct InspectionLevel {
    pub voltage: Voltage,
    /// From 1, the closest, to 3.
    pub level: usize,
    /// The share of projects that are inspected.
    pub inspected_percent: u8,
    /// Null where there is no level to move up to.
    pub projects_to_next_level: Option<u32>,
}

/// The table in 6.13: the percentage inspected at each level, and the projects needed to leave it.
fn regime(voltage: Voltage) -> &'static [(u8, Option<u32>)] {
    match voltage {
        Voltage::Lv => &[(40, Some(10)), (20, Some(15)), (2, None)],
        Voltage::Hv => &[(100, Some(5)), (50, Some(10)), (2, None)],
        Voltage::Ehv | Voltage::Kv132 => &[(100, None)],
    }
}

impl InspectionLevel {
    /// A builder's level at each voltage, from their outcomes in order.
    pub fn from_history(history: &[InspectionOutcome]) -> [Self; 3] {
        [Voltage::Lv, Voltage::Hv, Voltage::Ehv].map(|voltage| {
            let regime = regime(voltage);
            let outcomes = history.iter().filter(|outcome| outcome.voltage == voltage);
            let (index, done) =
                outcomes.fold((0_usize, 0), |(index, done), outcome| match outcome.passed {
                    false => (index.saturating_sub(1), 0),
                    true if regime[index].1 == Some(done + 1) => (index + 1, 0),
                    true => (index, done + 1),
                });
            let (inspected_percent, needed) = regime[index];
            Self {
                voltage,
                level: index + 1,
                inspected_percent,
                projects_to_next_level: needed.map(|n| n - done),
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn level(voltage: Voltage, runs: &[(usize, bool)]) -> (usize, u8, Option<u32>) {
        let outcome = |passed| InspectionOutcome {
            quote_id: QuoteId::generate(),
            builder: String::new(),
            voltage,
            passed,
        };
        let history: Vec<_> =
            runs.iter().flat_map(|&(count, passed)| vec![outcome(passed); count]).collect();
        let found = InspectionLevel::from_history(&history)
            .into_iter()
            .find(|level| level.voltage == voltage)
            .unwrap();
        (found.level, found.inspected_percent, found.projects_to_next_level)
    }

    #[test]
    fn builders_move_up_with_clean_projects_and_back_on_a_failure() {
        assert_eq!(level(Voltage::Lv, &[(9, true)]), (1, 40, Some(1)));
        assert_eq!(level(Voltage::Lv, &[(10, true)]), (2, 20, Some(15)));
        assert_eq!(level(Voltage::Lv, &[(25, true)]), (3, 2, None));
        assert_eq!(level(Voltage::Hv, &[(15, true), (1, false)]), (2, 50, Some(10)));
        assert_eq!(level(Voltage::Hv, &[(4, true), (1, false)]), (1, 100, Some(5)));
        assert_eq!(level(Voltage::Ehv, &[(100, true)]), (1, 100, None));
    }
}
