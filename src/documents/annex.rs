//! Annex 1 to the Curtailable Connection Agreement (Schedule 2D, Appendix B).

use super::words::{self, date};
use super::{Block, Letter, Subject, fact};
use crate::rules::curtailment::{CurtailmentTerms, Prices};
use crate::rules::quote::{Offer, OfferInputs};
use crate::values::{Code, Direction};

const OPEN: &str = "To be confirmed";

pub fn curtailment_facts(terms: &CurtailmentTerms) -> Vec<[String; 2]> {
    let sides = terms.sides().flat_map(|(direction, side)| {
        let name = words::label(&direction);
        [
            fact(&format!("Non-Curtailable {name} Capacity"), side.non_curtailable_kva),
            fact(&format!("Curtailable {name} Capacity"), side.curtailable_kva),
            fact(&format!("{name} Curtailment Limit"), format!("{} a year", side.limit_hours)),
        ]
    });
    sides
        .chain([fact(
            "Curtailment End Date",
            terms.end_date.map_or("None: the connection is enduring".into(), date),
        )])
        .collect()
}

pub fn annex(
    subject: Subject<'_>,
    offer: &Offer,
    inputs: &OfferInputs,
    terms: &CurtailmentTerms,
    prices: &Prices<'_>,
) -> Letter {
    let (application, given) = (&inputs.application, &terms.particulars);
    let day = |day: Option<_>| day.map_or(OPEN.into(), date);
    let list = |mpans: &[Code]| {
        if mpans.is_empty() {
            OPEN.into()
        } else {
            mpans.iter().map(|mpan| &**mpan).collect::<Vec<_>>().join(", ")
        }
    };
    let voltage = given.voltage.as_ref().map_or_else(
        || format!("{OPEN} (the point of connection is at {})", inputs.design.poc_voltage.label()),
        ToString::to_string,
    );
    let (mut capacity, mut curtailment) = (Vec::new(), curtailment_facts(terms));
    for direction in Direction::BOTH {
        let (name, maximum) =
            (words::label(&direction), application.connection.capacity(direction));
        capacity.push(fact(&format!("Maximum {name} Capacity"), maximum));
        curtailment.push(match terms.side(direction) {
            None => fact(
                &format!("Non-Curtailable {name} Capacity"),
                format!("{maximum}, with none curtailable"),
            ),
            Some(_) => {
                let price =
                    prices.on(offer.issued_on, direction, terms.reinforcement_cost, maximum);
                fact(
                    &format!("Exceeded {name} Curtailment Price"),
                    price.map_or(OPEN.into(), |price| {
                        format!("{price} per MVAh, subject to change")
                    }),
                )
            }
        });
    }
    capacity.extend([
        fact("With effect from", day(given.commencement_date)),
        fact("First date for reduction", day(given.first_date_for_reduction)),
    ]);
    let blocks = vec![
        Block::text(
            "These are the general particulars of the Curtailable Connection. They go with the standard Curtailable Connection Agreement in Appendix B to DCUSA Schedule 2D.",
        ),
        Block::heading("(a) to (c) Supply, Connection Point and tariff"),
        Block::Facts(vec![
            fact("Number of phases", application.connection.phases()),
            fact("Current", "Alternating"),
            fact("Voltage", voltage),
            fact("Frequency", "50 Hz ± 1%"),
            fact(
                "Connection Point",
                given
                    .connection_point
                    .as_deref()
                    .unwrap_or("As the Agreement's standard form defines it"),
            ),
            fact(
                "Use of system tariff",
                given.tariff.as_deref().unwrap_or("The rates in the relevant charging statement"),
            ),
        ]),
        Block::heading("(d) Premises"),
        Block::Facts(vec![
            fact("Address", application.premises.full_address()),
            fact("Import MPANs", list(&given.import_mpans)),
            fact("Export MPANs", list(&given.export_mpans)),
            fact("Commencement Date", day(given.commencement_date)),
        ]),
        Block::heading("(e) Capacity"),
        Block::Facts(capacity),
        Block::heading("(f) Curtailment"),
        Block::Facts(curtailment),
    ];
    subject.letter(
        "Curtailable Connection Agreement: Annex 1",
        offer.issued_on,
        (&application.applicant.name, &application.postal_address()),
        blocks,
    )
}
