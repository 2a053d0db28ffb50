//! The one check on capacity, tried by each way around it that there has been.

use super::pins::*;
use super::*;
use crate::testing::lanes::lane;
use crate::values::Refusal;

fn plain_design() -> Value {
    let item =
        json!({"description": "Cable", "work": "extension", "cost": 5000, "contestable": true});
    json!({"poc_voltage": "lv", "minimum_scheme": {"items": [item]}})
}

pub(super) fn exceptions(desk: &Desk, id: QuoteId) -> Vec<Value> {
    let events = desk.events.iter().filter(|event| event.quote_id == id);
    events
        .filter_map(|event| event.detail["capacity_exceptions"].as_array())
        .flatten()
        .cloned()
        .collect()
}

#[test]
fn a_step_that_checks_nothing_is_still_refused() {
    let mut desk = Desk::with_assets(&[("feeder", None, 1000)]);
    let id = desk.apply(claim("feeder", 600, json!({})));
    desk.accept(id);
    let grow = |kva: u32| {
        move |book: &mut Book| {
            book[id].claim_mut().unwrap().load.import_kva = crate::values::Kva(kva.into());
            Ok(())
        }
    };
    assert!(matches!(desk.take(Scope::of_quote(id), grow(1001)), Err(Refusal::Conflict(_))));
    desk.take(Scope::of_quote(id), grow(1000)).unwrap();
}

#[test]
fn a_design_that_fails_its_study_needs_an_override_which_is_recorded_and_not_inherited() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    let request = |design| with(pin(90, 10, shop(250)), json!({"design": design}));
    let ops = crate::testing::desk::actor(crate::rules::access::Role::Ops, "ops");
    let refusal = desk.apply_as(&ops, &request(plain_design())).unwrap_err();
    assert!(refusal.to_string().contains("`design.overrides_study`"), "{refusal}");

    let overriding = with(plain_design(), json!({"overrides_study": "The main was relaid in May"}));
    let id = desk.apply(request(overriding));
    assert_eq!(exceptions(&desk, id), [json!({"kind": "override", "asset": "sub"})]);
    desk.design(id, &plain_design()).unwrap_err();
    desk.accept(id);
    assert_eq!(desk.status(id), Accepted);
}

#[test]
fn a_designers_offer_is_not_reinstated_into_room_that_has_since_been_sold() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    let first = desk.apply(with(pin(90, 10, shop(100)), json!({"design": plain_design()})));
    desk.accept(first);
    desk.act(first, Book::cancel, json!({})).unwrap();
    let second = desk.ask(pin(80, 10, shop(100)));
    desk.accept(second);
    let refusal = desk.act(first, Book::reinstate, json!({"reason": "A mistake"})).unwrap_err();
    assert!(refusal.to_string().contains("outside its limits"), "{refusal}");
}

#[test]
fn a_claim_whose_model_is_missing_is_refused() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    let id = desk.ask(pin(90, 10, shop(100)));
    desk.act(id, Book::cancel, json!({})).unwrap();
    desk.models.clear();
    desk.act(id, Book::reinstate, json!({"reason": "A mistake"})).unwrap_err();
}

#[test]
fn a_long_queue_on_a_model_moves_up_when_its_head_leaves() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    let queue = Vec::from_iter((0..30).map(|_| desk.ask(pin(90, 10, shop(100)))));
    desk.act(queue[0], Book::cancel, json!({})).unwrap();
    let places = Vec::from_iter(queue[1..].iter().map(|id| {
        let place = &desk.quotes[id].queue()[0];
        (place.position, place.conditional)
    }));
    assert_eq!(places, Vec::from_iter((1..30).map(|position| (position, position > 1))));
}

#[test]
fn capacity_that_no_work_adds_is_refused() {
    let mut desk = Desk::with_assets(&[("feeder", None, 100)]);
    let added = json!([{"asset": "feeder", "upgrade": "overlay", "adds_import_kva": 500}]);
    let request = claim("feeder", 400, json!({"design": {"reinforces": added}}));
    let ops = crate::testing::desk::actor(crate::rules::access::Role::Ops, "ops");
    let refusal = desk.apply_as(&ops, &request).unwrap_err();
    assert!(refusal.to_string().contains("no work does"), "{refusal}");
}

#[test]
fn an_increase_inherits_only_the_claim_that_it_builds_on() {
    for (existing, inherited) in [(100, 0), (350, 350)] {
        let mut desk = Desk::with_assets(&[("feeder", None, 1000)]);
        let first = desk.apply(claim("feeder", 350, json!({})));
        desk.accept(first);
        let more = json!({"connection": {"existing": {"import_kva": existing}}});
        let second = desk.apply(claim("feeder", existing + 20, more));
        desk.accept(second);
        desk.act(first, Book::cancel, json!({})).unwrap();
        let claimed = desk.quotes[&second].claim().unwrap().load.import_kva;
        assert_eq!(claimed.0, (20 + inherited).into());
        assert_eq!(desk.history(second).contains(&EventKind::Changed), inherited > 0);
    }
}
