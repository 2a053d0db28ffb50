//! What the transmission system adds to a distribution connection (1.43 to 1.44A).

use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::charge::SeparateSum;
use super::{ChargeLine, LineKind};
use crate::values::{Faults, Money, Rule};

/// Transmission works themselves are items of the scheme, with `work: "transmission"`.
#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct PassThrough {
    /// Before VAT, as `POST /transmission/application-fees` or the system operator gives it.
    pub statement_of_works_fee: Option<Money>,
    pub security: Option<CancellationSecurity>,
}

#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct CancellationSecurity {
    /// What the system operator would charge if the project were cancelled.
    pub cancellation_charge: Money,
    /// The part of that which the system operator secures.
    pub secured_amount: Money,
    /// What the customer is asked for. Default, and at most: `secured_amount`.
    pub amount: Option<Money>,
}

impl PassThrough {
    pub(super) fn faults(self) -> Faults {
        let mut faults = Faults::default();
        faults.amount("/statement_of_works_fee", self.statement_of_works_fee.unwrap_or_default());
        if let Some(CancellationSecurity { cancellation_charge, secured_amount, amount }) =
            self.security
        {
            let amount = amount.unwrap_or(secured_amount);
            faults.pence("/security/cancellation_charge", cancellation_charge);
            faults.pence("/security/secured_amount", secured_amount);
            faults.pence("/security/amount", amount);
            faults.require(
                secured_amount <= cancellation_charge,
                "/security/secured_amount",
                "must not exceed `cancellation_charge` (1.44A)",
            );
            faults.require(
                amount <= secured_amount,
                "/security/amount",
                "must not exceed `secured_amount` (1.44A)",
            );
        }
        faults.under("/design/transmission")
    }

    pub(super) fn fee(self) -> Option<ChargeLine> {
        let reason = "Passed on to you in full: the system operator charges us to assess your effect on the transmission system.";
        let rule = Rule::schedule_22("1.43", reason);
        Some(ChargeLine::addition(
            LineKind::TransmissionFee,
            "Statement of Works fee",
            self.statement_of_works_fee?,
            rule,
        ))
    }

    pub(super) fn security(self) -> Option<SeparateSum> {
        let CancellationSecurity { cancellation_charge, secured_amount, amount } = self.security?;
        let reason = format!(
            "Security against a transmission cancellation charge of {cancellation_charge}, of which the system operator secures {secured_amount}."
        );
        Some(SeparateSum {
            amount: amount.unwrap_or(secured_amount),
            rule: Rule::schedule_22("1.44A", reason),
        })
    }
}
