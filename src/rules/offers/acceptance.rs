//! Validity, signing and becoming binding (2.16, 2.31, 2.32, 4.2, 6.20).

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::book::At;
use super::{Book, Conditions, EventKind, Instalment, Kind, Signature, Status};
use crate::rules::calendar;
use crate::values::{Faults, Line, Money, Step, ensure};

/// Working days to pay after winning a queue (2.32).
const TIME_TO_PAY: u16 = 10;
const LONGEST_EXTENSION_DAYS: u16 = 730;
const MOST_INSTALMENTS: usize = 60;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Acceptance {
    pub signed_by: Line,
    /// The revision that was read. If another has been issued since, the answer is 409.
    pub revision: Option<u32>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Extension {
    /// Later than the present date, and at most 730 days from today.
    pub valid_until: Date,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Staging {
    /// What is put off until after acceptance, in at most 60 parts. The rest is due on acceptance.
    pub instalments: Vec<Instalment>,
}

impl Book {
    pub fn accept(&mut self, at: At, acceptance: Acceptance) -> Step {
        let quote = &self[at];
        ensure(
            quote.kind.is_offer(),
            "An estimate or a study is not an offer, and cannot be accepted (SHEPD 2.8, 2.9).",
        )?;
        quote.status.allows("accepted", &[Status::Offered])?;
        let is_current = acceptance.revision.is_none_or(|revision| revision == quote.revision);
        ensure(is_current, format_args!("The offer that stands is revision {}.", quote.revision))?;
        let linked_is_signed = self
            .linked(at)
            .is_some_and(|other| self[other].status == Status::ConditionallyAccepted);
        ensure(
            !linked_is_signed,
            "The linked offer for this job has been signed. Cancel it to accept this one.",
        )?;

        let conditional = quote.is_conditional();
        self[at].signature =
            Some(Signature { signed_by: acceptance.signed_by, signed_at: self.now, conditional });
        self[at].pending_change = None;
        if conditional {
            self.move_to(
                at,
                Status::ConditionallyAccepted,
                json!({ "revision": self[at].revision }),
            )?;
        } else {
            self.await_payment(at)?;
        }
        self.settle()
    }

    pub(super) fn linked(&self, at: At) -> Option<At> {
        self.find(self[at].linked_to?)
    }

    pub(super) fn await_payment(&mut self, at: At) -> Step {
        let quote = &self[at];
        let pay_by = match quote.status {
            Status::Offered => quote.valid_until.unwrap_or(self.today()),
            _ => {
                self.reference.calendar.working_days_after(quote.region, self.today(), TIME_TO_PAY)
            }
        };
        self.move_to(
            at,
            Status::AwaitingPayment,
            json!({ "revision": self[at].revision, "pay_by": pay_by }),
        )?;
        self[at].pay_by = Some(pay_by);
        if let Some(other) = self.linked(at).filter(|&other| self[other].status.is_unsigned()) {
            self.move_because(
                other,
                Status::Withdrawn,
                "The linked offer for this job was accepted.",
            )?;
        }
        self.invoice_connection_charge(at, pay_by)?;
        self.bind_if_paid(at)
    }

    /// The offer binds once everything due on acceptance is paid, offer expenses included (2.16).
    pub(super) fn bind_if_paid(&mut self, at: At) -> Step {
        let deferred = self[at].deferred_beyond(Date::MIN);
        if self[at].status != Status::AwaitingPayment || self.outstanding(at) > deferred {
            return Ok(());
        }
        self.move_to(at, Status::Accepted, json!({ "revision": self[at].revision }))?;
        let today = self.today();
        let quote = &mut self[at];
        quote.accepted_on = Some(today);
        if quote.kind == Kind::PocOffer {
            quote.conditions.get_or_insert_with(Conditions::default);
        }
        self.commit_upgrades(at);
        Ok(())
    }

    pub fn extend(&mut self, at: At, Extension { valid_until }: Extension) -> Step {
        let latest = calendar::days_after(self.today(), LONGEST_EXTENSION_DAYS);
        let quote = &mut self[at];
        quote.status.allows("extended", &[Status::Offered, Status::AwaitingPayment])?;
        let present = quote.valid_until.max(quote.pay_by).unwrap_or(Date::MIN);
        if valid_until <= present || valid_until > latest {
            return Err(Faults::one(
                "/valid_until",
                format_args!("must be after {present}, and no later than {latest}"),
            )
            .into());
        }
        quote.valid_until = Some(valid_until);
        quote.pay_by = quote.pay_by.map(|_| valid_until);
        self.record(at, EventKind::Extended, json!({ "valid_until": valid_until }));
        Ok(())
    }

    pub fn stage_payments(&mut self, at: At, Staging { instalments }: Staging) -> Step {
        self[at].status.allows(
            "given staged payments",
            &[Status::Offered, Status::ConditionallyAccepted, Status::AwaitingPayment],
        )?;
        let large_enough = self[at]
            .terms
            .as_ref()
            .is_some_and(|terms| terms.price.net > terms.staged_payments_above);
        let floor =
            self[at].terms.as_ref().map(|terms| terms.staged_payments_above).unwrap_or_default();
        ensure(
            large_enough,
            format_args!(
                "Only a charge above {floor}, before VAT, may be paid in stages (SHEPD 6.20)."
            ),
        )?;

        let mut faults = Faults::default();
        faults.at_most("/instalments", &instalments, MOST_INSTALMENTS);
        for (index, instalment) in instalments.iter().enumerate().take(MOST_INSTALMENTS) {
            let (at, after) = (
                format_args!("/instalments/{index}"),
                instalments[..index].last().map_or(self.today(), |i| i.due_on),
            );
            faults.require(
                instalment.amount.is_positive(),
                format_args!("{at}/amount"),
                "must be above zero",
            );
            faults.pence(format_args!("{at}/amount"), instalment.amount);
            faults.date(format_args!("{at}/due_on"), instalment.due_on);
            faults.require(
                instalment.due_on > after,
                format_args!("{at}/due_on"),
                format_args!("must be after {after}"),
            );
        }
        faults.finish()?;
        let charge = self.connection_charge(at).gross;
        if instalments.iter().map(|instalment| instalment.amount).sum::<Money>() > charge {
            return Err(Faults::one(
                "/instalments",
                format_args!("must not come to more than the {charge} to be invoiced"),
            )
            .into());
        }
        self.record(at, EventKind::PaymentsStaged, json!({ "instalments": instalments }));
        self[at].instalments = instalments;
        self.bind_if_paid(at)?;
        self.settle()
    }
}
