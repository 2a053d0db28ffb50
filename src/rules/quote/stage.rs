//! Each state of a quote, with the data that only it has.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::{Application, Status};
use crate::rules::billing::Instalments;
use crate::rules::charging::Connection;
use crate::rules::curtailment::CurtailedConnection;
use crate::rules::ledger::{Claim, Load, Place};
use crate::rules::second_comers::{Contribution, WorksToRegister};
use crate::rules::statement::Condition;
use crate::values::{Code, Line, Money, QuoteId, Totals};

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Stage {
    AwaitingInformation,
    AwaitingDesign {
        /// Its place in the queues, until it has an offer.
        hold: Option<Claim>,
        /// Ops have given that place up.
        #[serde(default)]
        released: bool,
    },
    Estimated(Issued),
    /// In the running for capacity.
    Live {
        offer: Issued,
        claim: Option<Claim>,
        queue: Vec<Place>,
        signing: Signing,
    },
    Accepted(Contract),
    Energised(Contract),
    /// It claims nothing. The rest is kept for the record.
    Ended {
        how: Status,
        offer: Option<Issued>,
        signature: Option<Signature>,
        accepted_on: Option<Date>,
        energised_on: Option<Date>,
        /// What it claimed, and how many invoices it had, when it ended.
        load: Option<Load>,
        invoices: Option<usize>,
    },
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Signing {
    /// The offer stands while a minor change waits for a designer.
    Unsigned {
        pending_change: Option<Box<Application>>,
    },
    Conditional(Signature),
    AwaitingPayment {
        signature: Signature,
        pay_by: Date,
    },
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Contract {
    pub offer: Issued,
    pub claim: Option<Claim>,
    pub signature: Signature,
    pub accepted_on: Date,
    pub energised_on: Option<Date>,
    /// An inspection found significant issues.
    pub failed_inspection: bool,
}

/// The offer or estimate that stands.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Issued {
    pub terms: Terms,
    pub valid_until: Date,
    /// What `valid_until` was, before another offer cut it.
    pub uncut: Option<Date>,
    pub instalments: Instalments,
    pub curtailment: Option<Box<CurtailedConnection>>,
}

/// The figures of an issued offer that later steps need, frozen with it (2.34).
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Terms {
    pub statement: Code,
    pub version: u32,
    pub sample: bool,
    pub price: Totals,
    pub priced_as: Option<Box<Connection>>,
    pub fee_on_issue: Money,
    /// The whole assessment and design charge in the price.
    pub fee: Money,
    pub payment_days: u16,
    pub staged_payments_above: Money,
    pub extra_inspection: Money,
    pub contributions: Vec<Contribution>,
    pub works: WorksToRegister,
    pub conditions: Option<Vec<Condition>>,
    pub security: Option<Money>,
    /// The accepted offers whose new mains or substation it is fed through.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub depends_on: Vec<QuoteId>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Signature {
    pub signed_by: Line,
    pub signed_at: Timestamp,
    /// It was signed while conditional, so the time to pay runs from winning the queue.
    pub conditional: bool,
}

impl Stage {
    pub fn status(&self) -> Status {
        match self {
            Self::AwaitingInformation => Status::AwaitingInformation,
            Self::AwaitingDesign { .. } => Status::AwaitingDesign,
            Self::Estimated(_) => Status::Estimated,
            Self::Live { signing: Signing::Unsigned { .. }, .. } => Status::Offered,
            Self::Live { signing: Signing::Conditional(_), .. } => Status::ConditionallyAccepted,
            Self::Live { signing: Signing::AwaitingPayment { .. }, .. } => Status::AwaitingPayment,
            Self::Accepted(_) => Status::Accepted,
            Self::Energised(_) => Status::Energised,
            Self::Ended { how, .. } => *how,
        }
    }

    pub fn contract(&self) -> Option<&Contract> {
        match self {
            Self::Accepted(contract) | Self::Energised(contract) => Some(contract),
            _ => None,
        }
    }

    pub fn contract_mut(&mut self) -> Option<&mut Contract> {
        match self {
            Self::Accepted(contract) | Self::Energised(contract) => Some(contract),
            _ => None,
        }
    }

    pub fn offer_mut(&mut self) -> Option<&mut Issued> {
        match self {
            Self::Estimated(offer) | Self::Live { offer, .. } => Some(offer),
            Self::Ended { offer, .. } => offer.as_mut(),
            _ => self.contract_mut().map(|contract| &mut contract.offer),
        }
    }

    pub fn claim_mut(&mut self) -> Option<&mut Claim> {
        match self {
            Self::Live { claim, .. } | Self::AwaitingDesign { hold: claim, .. } => claim.as_mut(),
            _ => self.contract_mut()?.claim.as_mut(),
        }
    }

    pub fn signature_mut(&mut self) -> Option<&mut Signature> {
        match self {
            Self::Live {
                signing:
                    Signing::Conditional(signature) | Signing::AwaitingPayment { signature, .. },
                ..
            } => Some(signature),
            Self::Ended { signature, .. } => signature.as_mut(),
            _ => self.contract_mut().map(|contract| &mut contract.signature),
        }
    }
}
