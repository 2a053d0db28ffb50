//! The price of new connection assets (3.11, Appendix A).

use jiff::Span;
use jiff::civil::Date;
use rust_decimal::{Decimal, dec};
use serde::Deserialize;
use utoipa::ToSchema;

use super::priced::{MOST_LINES, Working};
use super::{Calculation, TransmissionStatement};
use crate::values::{Code, Money, Number, Percent};

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct IndicativeGavRequest {
    pub statement: Option<Code>,
    pub assets: Vec<AssetQuantity>,
}

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct AssetQuantity {
    /// One of the statement's `indicative_assets`.
    pub asset: Code,
    /// A count, or kilometres.
    pub quantity: Number,
}

impl Calculation for IndicativeGavRequest {
    fn statement(&self) -> Option<&Code> {
        self.statement.as_ref()
    }

    fn work(&self, figures: &TransmissionStatement, working: &mut Working) {
        working.faults.require(
            (1..=MOST_LINES).contains(&self.assets.len()),
            "/assets",
            "must have from 1 to 200 entries",
        );
        for (index, AssetQuantity { asset, quantity }) in
            self.assets.iter().enumerate().take(MOST_LINES)
        {
            let Some(known) = figures.indicative_assets.get(asset) else {
                let names: Vec<&str> =
                    figures.indicative_assets.keys().map(|name| &**name).collect();
                working.faults.add(
                    format_args!("/assets/{index}/asset"),
                    format_args!("must be one of: {}", names.join(", ")),
                );
                continue;
            };
            let at = format_args!("/assets/{index}/quantity");
            if working.faults.between(at, quantity.0, dec!(0.001), dec!(10_000)) {
                working.faults.require(
                    known.per_km || quantity.0.is_integer(),
                    at,
                    "must be a whole number",
                );
                let reason = format_args!(
                    "{quantity}{} at a typical {}.",
                    if known.per_km { " km" } else { "" },
                    known.cost
                );
                working.add(
                    &known.description,
                    Money(known.cost.0 * quantity.0),
                    "Appendix A",
                    reason,
                );
            }
            if known.per_km && quantity.0 > Decimal::TWO {
                working.warnings.push(format!("A circuit longer than 2 km, as `{asset}` is here, is not normally a connection asset (1.8)."));
            }
        }
        working.warnings.push("These are typical costs at the statement's date, and leave out design, consents and site-wide plant.".into());
    }
}

/// What is payable under a price agreement, less what has been paid.
#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct PriceAgreementRequest {
    pub statement: Option<Code>,
    pub basis: PriceBasis,
    pub estimate: Money,
    /// Fixed price only.
    pub risk_margin_percent: Option<Percent>,
    pub offered_on: Option<Date>,
    pub completion_on: Option<Date>,
    /// The actual cost. Under `outturn` it becomes the GAV.
    pub outturn: Option<Money>,
    /// Outturn only: interest on the difference, negative where the owner pays it.
    pub interest: Option<Money>,
    #[serde(default)]
    pub paid: Money,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum PriceBasis {
    Fixed,
    Indicative,
    /// An indicative price, reconciled once the costs are known.
    Outturn,
}

impl Calculation for PriceAgreementRequest {
    fn statement(&self) -> Option<&Code> {
        self.statement.as_ref()
    }

    fn work(&self, _: &TransmissionStatement, working: &mut Working) {
        let (estimate, paid) =
            (working.amount("/estimate", self.estimate), working.amount("/paid", self.paid));
        let outturn = self.outturn.map(|cost| working.amount("/outturn", cost));
        let (is_fixed, is_outturn) =
            (self.basis == PriceBasis::Fixed, self.basis == PriceBasis::Outturn);
        working.faults.require(
            is_fixed || self.risk_margin_percent.is_none(),
            "/risk_margin_percent",
            "applies only to a fixed price",
        );
        working.faults.require(
            is_outturn || self.interest.is_none(),
            "/interest",
            "applies only to the basis `outturn`",
        );
        working.faults.require(
            !is_outturn || outturn.is_some(),
            "/outturn",
            "is required with the basis `outturn`",
        );
        let (paragraph, reason) = match self.basis {
            PriceBasis::Fixed => {
                ("3.11.1", "A fixed price is not recalculated when the costs are known.")
            }
            PriceBasis::Indicative => (
                "3.11.2",
                "Confirmed or amended to a fixed price at least six months before work starts.",
            ),
            PriceBasis::Outturn => ("3.11.3", "The indicative price."),
        };
        working.add("Estimated cost", estimate, paragraph, reason);
        if let Some(margin) = self
            .risk_margin_percent
            .filter(|&margin| working.faults.percent("/risk_margin_percent", margin))
        {
            working.add(
                "Risk margin",
                margin.of(estimate),
                paragraph,
                format_args!("{margin} of {estimate}."),
            );
        }
        match outturn {
            Some(cost) if is_outturn => working.add(
                "Reconciliation",
                cost - estimate,
                paragraph,
                format_args!("The actual cost of {cost} becomes the GAV."),
            ),
            Some(_) => {
                working.warnings.push("The actual cost changes nothing on this basis.".into())
            }
            None => {}
        }
        if let Some(interest) = self
            .interest
            .filter(|interest| working.faults.amount("/interest", Money(interest.0.abs())))
        {
            working.add("Interest", interest, paragraph, "Interest on the difference, as agreed.");
        }
        if paid.is_positive() {
            working.add("Paid so far", Money::ZERO - paid, paragraph, "Payments already made.");
        }
        let is_distant = self
            .offered_on
            .zip(self.completion_on)
            .is_some_and(|(offered, done)| done > offered.saturating_add(Span::new().months(18)));
        if is_fixed && is_distant {
            working.warnings.push("A fixed price is generally offered only where completion is within 18 months of the offer (3.11.1).".into());
        }
    }
}
