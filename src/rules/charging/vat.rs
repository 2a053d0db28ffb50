//! VAT, worked once for each rate.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Connection;
use crate::rules::statement::Statement;
use crate::values::{Money, Percent, Totals};

/// How many of a site's exit points take each rate. A mixed site's price is divided by that count.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VatMix(Vec<(Percent, u32)>);

#[derive(Clone, Copy, Debug, Serialize, ToSchema)]
pub struct VatAtRate {
    pub percent: Percent,
    pub net: Money,
    pub vat: Money,
}

impl VatMix {
    pub fn of(connection: &Connection, statement: &Statement) -> Self {
        let new = connection.new_dwellings.unwrap_or(0);
        let converted = connection.converted_dwellings.unwrap_or(0);
        let others = connection.exit_points().saturating_sub(new + converted);
        let mut rates = vec![
            (Percent::default(), new),
            (statement.vat.reduced_percent, converted),
            (statement.vat.standard_percent, others),
        ];
        rates.retain(|&(_, points)| points > 0);
        Self(rates)
    }

    /// Each rate takes its part of what the rates before it left, so the parts sum to `net`.
    pub fn split(&self, mut net: Money) -> Vec<VatAtRate> {
        let mut points_left: u32 = self.0.iter().map(|(_, points)| points).sum();
        let at_rate = |&(percent, points): &(Percent, u32)| {
            let part = net.share(points.into(), points_left.into());
            (net, points_left) = (net - part, points_left - points);
            VatAtRate { percent, net: part, vat: percent.of(part) }
        };
        self.0.iter().map(at_rate).collect()
    }

    pub fn add_to(&self, net: Money) -> Totals {
        Totals::new(net, self.split(net).iter().map(|rate| rate.vat).sum())
    }
}
