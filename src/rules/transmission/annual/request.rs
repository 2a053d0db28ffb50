//! What a schedule of annual charges is asked for with.

use jiff::Span;
use jiff::civil::{Date, date};
use rust_decimal::{Decimal, dec};
use serde::Deserialize;
use utoipa::ToSchema;

use crate::rules::rpi::Rpi;
use crate::rules::transmission::TransmissionStatement;
use crate::rules::transmission::asset::charging_year;
use crate::rules::transmission::statement::LONGEST_LIFE;
use crate::values::{Code, Faults, Line, Money, Number};

const MOST_ASSETS: usize = 50;
const MOST_YEARS: u32 = 100;

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct AnnualChargesRequest {
    /// Default: the transmission statement that last took effect.
    pub statement: Option<Code>,
    /// For one asset with the standard life. Give this or `assets`.
    pub gav: Option<Money>,
    /// At most 50.
    pub assets: Option<Vec<ConnectionAsset>>,
    /// The first day that is charged for.
    pub commissioned_on: Date,
    /// From 1 to 100 charging years.
    pub years: u32,
    /// Yearly indexation, from -10 to 25. With `actual_rpi`, it covers the years not yet published.
    pub rpi_percent: Option<Number>,
    /// Index by the loaded RPI: each May to October over the one before.
    #[serde(default)]
    pub actual_rpi: bool,
    /// Default: `annual`.
    pub payment_option: Option<PaymentOption>,
    /// Paid in advance, with `partial_contribution`.
    pub contribution: Option<Money>,
    #[serde(default)]
    pub later_contributions: Vec<LaterContribution>,
}

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ConnectionAsset {
    pub description: Line,
    pub gav: Money,
    /// A shorter life, by agreement.
    pub life_years: Option<u16>,
    #[serde(default)]
    pub metering_electronics: bool,
    pub early_replacement: Option<Replacement>,
}

/// The owner replaces the asset early, and charges for the new one only when the old life ends.
#[derive(Clone, Copy, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Replacement {
    pub on: Date,
    pub gav: Money,
}

/// Options (a), (b) and (c) of 3.4.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum PaymentOption {
    FullContribution,
    Annual,
    PartialContribution,
}

/// A capital contribution after commissioning (3.6).
#[derive(Clone, Copy, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct LaterContribution {
    /// It takes effect on 1 April of this year.
    pub charging_year: i16,
    /// Default: all of the NAV.
    pub amount: Option<Money>,
    /// By 1 October before.
    pub notified_on: Date,
    /// At least 45 days before.
    pub paid_on: Date,
}

impl ConnectionAsset {
    pub(super) fn life(&self, figures: &TransmissionStatement) -> u16 {
        self.life_years.unwrap_or(if self.metering_electronics {
            figures.metering_electronics_life_years
        } else {
            figures.life_years
        })
    }
}

impl AnnualChargesRequest {
    /// The assets, and the contribution paid in advance.
    pub(super) fn check(
        &self,
        figures: &TransmissionStatement,
    ) -> Result<(Vec<ConnectionAsset>, Money), Faults> {
        let mut faults = Faults::default();
        faults.date("/commissioned_on", self.commissioned_on);
        faults.count("/years", self.years, 1..=MOST_YEARS);
        faults.between("/rpi_percent", self.rpi_percent.unwrap_or_default().0, dec!(-10), dec!(25));
        faults.require(
            self.gav.is_some() != self.assets.is_some(),
            "/gav",
            "or `assets` is required, and not both",
        );
        let single = |gav| {
            vec![ConnectionAsset {
                description: Line::own("Connection assets"),
                gav,
                life_years: None,
                metering_electronics: false,
                early_replacement: None,
            }]
        };
        let assets =
            self.assets.clone().unwrap_or_else(|| single(self.gav.unwrap_or(Money::LIMIT)));
        faults.require(
            (1..=MOST_ASSETS).contains(&assets.len()),
            "/assets",
            "must have from 1 to 50 entries",
        );
        for (index, asset) in assets.iter().enumerate().take(MOST_ASSETS) {
            let at = if self.assets.is_some() { format!("/assets/{index}") } else { String::new() };
            faults.between(format_args!("{at}/gav"), asset.gav.0, dec!(0.01), Money::LIMIT.0);
            let life = asset.life(figures);
            if let (true, Some(new)) = (
                faults.count(format_args!("{at}/life_years"), life.into(), 1..=LONGEST_LIFE.into()),
                asset.early_replacement,
            ) {
                faults.amount(format_args!("{at}/early_replacement/gav"), new.gav);
                let in_life = new.on > self.commissioned_on
                    && charging_year(new.on) - charging_year(self.commissioned_on) < life as i16;
                faults.require(
                    in_life,
                    format_args!("{at}/early_replacement/on"),
                    "must fall within the asset's life",
                );
            }
        }
        faults.finish()?;

        let gav: Money = assets.iter().map(|asset| asset.gav.rounded()).sum();
        let mut faults = self.later_faults();
        let advance = match (
            self.payment_option.unwrap_or(PaymentOption::Annual),
            self.contribution,
        ) {
            (PaymentOption::Annual, None) => Money::ZERO,
            (PaymentOption::FullContribution, None) => gav,
            (PaymentOption::PartialContribution, Some(part))
                if part.is_positive() && part < gav =>
            {
                part.rounded()
            }
            _ => {
                faults.add("/contribution", "goes with the option `partial_contribution`, and must be above zero and below the GAV");
                Money::ZERO
            }
        };
        faults.finish().map(|()| (assets, advance))
    }

    fn later_faults(&self) -> Faults {
        let (mut faults, first) = (Faults::default(), charging_year(self.commissioned_on));
        faults.at_most("/later_contributions", &self.later_contributions, MOST_YEARS as usize);
        for (index, later) in self.later_contributions.iter().enumerate().take(MOST_YEARS as usize)
        {
            let (at, year) = (format_args!("/later_contributions/{index}"), later.charging_year);
            let is_new = self.later_contributions[..index]
                .iter()
                .all(|earlier| earlier.charging_year != year);
            faults.require(
                is_new,
                format_args!("{at}/charging_year"),
                "has a contribution already: there may be one a year (3.6)",
            );
            faults.pence(format_args!("{at}/amount"), later.amount.unwrap_or_default());
            let in_schedule = (first + 1..first + self.years as i16).contains(&year);
            if faults.require(
                in_schedule,
                format_args!("{at}/charging_year"),
                "must be one of the schedule's years, after the first",
            ) {
                let (notify_by, pay_by) =
                    (date(year - 1, 10, 1), date(year, 4, 1).saturating_sub(Span::new().days(45)));
                faults.require(
                    later.notified_on <= notify_by,
                    format_args!("{at}/notified_on"),
                    format_args!("must be by {notify_by} (3.6)"),
                );
                faults.require(
                    later.paid_on <= pay_by,
                    format_args!("{at}/paid_on"),
                    format_args!("must be by {pay_by} (3.6)"),
                );
            }
        }
        faults
    }

    /// What takes the GAV from the year before to `year` (5.2).
    pub(super) fn index(&self, year: i16, rpi: &Rpi) -> Result<Decimal, Faults> {
        let summer = |year: i16| {
            (5..=10)
                .map(|month| rpi.0.get(&date(year, month, 1)).map(|index| index.0))
                .sum::<Option<Decimal>>()
        };
        let actual = summer(year - 1)
            .zip(summer(year - 2))
            .filter(|_| self.actual_rpi)
            .map(|(now, before)| now / before);
        match (actual, self.rpi_percent) {
            (Some(index), _) if (dec!(0.75)..=dec!(1.3)).contains(&index) => Ok(index),
            (Some(_), _) => Err(Faults::one(
                "/actual_rpi",
                format_args!(
                    "gives an implausible change for {year}: check the RPI that was loaded"
                ),
            )),
            (None, None) if self.actual_rpi => Err(Faults::one(
                "/rpi_percent",
                format_args!(
                    "is required, as the RPI for May to October of {} and {} is not loaded",
                    year - 2,
                    year - 1
                ),
            )),
            (None, percent) => {
                Ok(Decimal::ONE + percent.unwrap_or_default().0 / Decimal::ONE_HUNDRED)
            }
        }
    }
}
