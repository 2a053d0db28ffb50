//! The high-cost project threshold (1.15).

use rust_decimal::Decimal;

use super::edition::Threshold;
use super::{ChargeLine, Job, LineKind, Rule};
use crate::values::{Money, Number};

/// The threshold of one job.
pub(super) struct HighCost {
    pub limit: Money,
    rate: Money,
    size: Number,
    unit: &'static str,
}

impl HighCost {
    /// Earlier increases do not count here: 1.27 speaks only of the CAFs.
    pub fn of(job: &Job<'_>) -> Option<Self> {
        let threshold = job.edition().treatment(job.customer()).threshold;
        let kva = job.required().0;
        let (rate, size, unit) = match threshold.filter(|_| job.what_if.high_cost_threshold)? {
            Threshold::PerKva(rate) => (rate, kva, "kVA"),
            Threshold::PerKw(rate) => {
                (rate, kva * job.connection.power_factor.map_or(Decimal::ONE, |f| f.0), "kW")
            }
        };
        Some(Self { limit: Money(rate.0 * size), rate, size: Number(size), unit })
    }

    /// The line for whatever the counted reinforcement costs above the threshold.
    pub fn excess(&self, counted: Money) -> Option<ChargeLine> {
        let Self { limit, rate, size, unit } = *self;
        (counted > limit).then(|| {
            let reason = format!(
                "You pay for reinforcement above {rate} a {unit}. For {size} {unit} that is {}, and \
                 the reinforcement that counts costs {}.",
                limit.rounded(),
                counted.rounded(),
            );
            ChargeLine::addition(
                LineKind::HighCostExcess,
                "Reinforcement above the high-cost threshold",
                counted - limit,
                Rule::schedule_22("1.15", reason),
            )
        })
    }
}
