//! The history of a quote.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Status;
use crate::rules::access::Actor;
use crate::values::{Code, QuoteId};

/// Something that happened to a quote. Events are never changed or removed.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Event {
    /// Rises with each event of a quote.
    pub id: i64,
    pub quote_id: QuoteId,
    pub organisation: Code,
    #[serde(rename = "type")]
    pub kind: EventKind,
    pub at: Timestamp,
    /// Null for what followed from a deadline, or from something done to another quote or an asset.
    pub actor: Option<Actor>,
    /// The quote's status afterwards.
    pub status: Status,
    #[schema(value_type = Object)]
    pub detail: serde_json::Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum EventKind {
    Applied,
    ExpensesNotice,
    InformationRequested,
    ApplicationComplete,
    Changed,
    Linked,
    Confirmed,
    Offered,
    Estimated,
    NoticeOfInteractivity,
    QueueChanged,
    ValidityCut,
    HoldReleased,
    Extended,
    ConditionallyAccepted,
    AwaitingPayment,
    PaymentsStaged,
    Accepted,
    ConditionMet,
    Inspected,
    Energised,
    CapacityRecorded,
    Expired,
    Withdrawn,
    Unsuccessful,
    Reapplied,
    Cancelled,
    Terminated,
    InvoiceIssued,
    PaymentRecorded,
    RefundRecorded,
    PaymentReversed,
    CurtailmentLimitChanged,
    CurtailmentEndDateChanged,
    CurtailmentInstructed,
    CurtailmentInstructionVoided,
    CurtailmentWarning,
    CurtailmentNotice,
    CurtailmentPaid,
    Reinstated,
    Settled,
    Redated,
    Reviewed,
    Disconnected,
    Revised,
    RevisionAccepted,
    Transferred,
    EvidenceGiven,
    ConditionExtended,
    ConditionReopened,
    RemedyNotice,
    SecurityGiven,
    SecurityReleased,
    WorksDated,
    AccuracyClaimed,
    AccuracyDecided,
    GuaranteedPaymentRecorded,
    FileAdded,
    FileRemoved,
    Erased,
}

impl EventKind {
    /// The event that records a move to a status.
    pub fn entering(status: Status) -> Self {
        match status {
            Status::AwaitingInformation => Self::InformationRequested,
            Status::AwaitingDesign => Self::ApplicationComplete,
            Status::Estimated => Self::Estimated,
            Status::Offered => Self::Offered,
            Status::ConditionallyAccepted => Self::ConditionallyAccepted,
            Status::AwaitingPayment => Self::AwaitingPayment,
            Status::Accepted => Self::Accepted,
            Status::Energised => Self::Energised,
            Status::Expired => Self::Expired,
            Status::Withdrawn => Self::Withdrawn,
            Status::Unsuccessful => Self::Unsuccessful,
            Status::Cancelled => Self::Cancelled,
            Status::Terminated => Self::Terminated,
            Status::Disconnected => Self::Disconnected,
        }
    }
}
