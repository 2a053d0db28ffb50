//! The states of a quote, and the moves between them.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::values::{Step, ensure, name_of};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    /// Not yet a complete application, so it has no Application Date (2.11).
    AwaitingInformation,
    AwaitingDesign,
    /// An estimate or a study, which cannot be accepted (2.8, 2.9).
    Estimated,
    Offered,
    /// Signed, but behind others in a queue (2.32).
    ConditionallyAccepted,
    AwaitingPayment,
    /// Binding (2.17).
    Accepted,
    Energised,
    Expired,
    Withdrawn,
    Unsuccessful,
    Cancelled,
    Terminated,
    Disconnected,
}

use Status::*;

impl Status {
    fn next(self) -> &'static [Self] {
        match self {
            AwaitingInformation => &[AwaitingDesign, Withdrawn, Cancelled],
            AwaitingDesign => &[Offered, Estimated, AwaitingInformation, Withdrawn, Cancelled],
            Offered => &[
                AwaitingPayment,
                ConditionallyAccepted,
                AwaitingDesign,
                AwaitingInformation,
                Expired,
                Withdrawn,
                Cancelled,
            ],
            ConditionallyAccepted => &[AwaitingPayment, Unsuccessful, Withdrawn, Cancelled],
            AwaitingPayment => &[Accepted, Expired, Withdrawn, Cancelled],
            Accepted => &[AwaitingPayment, Energised, Terminated, Cancelled],
            Energised => &[Disconnected],
            Estimated | Expired | Withdrawn | Unsuccessful | Cancelled | Terminated
            | Disconnected => &[],
        }
    }

    pub fn may_become(self, next: Self) -> bool {
        self.next().contains(&next)
    }

    /// Refuses unless this is one of `allowed`. `action` completes "A quote can be …".
    pub fn allows(self, action: &str, allowed: &[Self]) -> Step {
        if allowed.contains(&self) {
            return Ok(());
        }
        let names: Vec<_> = allowed.iter().map(|status| format!("`{}`", name_of(status))).collect();
        ensure(
            false,
            format_args!(
                "This quote is `{}`. A quote can be {action} only when it is {}.",
                name_of(&self),
                names.join(" or ")
            ),
        )
    }

    /// Only reinstatement leads on from here.
    pub fn is_ending(self) -> bool {
        matches!(self, Expired | Withdrawn | Unsuccessful | Cancelled | Terminated | Disconnected)
    }

    /// An offer that is still in the running for capacity.
    pub fn is_live(self) -> bool {
        matches!(self, Offered | ConditionallyAccepted | AwaitingPayment)
    }

    /// An offer that has its capacity.
    pub fn holds_capacity(self) -> bool {
        matches!(self, Accepted | Energised)
    }

    /// The applicant has not yet signed, and still could.
    pub fn is_unsigned(self) -> bool {
        matches!(self, AwaitingInformation | AwaitingDesign | Offered)
    }
}
