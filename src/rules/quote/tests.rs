use jiff::civil::date;
use serde_json::json;

use super::*;
use crate::testing::desk::{Desk, home, monday};

fn offered() -> Quote {
    let mut desk = Desk::with_assets(&[]);
    let id = desk.apply(home(json!({})));
    desk.quotes[&id].clone()
}

fn behind() -> Place {
    Place {
        asset: Code::own("feeder"),
        direction: crate::values::Direction::Import,
        fault_level: false,
        position: 2,
        conditional: true,
    }
}

#[test]
fn every_stage_allows_the_moves_of_its_status_and_is_stored_whole() {
    let moves: [fn(&mut Quote) -> crate::values::Step; 8] = [
        |quote| quote.await_design(monday()),
        |quote| quote.sign(Line::own("A director"), monday()),
        |quote| {
            let mut queued = quote.clone();
            queued.set_queue(vec![behind()]);
            queued.sign(Line::own("A director"), monday()).map(|()| *quote = queued)
        },
        |quote| quote.win_queue(date(2026, 3, 16), monday()),
        |quote| quote.bind(date(2026, 3, 2), monday()),
        |quote| quote.energise(date(2026, 3, 2), monday()),
        |quote| quote.end(Status::Cancelled, 0, &Default::default(), monday()),
        |quote| quote.end(Status::Terminated, 0, &Default::default(), monday()),
    ];
    let (mut waiting, mut seen) = (vec![offered()], std::collections::BTreeSet::new());
    while let Some(before) = waiting.pop() {
        assert_eq!(crate::testing::parse::<Quote>(&json!(before)), before);
        for step in moves {
            let mut after = before.clone();
            if step(&mut after).is_err() {
                assert_eq!(after, before);
                continue;
            }
            seen.insert(format!("{:?} {:?}", before.status(), after.status()));
            waiting.push(after);
        }
    }
    let expected = [
        "Accepted Cancelled",
        "Accepted Energised",
        "Accepted Terminated",
        "AwaitingDesign Cancelled",
        "AwaitingPayment Accepted",
        "AwaitingPayment Cancelled",
        "ConditionallyAccepted AwaitingPayment",
        "ConditionallyAccepted Cancelled",
        "Offered AwaitingDesign",
        "Offered AwaitingPayment",
        "Offered Cancelled",
        "Offered ConditionallyAccepted",
    ];
    assert_eq!(Vec::from_iter(seen), expected);
}

#[test]
fn a_cut_moves_the_day_to_pay_unless_a_queue_was_won() {
    let (mut plain, mut winner, cut) = (offered(), offered(), date(2026, 3, 10));
    winner.set_queue(vec![behind()]);
    for quote in [&mut plain, &mut winner] {
        quote.sign(Line::own("A director"), monday()).unwrap();
    }
    winner.win_queue(date(2026, 3, 16), monday()).unwrap();
    assert!(plain.cut_validity(cut) && winner.cut_validity(cut));
    assert_eq!([plain.pay_by(), winner.pay_by()], [Some(cut), Some(date(2026, 3, 16))]);
    assert!(!plain.cut_validity(date(2026, 4, 1)));
}

#[test]
fn an_ended_quote_keeps_its_record_and_claims_nothing() {
    let mut quote = offered();
    quote.sign(Line::own("A director"), monday()).unwrap();
    quote.bind(date(2026, 3, 2), monday()).unwrap();
    quote.end(Status::Cancelled, 0, &Default::default(), monday()).unwrap();
    assert_eq!(quote.accepted_on(), Some(date(2026, 3, 2)));
    assert!(quote.signature().is_some() && quote.terms().is_some());
    assert!(quote.entry().is_none() && quote.lapses_after().is_none());
}
