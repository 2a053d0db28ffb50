//! The terms of an offer (Electricity Act 1989, 16A(5)), and the caveats of an estimate.

use super::words::{self, date};
use super::{Block, Breakdown, Subject, fact};
use crate::rules::charging::Work;
use crate::rules::quote::{Offer, OfferInputs};
use crate::rules::statement::Condition;

/// All but the quote's kind and reference is as it was on the day of issue.
#[derive(Clone, Copy)]
pub struct Terms<'a> {
    pub subject: Subject<'a>,
    pub offer: &'a Offer,
    pub inputs: &'a OfferInputs,
    pub charge: &'a Breakdown,
}

impl Terms<'_> {
    fn conditions(&self) -> Vec<&Condition> {
        self.subject.quote.kind.conditions(self.offer.conditions.as_deref())
    }

    /// Whatever makes this less than a firm, lasting connection.
    pub fn limits(self) -> impl Iterator<Item = String> {
        let (offer, application) = (self.offer, &self.inputs.application);
        let queued = offer.queue_on_issue.iter().find(|place| place.conditional);
        let is_assessed =
            self.conditions().iter().any(|one| &*one.name == "transmission_assessment");
        [
            offer.replaces_signed.map(|signed| format!("It replaces revision {signed}, which you signed, only if you accept it.")),
            queued.map(|place| format!("It is conditional: you are number {} in a queue for the same part of the network.", place.position)),
            offer.curtailment.as_ref().map(|_| "The connection is curtailable: we may tell you to reduce your use.".to_owned()),
            application.connection.temporary.map(|supply| format!("The connection is temporary, for {} months.", supply.months)),
            self.inputs.awaits_earlier_works.then(|| "It depends on works for an earlier customer that are not yet built. If they fall through we will price your connection again, and you may then cancel free of charge.".to_owned()),
is_assessed.then(|| "It is subject to a transmission assessment, which may change its cost and its date.".to_owned()),
        ]
        .into_iter()
        .flatten()
    }

    /// Electricity (Connection Standards of Performance) Regulations 2015, 4(4).
    pub fn of_estimate(self) -> Vec<Block> {
        let is_reinforced =
            self.charge.lines.iter().any(|line| line.work == Some(Work::Reinforcement));
        vec![
            Block::heading("What we have assumed"),
            Block::text(
                "We have worked from your application, with no survey of the site, and from the network as it is today. Others may take its spare capacity before you apply for an offer.",
            ),
            Block::text(
                "The price could change greatly with the route and its ground, with land rights and traffic management, or if the network or the transmission system must be reinforced.",
            ),
            Block::text(if is_reinforced {
                "The associated works are the reinforcement that is itemised above."
            } else {
                "We have allowed for no associated works beyond those itemised above."
            }),
        ]
    }

    pub fn of_offer(self) -> Vec<Block> {
        let mut blocks = vec![
            Block::heading("Terms"),
            Block::text("This is our notice under section 16A(5) of the Electricity Act 1989."),
            Block::Facts(self.statutory()),
        ];
        let conditions = self.conditions();
        if !conditions.is_empty() {
            blocks.push(Block::heading("Conditions"));
            blocks.push(Block::Facts(conditions.iter().map(|one| condition(one)).collect()));
        }
        if conditions.iter().any(|one| one.due_months.is_some()) {
            let days = self.subject.statement.conditions().remedy_days();
            blocks.push(Block::text(format!("If you miss one of these dates, we may give you {days} days' notice to put it right, and then end this offer.")));
        }
        let own = &self.subject.statement.terms;
        blocks.extend((!own.is_empty()).then(|| Block::heading("Our other terms")));
        blocks.extend(own.iter().map(|term| Block::text(&**term)));
        blocks.extend(self.subject.disputes("this offer or the connection"));
        blocks.extend(self.acceptance());
        blocks
    }

    fn statutory(self) -> Vec<[String; 2]> {
        let OfferInputs { application, design, priced_as, .. } = self.inputs;
        let proposal = match (&design.counter_proposal, priced_as) {
            (Some(ours), _) => format!("Acceptable with this counter-proposal: {ours}"),
            (None, Some(priced))
                if self.offer.supply.is_some()
                    && priced.has_ordinary_homes()
                    && priced.kind == application.connection.kind =>
            {
                format!(
                    "Acceptable, on these terms: {}",
                    super::supply::capacity(self.offer, self.inputs)
                )
            }
            (None, Some(priced))
                if words::connection(priced) != words::connection(&application.connection) =>
            {
                format!("Acceptable with this counter-proposal: {}.", words::connection(priced))
            }
            (None, _) => {
                "Acceptable, on the terms of this letter. We make no counter-proposal.".to_owned()
            }
        };
        let wanted = application
            .required_by
            .map(|day| format!("You asked for the connection by {}. ", date(day)));
        let timescale = design
            .timescale
            .as_deref()
            .unwrap_or("We will agree dates for the works with you after acceptance.");
        let security =
            self.charge.security.as_ref().map(|sum| {
                format!("{}. If you give it in cash, we pay interest on it.", sum.amount)
            });
        vec![
            fact("Your proposal", proposal),
            fact(
                "Payment",
                format!(
                    "{}, including VAT. We energise the connection only when all is paid.",
                    self.offer.price.gross
                ),
            ),
            fact("Security", security.unwrap_or("None".into())),
            fact("Timescale", wanted.unwrap_or_default() + timescale),
            fact(
                "Cancelling",
                "If you cancel after acceptance, you pay for our assessment and design, for the work done and for any transmission cancellation charge, and we refund the rest.",
            ),
            fact(
                "Lack of progress",
                "We may end this offer if the works have not progressed within a year of acceptance.",
            ),
        ]
    }

    fn acceptance(self) -> Vec<Block> {
        let (offer, until) = (self.offer, date(self.offer.valid_until));
        let how = match (
            offer.replaces_signed,
            offer.queue_on_issue.iter().any(|place| place.conditional),
        ) {
            (Some(_), _) => format!(
                "Sign below or through our portal by the end of {until}. We then invoice or credit the difference."
            ),
            (None, true) => format!(
                "Sign by the end of {until}, and pay nothing yet. If the offers ahead of yours fall away, you then have 10 working days to pay."
            ),
            (None, false) => format!(
                "Sign below or through our portal, and pay our invoice, by the end of {until}. The offer binds us both once it is signed and paid for."
            ),
        };
        let mut blocks = vec![
            Block::heading("How to accept, and how to pay"),
            Block::text(how),
            Block::text(
                "Any Connection Offer Expenses that we have invoiced already come off that invoice. If we make another offer for the same part of the network, \
                 we may shorten this one's validity, and will tell you.",
            ),
        ];
        let may_stage = offer.price.net > self.subject.statement.staged_payments_above;
        blocks.extend(may_stage.then(|| Block::text("You may ask to pay in stages.")));
        blocks.extend(self.subject.how_to_pay());
        blocks.push(Block::Facts(["Signed", "Name", "Date"].map(|name| fact(name, "")).into()));
        blocks
    }
}

fn condition(one: &Condition) -> [String; 2] {
    let when = match one.due_months {
        Some(1) => "Within a month of acceptance".to_owned(),
        Some(months) => format!("Within {months} months of acceptance"),
        None => "Before energisation".to_owned(),
    };
    fact(&when, &one.description)
}
