//! Allowed revenue and the General System Charge (2.2, 2.4).

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::annual::instalments;
use super::priced::{PricedLine, Working};
use crate::values::{Faults, Money};

/// The terms of Special Conditions 3A and 2N for one year. Adjustments may be negative.
#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct RevenueRequest {
    /// BR.
    pub base_revenue: Money,
    /// PT.
    #[serde(default)]
    pub pass_through: Money,
    /// OIP.
    #[serde(default)]
    pub outputs_incentive: Money,
    /// NIA.
    #[serde(default)]
    pub innovation_allowance: Money,
    /// TIRG.
    #[serde(default)]
    pub renewable_investment: Money,
    /// SHCP.
    #[serde(default)]
    pub compensatory_payments: Money,
    /// K, which is taken away.
    #[serde(default)]
    pub correction: Money,
    /// EXS: the charges for Post Vesting, Pre BETTA sites.
    #[serde(default)]
    pub site_specific_charges: Money,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Revenue {
    pub allowed_revenue: Money,
    pub general_system_charge: Money,
    /// Twelfths from April, which sum to the General System Charge.
    pub months: Vec<Money>,
    /// Their amounts sum to the General System Charge.
    pub lines: Vec<PricedLine>,
}

impl RevenueRequest {
    pub fn revenue(&self) -> Result<Revenue, Faults> {
        let mut working = Working::default();
        working.amount("/base_revenue", self.base_revenue);
        for (field, amount) in [
            ("base_revenue", self.base_revenue),
            ("pass_through", self.pass_through),
            ("outputs_incentive", self.outputs_incentive),
            ("innovation_allowance", self.innovation_allowance),
            ("renewable_investment", self.renewable_investment),
            ("compensatory_payments", self.compensatory_payments),
            ("correction", Money(-self.correction.0)),
        ] {
            if working.faults.amount(format_args!("/{field}"), Money(amount.0.abs())) {
                working.add(
                    field.replace('_', " "),
                    amount,
                    "2.2",
                    "A term of Allowed TO Revenue.",
                );
            }
        }
        let (allowed_revenue, recovered) =
            (working.total(), working.amount("/site_specific_charges", self.site_specific_charges));
        working.add(
            "site specific charges",
            Money::ZERO - recovered,
            "2.4",
            "Recovered from Post Vesting, Pre BETTA sites instead.",
        );
        let general_system_charge = working.total();
        working.faults.finish()?;
        Ok(Revenue {
            allowed_revenue,
            general_system_charge,
            months: instalments(general_system_charge, 12).collect(),
            lines: working.lines,
        })
    }
}
