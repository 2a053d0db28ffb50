//! Accepted offers' mains and substations as points of connection.

use super::pins::*;
use super::*;
use crate::testing::lanes::lane;

/// An accepted shop whose new main runs 240 m north from the lane.
fn with_a_long_main(changes: Value) -> (Desk, QuoteId) {
    let mut desk = Desk::with_model(&lane(800, &[(100, "thick")]));
    let first = desk.ask(with(pin(50, 200, shop(80)), changes));
    desk.accept(first);
    (desk, first)
}

fn cable_metres(desk: &Desk, id: QuoteId) -> Value {
    desk.offer(id)["inputs"]["design"]["quantities"]["underground_metres"].take()
}

fn shares(desk: &Desk, id: QuoteId) -> Vec<Value> {
    let lines = desk.offer(id)["charge"]["lines"].take();
    lines
        .as_array()
        .unwrap()
        .iter()
        .filter(|line| line["kind"] == "second_comer_payment")
        .cloned()
        .collect()
}

#[test]
fn a_neighbour_joins_an_accepted_main_and_pays_towards_it() {
    let (mut desk, first) = with_a_long_main(json!({}));
    let second = desk.ask(pin(60, 180, house()));
    assert_eq!(cable_metres(&desk, second), "12");
    // 240 m at £150 and a joint, times 23 kVA of the main's 155.25.
    let [share] = &shares(&desk, second)[..] else { panic!() };
    assert_eq!(share["customer_pays"], "5459.26");
    assert!(share["description"].as_str().unwrap().contains("provisional"));
    assert!(each(&desk.offer(second)["conditions"], "name").contains(&&json!("earlier_works")));

    desk.accept(second);
    desk.act(second, Book::energise, json!({})).unwrap_err();
    [first, second].into_iter().for_each(|id| desk.act(id, Book::energise, json!({})).unwrap());
    let works = desk.funded_works.values().next().unwrap();
    assert_eq!(works.contributors[0].borne.to_string(), "£31,540.74");
    // A job on the lane itself owes nothing towards it.
    let third = desk.ask(pin(90, 10, house()));
    assert!(shares(&desk, third).is_empty());
}

#[test]
fn an_offer_that_is_not_accepted_or_an_icps_that_is_not_adopted_is_no_network() {
    let mut desk = Desk::with_model(&lane(800, &[(100, "thick")]));
    desk.ask(pin(50, 200, shop(80)));
    let second = desk.ask(pin(60, 180, house()));
    assert_eq!(cable_metres(&desk, second), "216");

    let (mut desk, first) = with_a_long_main(json!({"kind": "poc_offer"}));
    let second = desk.ask(pin(60, 180, house()));
    assert_eq!(cable_metres(&desk, second), "216");
    for name in ["accreditation", "design_approval", "adoption_agreement"] {
        desk.act(first, Book::meet_condition, json!({"condition": name})).unwrap();
    }
    desk.act(first, Book::energise, json!({})).unwrap();
    let third = desk.ask(pin(40, 180, house()));
    assert_eq!(cable_metres(&desk, third), "12");
}

#[test]
fn when_the_first_job_falls_through_the_others_are_repriced_and_may_cancel_free() {
    let (mut desk, first) = with_a_long_main(json!({}));
    let [unsigned, leaver, stayer] = [180, 140, 100].map(|north| desk.ask(pin(60, north, house())));
    [leaver, stayer].into_iter().for_each(|id| desk.accept(id));
    desk.act(first, Book::cancel, json!({})).unwrap();
    assert_eq!((cable_metres(&desk, unsigned), shares(&desk, unsigned)), (json!("216"), vec![]));

    desk.act(leaver, Book::cancel, json!({})).unwrap();
    let invoice = &desk.invoices_of(leaver)[0];
    assert!(invoice.refund_due == invoice.gross && desk.quotes[&leaver].unsettled_since.is_none());

    desk.act(stayer, Book::energise, json!({})).unwrap_err();
    desk.accept(stayer);
    assert_eq!(
        (cable_metres(&desk, stayer), desk.quotes[&stayer].stranded_since),
        (json!("120"), None)
    );
    desk.act(stayer, Book::energise, json!({})).unwrap();
}

#[test]
fn the_phases_of_a_housing_site_share_the_first_ones_substation() {
    let mut desk = Desk::with_model(&lane(100, &[(100, "thin")]));
    let phases = [(0, 160), (40, 10), (80, 10)].map(|(east, homes)| {
let homes = json!({"kind": "demand", "domestic": true, "exit_points": homes, "heat_pumps": homes / 2});
        let id = desk.ask(pin(east, 240, homes));
        desk.accept(id);
        id
    });
    let built =
        phases.map(|id| desk.offer(id)["inputs"]["design"]["quantities"]["substations"].take());
    assert_eq!(built, [1, 0, 0]);
    assert!(phases[1..].iter().all(|&id| !shares(&desk, id).is_empty()));
    // They take nothing from the old substation, and the last release does not see them on its model.
    let stored = json!(desk.quotes[&phases[1]].claim());
    assert_eq!((&stored["assets"], stored["placed"].is_null()), (&json!(["feeder"]), true));
    assert_eq!(Some(&crate::testing::parse(&stored)), desk.quotes[&phases[1]].claim());
}
