//! Termination charges, and payments when the assets are used again (sections 15 and 16).

use serde::Deserialize;
use utoipa::ToSchema;

use super::priced::Working;
use super::statement::LONGEST_LIFE;
use super::{Calculation, TransmissionStatement};
use crate::values::{Code, Money, Percent};

/// `POST /transmission/annual-charges` gives the year's `gav`, `age` and capital charges.
#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct TerminationRequest {
    pub statement: Option<Code>,
    /// As indexed to the charging year of termination.
    pub gav: Money,
    /// Charging years completed before that one.
    pub age: u16,
    pub life_years: Option<u16>,
    /// The share of the capital cost that contributions have met.
    #[serde(default)]
    pub contributed_percent: Percent,
    /// What has been paid of this year's depreciation and return.
    #[serde(default)]
    pub capital_charges_paid: Money,
    #[serde(default)]
    pub outstanding_use_of_system: Money,
    /// Removing the assets, and making the site good.
    #[serde(default)]
    pub removal: Money,
    /// Spent on replacement assets that have not yet been charged for (15.2).
    #[serde(default)]
    pub replacement_costs: Money,
}

impl Calculation for TerminationRequest {
    fn statement(&self) -> Option<&Code> {
        self.statement.as_ref()
    }

    fn work(&self, figures: &TransmissionStatement, working: &mut Working) {
        let (gav, life) =
            (working.amount("/gav", self.gav), self.life_years.unwrap_or(figures.life_years));
        let paid = working.amount("/capital_charges_paid", self.capital_charges_paid);
        let use_of_system =
            working.amount("/outstanding_use_of_system", self.outstanding_use_of_system);
        let (removal, replacement) = (
            working.amount("/removal", self.removal),
            working.amount("/replacement_costs", self.replacement_costs),
        );
        working.faults.count("/life_years", life.into(), 1..=LONGEST_LIFE.into());
        working.faults.percent("/contributed_percent", self.contributed_percent);
        if !working.faults.is_empty() {
            return;
        }
        let year = super::asset::whole_year(gav, life, self.age, self.contributed_percent, figures);
        let capital = year.depreciation + year.return_on_nav;
        let closing_nav =
            gav.share(life.saturating_sub(self.age.saturating_add(1)).into(), life.into());
        working.faults.require(
            paid <= capital,
            "/capital_charges_paid",
            format_args!("must not exceed the year's capital charge of {capital}"),
        );

        working.add("Use of System charges", use_of_system, "15.3", "Outstanding for the year.");
        let reason = format_args!(
            "The full year's depreciation and return of {capital}, less {paid} paid. No maintenance or running cost is charged for the final period."
        );
        working.add("Connection charge", capital - paid, "15.2", reason);
        working.add(
            "Net Asset Value",
            closing_nav,
            "15.3",
            "As at 31 March, the end of the year of termination.",
        );
        working.add("Removal", removal, "15.3", "The reasonable cost of removal and making good.");
        let reason =
            format_args!("Contributions have met {} of the NAV.", self.contributed_percent);
        working.add(
            "Capital contributions",
            Money::ZERO - self.contributed_percent.of(closing_nav),
            "15.3",
            reason,
        );
        if replacement.is_positive() {
            working.add(
                "Replacement assets",
                replacement,
                "15.2",
                "Installed, and not yet charged for.",
            );
        }
    }
}

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ReuseRequest {
    pub statement: Option<Code>,
    /// The Termination Amount that was paid for these assets.
    pub termination_amount: Money,
    /// The NAV given to them on re-use. Give this or `sale`.
    pub nav_on_reuse: Option<Money>,
    pub sale: Option<Sale>,
    #[serde(default)]
    pub storage_costs: Money,
}

#[derive(Clone, Copy, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Sale {
    pub proceeds: Money,
    /// The "appropriate proportion" of 16.5, for which the statement has no figure.
    pub percent: Percent,
}

impl Calculation for ReuseRequest {
    fn statement(&self) -> Option<&Code> {
        self.statement.as_ref()
    }

    fn work(&self, _: &TransmissionStatement, working: &mut Working) {
        let (paid, storage) = (
            working.amount("/termination_amount", self.termination_amount),
            working.amount("/storage_costs", self.storage_costs),
        );
        match (self.nav_on_reuse, self.sale) {
            (Some(nav), None) => {
                let nav = working.amount("/nav_on_reuse", nav);
                let reason = format_args!(
                    "The lower of the Termination Amount, {paid}, and the NAV on re-use, {nav}."
                );
                working.add("Payment on re-use", Money::ZERO - paid.min(nav), "16.2", reason);
                working.add(
                    "Storage",
                    storage.min(paid.min(nav)),
                    "16.3",
                    "Reasonable storage costs come out of the payment.",
                );
            }
            (None, Some(Sale { proceeds, percent })) => {
                let proceeds = working.amount("/sale/proceeds", proceeds);
                working.faults.require(
                    storage == Money::ZERO,
                    "/storage_costs",
                    "applies only to re-use (16.3)",
                );
                if working.faults.percent("/sale/percent", percent) {
                    working.add(
                        "Share of sale",
                        Money::ZERO - percent.of(proceeds),
                        "16.5",
                        format_args!("{percent} of {proceeds}."),
                    );
                }
            }
            _ => working.faults.add("/nav_on_reuse", "or `sale` is required, and not both"),
        }
    }
}
