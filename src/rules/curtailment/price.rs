//! The Exceeded Curtailment Price (section 6), and the statement of Appendix A.

use std::collections::BTreeMap;

use jiff::civil::{Date, date};
use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::profile::POWER_FACTOR;
use crate::values::{Direction, Faults, Kva, Line, Money, Number, Percent};

/// 6.12.
const UPLIFT: Decimal = dec!(1.2);
const HIGHEST_PRICE: Decimal = dec!(10_000_000);
pub const MOST_DATA: usize = 100_000;

/// Sets the prices for six months.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct PriceRequest {
    /// 1 April or 1 October, from April 2023.
    pub period_start: Date,
    /// Pre-fault flexibility that was contracted or tendered.
    #[serde(default)]
    pub data: Vec<FlexibilityPrice>,
    /// For an IDNO, in place of `data` (6.3).
    pub host: Option<HostPrices>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct FlexibilityPrice {
    /// `import` for demand turn-down or generation turn-up, and `export` for the reverse (6.2).
    pub direction: Direction,
    pub source: PriceSource,
    pub price_per_mwh: Money,
    pub mw: Number,
    /// The year in which the Regulatory Year of delivery starts.
    pub delivery_year: i16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum PriceSource {
    Contract,
    Tender,
}

/// The Exceeded Curtailment Prices of the DNO in whose area an IDNO connects.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct HostPrices {
    pub name: Line,
    /// Nil where the host has no market price, so that the cost of reinforcement is used.
    pub import_per_mvah: Money,
    pub export_per_mvah: Money,
}

/// The Flexibility Market Price Statement (6.8).
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct PriceStatement {
    pub period_start: Date,
    pub host: Option<Line>,
    pub import: MarketPrice,
    pub export: MarketPrice,
    /// The data for this Regulatory Year and the two before it.
    pub data: Vec<FlexibilityPrice>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct MarketPrice {
    /// The highest price of each sort, outliers aside.
    pub contracted_per_mwh: Option<Money>,
    pub tendered_per_mwh: Option<Money>,
    /// Prices from this up were left out (6.7).
    pub outlier_threshold: Option<Money>,
    /// The Flexibility Market Price.
    pub market_per_mwh: Money,
    /// The Exceeded Curtailment Price. Null where each connection's cost of reinforcement sets it.
    pub exceeded_per_mvah: Option<Money>,
    /// The paragraph of Schedule 2D that gave the price.
    pub paragraph: String,
}

/// The operator's figures for 6.10 and 6.11, which the text does not give.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ReinforcementPricing {
    pub annuity_percent: Percent,
    pub annuity_years: u16,
    pub pseudo_load_coefficient: Number,
}

/// The year in which the Regulatory Year that holds `day` starts.
pub fn regulatory_year(day: Date) -> i16 {
    day.year() - i16::from(day.month() < 4)
}

/// The lowest price that is above the 95th percentile, over 20% above the next, and with all those
/// above it under 5% of the volume.
pub(super) fn outlier_threshold(data: &[FlexibilityPrice]) -> Option<Money> {
    let mut sorted: Vec<_> = data.iter().map(|entry| (entry.price_per_mwh.0, entry.mw.0)).collect();
    sorted.sort_unstable();
    let hundredths = sorted.len().checked_sub(1)? * 95;
    let (below, above) = (sorted[hundredths / 100].0, sorted[hundredths.div_ceil(100)].0);
    let percentile = below + (above - below) * Decimal::new((hundredths % 100) as i64, 2);
    let total: Decimal = sorted.iter().map(|entry| entry.1).sum();
    let mut from_here = total;
    sorted.windows(2).find_map(|pair| {
        let ((lower, volume), (price, _)) = (pair[0], pair[1]);
        from_here -= volume;
        (price > percentile && price > lower * dec!(1.2) && from_here < total * dec!(0.05))
            .then_some(Money(price))
    })
}

impl MarketPrice {
    fn of(data: &[FlexibilityPrice], direction: Direction) -> Self {
        let [contracts, tenders] = [PriceSource::Contract, PriceSource::Tender].map(|source| {
            let own: Vec<_> = data
                .iter()
                .copied()
                .filter(|entry| (entry.direction, entry.source) == (direction, source))
                .collect();
            let threshold = outlier_threshold(&own);
            let kept = own
                .iter()
                .map(|entry| entry.price_per_mwh)
                .filter(|&price| threshold.is_none_or(|from| price < from));
            kept.max().map(|highest| (highest, threshold))
        });
        let limb = if contracts.is_some() {
            'a'
        } else if tenders.is_some() {
            'b'
        } else {
            'c'
        };
        let (market_per_mwh, outlier_threshold) = contracts.or(tenders).unwrap_or_default();
        Self {
            contracted_per_mwh: contracts.map(|found| found.0),
            tendered_per_mwh: tenders.map(|found| found.0),
            outlier_threshold,
            market_per_mwh,
            exceeded_per_mvah: market_per_mwh
                .is_positive()
                .then(|| Money(market_per_mwh.0 * UPLIFT / POWER_FACTOR).rounded()),
            paragraph: format!("{}({limb})", direction.pick("6.5", "6.6")),
        }
    }
}

impl FlexibilityPrice {
    pub fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        faults.between("/price_per_mwh", self.price_per_mwh.0, Decimal::ZERO, HIGHEST_PRICE);
        faults.between("/mw", self.mw.0, Decimal::ZERO, dec!(100_000));
        faults
    }
}

impl PriceRequest {
    pub fn statement(self) -> Result<PriceStatement, Faults> {
        let Self { period_start, mut data, host } = self;
        let mut faults = Faults::default();
        let is_start = matches!((period_start.month(), period_start.day()), (4 | 10, 1))
            && period_start >= date(2023, 4, 1);
        faults.require(
            is_start,
            "/period_start",
            "must be 1 April or 1 October, from April 2023 (6.4)",
        );
        faults.at_most("/data", &data, MOST_DATA);
        for (index, entry) in data.iter().enumerate() {
            faults.extend(entry.faults().under(&format!("/data/{index}")));
        }
        if let Some(host) = &host {
            faults.require(data.is_empty(), "/data", "cannot be given with `host`");
            faults.between(
                "/host/import_per_mvah",
                host.import_per_mvah.0,
                Decimal::ZERO,
                HIGHEST_PRICE,
            );
            faults.between(
                "/host/export_per_mvah",
                host.export_per_mvah.0,
                Decimal::ZERO,
                HIGHEST_PRICE,
            );
        }
        faults.finish()?;

        let year = regulatory_year(period_start);
        data.retain(|entry| (year - 2..=year).contains(&entry.delivery_year));
        let [mut import, mut export] =
            Direction::BOTH.map(|direction| MarketPrice::of(&data, direction));
        if export.contracted_per_mwh.or(export.tendered_per_mwh).is_none() {
            (export.market_per_mwh, export.exceeded_per_mvah) =
                (import.market_per_mwh, import.exceeded_per_mvah);
        }
        if let Some(host) = &host {
            for (price, hosts) in
                [(&mut import, host.import_per_mvah), (&mut export, host.export_per_mvah)]
            {
                (price.exceeded_per_mvah, price.paragraph) =
                    (Some(hosts).filter(|price| price.is_positive()), "6.3".into());
            }
        }
        Ok(PriceStatement { period_start, host: host.map(|host| host.name), import, export, data })
    }
}

impl ReinforcementPricing {
    pub fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        faults.between("/annuity_percent", self.annuity_percent.0, dec!(0.01), dec!(30));
        faults.count("/annuity_years", self.annuity_years.into(), 1..=100);
        faults.between(
            "/pseudo_load_coefficient",
            self.pseudo_load_coefficient.0,
            Decimal::ZERO,
            dec!(100),
        );
        faults
    }

    /// 6.10, 6.11 and 6.12(b).
    fn price(self, cost: Money, requested: Kva, days_in_year: i16) -> Option<Money> {
        let rate = self.annuity_percent.0 / Decimal::ONE_HUNDRED;
        let growth =
            (0..self.annuity_years).fold(Decimal::ONE, |growth, _| growth * (Decimal::ONE + rate));
        let per_mva_year = (cost.0 * Decimal::ONE_THOUSAND).checked_div(requested.0)?
            * (rate * growth / (growth - Decimal::ONE));
        Some(
            Money(
                per_mva_year * self.pseudo_load_coefficient.0 * UPLIFT
                    / Decimal::from(days_in_year * 24),
            )
            .rounded(),
        )
    }
}

/// All that a connection's price can come from.
#[derive(Clone, Copy)]
pub struct Prices<'a> {
    /// The Exceeded Import and Export Curtailment Prices, by the start of each period.
    pub periods: &'a BTreeMap<Date, [Option<Money>; 2]>,
    pub reinforcement: Option<ReinforcementPricing>,
}

impl Prices<'_> {
    /// `None` until prices are set for the six months that hold `day`.
    pub fn on(
        &self,
        day: Date,
        direction: Direction,
        reinforcement_cost: Money,
        requested: Kva,
    ) -> Option<Money> {
        let year = regulatory_year(day);
        let start = Date::new(year, if (4..10).contains(&day.month()) { 4 } else { 10 }, 1).ok()?;
        let &[import, export] = self.periods.get(&start)?;
        let days_in_year = Date::new(year + 1, 1, 1).ok()?.days_in_year();
        direction
            .pick(import, export)
            .or_else(|| self.reinforcement?.price(reinforcement_cost, requested, days_in_year))
    }
}
