//! VAT, worked once for each rate.

use rust_decimal::Decimal;
use serde::Serialize;
use utoipa::ToSchema;

use super::Connection;
use crate::rules::statement::Statement;
use crate::values::{Money, Percent, Totals};

/// How many of a site's exit points take each rate. A mixed site's price is divided by that count.
pub struct VatMix {
    /// The standard rate is last.
    points: [(Percent, u32); 3],
    /// The part of the price that is standard-rated whatever the site.
    services: Money,
}

#[derive(Clone, Copy, Debug, Serialize, ToSchema)]
pub struct VatAtRate {
    pub percent: Percent,
    pub net: Money,
    pub vat: Money,
}

impl Connection {
    /// The shares of a price that are zero-rated and reduced.
    pub fn vat_relief(&self) -> [Decimal; 2] {
        let points = Decimal::from(self.exit_points().max(1));
        [self.new_dwellings, self.converted_dwellings]
            .map(|homes| Decimal::from(homes.unwrap_or(0)) / points)
    }
}

impl VatMix {
    /// Expenses that are owed whether or not anything is built are no part of building a home, so
    /// they get no relief. That is our reading of HMRC Notice 708, 3.4.1.
    pub fn of(connection: &Connection, statement: &Statement, expenses: Money) -> Self {
        let new = connection.new_dwellings.unwrap_or(0);
        let converted = connection.converted_dwellings.unwrap_or(0);
        let points = [
            (Percent::default(), new),
            (statement.vat.reduced_percent, converted),
            (
                statement.vat.standard_percent,
                connection.exit_points().saturating_sub(new + converted),
            ),
        ];
        Self { points, services: expenses }
    }

    /// Each rate takes its part of what the rates before it left, so the parts sum to `net`.
    pub fn split(&self, net: Money) -> Vec<VatAtRate> {
        let mut works = net - self.services;
        let mut points_left: u32 = self.points.iter().map(|(_, points)| points).sum();
        let at_rate = |(&(percent, points), services): (&(Percent, u32), Money)| {
            let part = works.share(points.into(), points_left.max(1).into());
            (works, points_left) = (works - part, points_left - points);
            let net = part + services;
            (points > 0 || services.is_positive()).then(|| VatAtRate {
                percent,
                net,
                vat: percent.of(net),
            })
        };
        self.points
            .iter()
            .zip([Money::ZERO, Money::ZERO, self.services])
            .filter_map(at_rate)
            .collect()
    }

    pub fn add_to(&self, net: Money) -> Totals {
        Totals::new(net, self.split(net).iter().map(|rate| rate.vat).sum())
    }
}
