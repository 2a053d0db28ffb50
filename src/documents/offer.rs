//! The offer letter.

use super::terms::Terms;
use super::words::{self, date};
use super::{Block, Breakdown, Letter, Row, Subject, curtailment_facts, fact, site_plan, supply};
use crate::rules::charging::{Edition, Work};
use crate::rules::design::SitePlan;
use crate::rules::quote::{Kind, Offer, OfferInputs};
use crate::values::{Money, Totals};

pub fn offer(
    subject: Subject<'_>,
    offer: &Offer,
    inputs: &OfferInputs,
    mut charge: Breakdown,
    plan: Option<&SitePlan>,
) -> Letter {
    charge.methodology = Some(subject.statement.methodology());
    let (charge, terms) = (&charge, Terms { subject, offer, inputs, charge: &charge });
    let (kind, application) = (subject.quote.kind, &inputs.application);
    let (price, until) = (offer.price.gross, date(offer.valid_until));
    let (title, summary) = match kind {
        Kind::ConnectionOffer => (
            "Connection Offer",
            format!(
                "We offer to connect you for {price}, including VAT. You can accept until the end of {until}."
            ),
        ),
        Kind::PocOffer => (
            "Point of Connection Offer",
            format!(
                "We offer to do the non-contestable work for {price}, including VAT. You can accept until the end of {until}."
            ),
        ),
        Kind::BudgetEstimate => (
            "Budget Estimate",
            format!(
                "We estimate {price}, including VAT. This is not an offer: it cannot be accepted, and reserves no capacity."
            ),
        ),
        Kind::FeasibilityStudy => (
            "Feasibility Study",
            format!(
                "Our study gives a price of {price}, including VAT. This is not an offer: it cannot be accepted, and reserves no capacity."
            ),
        ),
    };
    let mut blocks = vec![Block::Callout(
        [summary].into_iter().chain(terms.limits()).collect::<Vec<_>>().join("\n"),
    )];
    blocks.extend(offer.notice.clone().map(Block::Paragraph));
    blocks.extend([Block::heading("The works"), Block::Facts(works(offer, inputs, charge))]);
    blocks.extend(supply::blocks(offer, inputs, subject.statement));
    blocks.extend([Block::heading("Your two prices"), charge.both_prices()]);
    blocks.push(Block::text("Contestable work is work that you may give to an accredited independent connection provider (ICP), who charges you for it directly."));
    if let Some(range) = offer.range {
        let row = |name: &str, price: Totals| Row::of(&[&name, &price.net, &price.gross]);
        blocks.push(Block::table(
            &["Range of this estimate", "Before VAT", "Total"],
            [row("Low", range.low), row("Likely", range.likely), row("High", range.high)],
        ));
    }
    blocks.extend(plan.into_iter().flat_map(site_plan::blocks));
    blocks.push(Block::heading("How the price is made up"));
    blocks.push(Block::text(match charge.operator_pays() {
        share if share.is_positive() => {
            format!("We pay {share} of the cost of these works. Each line says who pays, and why.")
        }
        _ => "You pay the whole cost of these works. Each line says why.".into(),
    }));
    blocks.extend(charge.explanation(kind == Kind::PocOffer));
    if kind == Kind::ConnectionOffer {
        blocks.extend([
            Block::heading("If a provider does the contestable work"),
            charge.second_price(false),
        ]);
        blocks.push(Block::text("To take this price, do not accept this offer. Ask us for a Point of Connection Offer for the same job, or have your provider ask. The two share one claim on the network, and you may accept either."));
    }
    if let Some(terms) = &offer.curtailment {
        blocks.extend([Block::heading("Curtailment"), Block::Facts(curtailment_facts(terms))]);
        blocks.push(Block::text(format!(
            "We may instruct you to reduce your use to the non-curtailable capacity. If we curtail you for more than the limit in a year, we pay you for \
             the excess within 30 days. A connection with no curtailment would cost {}, including VAT. The standard Curtailable Connection Agreement applies (Schedule 2D).",
            terms.firm_alternative.gross
        )));
    }
    if !kind.is_offer() {
        blocks.extend(terms.of_estimate());
    } else if !offer.assumptions.is_empty() {
        blocks.push(Block::heading("What we have assumed"));
        blocks.push(Block::text("The price rests on these facts. If any proves wrong, we may price the work again (Schedule 22, 1.7)."));
    }
    let assumed = offer.assumptions.iter().map(|one| fact(&words::label(&one.fact), &one.text));
    blocks.extend((!offer.assumptions.is_empty()).then(|| Block::Facts(assumed.collect())));
    if kind.is_offer() {
        blocks.extend(terms.of_offer());
    }
    blocks.push(Block::text(format!(
        "Priced under DCUSA Schedule 22, the Common Connection Charging Methodology, for an application of {}, and version {} of our statement “{}”.",
        date(inputs.applied_on), charge.statement.version, charge.statement.name
    )));
    if charge.edition == Edition::CccmPartB {
        blocks.push(Block::text("Part B of the methodology applies, as the application came on or after 1 April 2023. The paragraph numbers in this letter are those of Part A."));
    }
    let mut letter = subject.letter(
        title,
        offer.issued_on,
        (&application.applicant.name, &application.postal_address()),
        blocks,
    );
    letter.details.push(fact("Revision", offer.revision));
    letter
}

/// The least that SHEPD 2.20 requires.
fn works(offer: &Offer, inputs: &OfferInputs, charge: &Breakdown) -> Vec<[String; 2]> {
    let (application, design) = (&inputs.application, &inputs.design);
    let quantities = design.quantities.unwrap_or_default();
    let of = |work| charge.lines.iter().filter(move |line| line.work == Some(work));
    let itemised = || "As itemised below".to_owned();
    let lengths =
        [(quantities.underground_metres, "underground"), (quantities.overhead_metres, "overhead")];
    let lengths: Vec<_> = lengths
        .iter()
        .filter_map(|(metres, how)| Some(format!("{} m {how}", (*metres)?)))
        .collect();
    let cost_of = |work, none: &str| match of(work).map(|line| line.cost).sum::<Money>() {
        cost if cost.is_positive() => format!("{cost} of cost, itemised below"),
        _ => none.to_owned(),
    };
    vec![
        fact(
            "Premises",
            application.premises.full_address().lines().collect::<Vec<_>>().join(", "),
        ),
        fact("Connection", supply::capacity(offer, inputs)),
        fact(
            "Phases",
            if offer.supply.is_some() { inputs.phases() } else { inputs.connection().phases() },
        ),
        fact(
            "Point of connection",
            match design.assets.first() {
                Some(asset) => format!(
                    "{}, on the part of our network called {asset}",
                    design.poc_voltage.label()
                ),
                None => design.poc_voltage.label().to_owned(),
            },
        ),
        fact(
            "Priced on",
            if charge.basis == "minimum_scheme" {
                "The Minimum Scheme, which has the lowest capital cost"
            } else {
                "An Enhanced Scheme"
            },
        ),
        fact("Cable and line", if lengths.is_empty() { itemised() } else { lengths.join(", ") }),
        fact(
            "New substations",
            quantities.substations.map_or_else(itemised, |count| count.to_string()),
        ),
        fact("Reinforcement", cost_of(Work::Reinforcement, "None")),
        fact("Land rights", cost_of(Work::LandRights, "None included")),
    ]
}
