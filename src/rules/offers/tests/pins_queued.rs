//! Offers that meet on one model.

use super::pins::*;
use super::*;
use crate::testing::lanes::{lane, mains};
use crate::values::Code;

/// A second feeder runs west.
fn two_feeders(kva: u32, code: &str) -> String {
    lane(kva, &[(100, code)])
        + "New Line.west bus1=j0 bus2=w linecode=thin length=100 units=m\nSetBusXY bus=w x=399900 y=300000\n"
}

fn places(desk: &Desk, id: QuoteId) -> Vec<(usize, bool)> {
    desk.quotes[&id].queue().iter().map(|place| (place.position, place.conditional)).collect()
}

pub(super) fn remodel(desk: &mut Desk, script: &str, includes: &[&str]) -> crate::values::Step {
    let mains = std::sync::Arc::new(mains(script));
    desk.take(Scope::of_assets([Code::own("sub")]), |book| book.remodel(mains.clone(), includes))?;
    desk.models.insert(Code::own("sub"), mains);
    Ok(())
}

#[test]
fn offers_that_fit_alone_and_not_together_queue_and_another_feeder_does_not() {
    let mut desk = Desk::with_model(&two_feeders(800, "thin"));
    let [first, second, west] = [90, 80, -90].map(|east| desk.ask(pin(east, 10, shop(100))));
    assert_eq!(
        [first, second, west].map(|id| places(&desk, id)),
        [vec![(1, false)], vec![(2, true)], vec![]]
    );
    assert!(desk.history(first).contains(&EventKind::NoticeOfInteractivity));

    desk.sign(second).unwrap();
    desk.accept(first);
    assert_eq!([second, west].map(|id| desk.status(id)), [Unsuccessful, Offered]);
    desk.act(second, Book::reinstate, json!({"reason": "A mistake"})).unwrap_err();
    desk.act(first, Book::cancel, json!({})).unwrap();
    desk.act(second, Book::reinstate, json!({"reason": "There is room again"})).unwrap();
    assert_eq!(desk.status(second), AwaitingPayment);
}

#[test]
fn feeders_meet_at_the_transformer_and_a_lapse_lets_the_next_through() {
    let mut desk = Desk::with_model(&two_feeders(200, "thin"));
    let [first, second] = [50, -50].map(|east| desk.ask(pin(east, 10, shop(110))));
    desk.sign(second).unwrap();
    assert_eq!(desk.status(second), ConditionallyAccepted);
    desk.pass_days(31);
    assert_eq!([first, second].map(|id| desk.status(id)), [Expired, AwaitingPayment]);
}

#[test]
fn an_application_that_waits_keeps_its_place_on_the_model() {
    let mut desk = Desk::with_model(&two_feeders(800, "thin"));
    let waiting = desk.ask(pin(90, 10, with(shop(100), json!({"disturbing_load": true}))));
    let later = desk.ask(pin(80, 10, shop(100)));
    assert_eq!((desk.status(waiting), places(&desk, later)), (AwaitingDesign, vec![(2, true)]));
    desk.act(waiting, Book::release_hold, json!({})).unwrap();
    assert_eq!(places(&desk, later), []);
}

#[test]
fn houses_take_another_phase_before_they_queue_and_are_diversified_once_accepted() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "hot")]));
    let houses = [0; 5].map(|_| desk.ask(pin(90, 10, house())));
    // Each draws 30 A, or 60 A at its peak. So a phase of 100 A takes two, and the model has one already.
    let phases = std::collections::BTreeSet::from_iter(
        houses.map(|id| siting(&desk, id)["works"]["phases"].to_string()),
    );
    assert!(phases.len() == 3 && houses.iter().all(|&id| places(&desk, id).is_empty()));
    houses.into_iter().for_each(|id| desk.accept(id));
    // Three homes on a phase would be 21.3 kVA, if the accepted ones were not diversified.
    let last = desk.ask(pin(90, 10, with(house(), json!({"phases": 1}))));
    let kva = 5.0 * check(&desk, last, "transformer_loading_percent") / 3.0;
    assert!((15.5..19.5).contains(&kva), "{kva}");
}

#[test]
fn an_accepted_offer_counts_once_until_and_after_a_version_has_it() {
    let script = lane(500, &[(100, "thick")]);
    let mut desk = Desk::with_model(&script);
    let first = desk.ask(pin(50, 10, shop(100)));
    desk.accept(first);
    // In tens of kVA, with every phase taken as its heaviest. Counted twice it would be 23.
    let load = |desk: &mut Desk| {
        let id = desk.ask(with(pin(20, 10, shop(10)), json!({"kind": "budget_estimate"})));
        (5.0 * check(desk, id, "transformer_loading_percent") / 10.0).round()
    };
    let built = |name: &str| {
        script.clone() + &format!("New Load.{name} bus1=j1 kv=0.4 kw=100 pf=1 class=2")
    };
    // A version whose cables are numbered otherwise.
    remodel(
        &mut desk,
        &lane(500, &[(30, "thick"), (70, "thick")]).replace("New Load.h1 ", "! "),
        &[],
    )
    .unwrap();
    assert_eq!(load(&mut desk), 13.0);
    remodel(&mut desk, &(script.clone() + "New Generator.Q-000001 bus1=j1 kv=0.4 kw=9"), &[])
        .unwrap();
    assert_eq!(load(&mut desk), 13.0);
    remodel(&mut desk, &built("Q-000001"), &[]).unwrap();
    assert_eq!(load(&mut desk), 13.0);
    remodel(&mut desk, &built("bakery"), &["Q-000099"]).unwrap_err();
    remodel(&mut desk, &built("bakery"), &["Q-000001"]).unwrap();
    assert_eq!(load(&mut desk), 13.0);
}

#[test]
fn a_version_with_no_room_for_a_live_offer_withdraws_it() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thick")]));
    let [large, small] = [150, 10].map(|kva| desk.ask(pin(90, 10, shop(kva))));
    remodel(&mut desk, &lane(500, &[(100, "hot")]), &[]).unwrap();
    assert_eq!([large, small].map(|id| desk.status(id)), [Withdrawn, Offered]);
}

#[test]
fn a_committed_overlay_is_shared_and_outlives_the_offer_that_brought_it() {
    let mut desk = with_short_routes(&lane(800, &[(30, "hot"), (100, "thick")]));
    let first = desk.ask(pin(130, 10, solar(80)));
    desk.accept(first);
    let second = desk.ask(pin(120, 10, solar(75)));
    let lines = desk.offer(second)["charge"]["lines"].take();
    let shares =
        lines.as_array().unwrap().iter().filter(|line| line["kind"] == "second_comer_payment");
    // £4,700 × 75 ÷ 155.25
    assert_eq!(Vec::from_iter(shares.map(|line| &line["customer_pays"])), ["2270.53"]);
    desk.accept(second);
    desk.act(first, Book::cancel, json!({})).unwrap();
    let third = desk.ask(pin(100, 10, solar(20)));
    assert!(
        reinforcement(&desk, third).is_empty()
            && check(&desk, third, "cable_loading_percent") > 50.0
    );
}

#[test]
fn a_designers_own_design_is_in_the_model_too() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    let item =
        json!({"description": "Cable", "work": "extension", "cost": 5000, "contestable": true});
    let design = json!({"design": {"poc_voltage": "lv", "minimum_scheme": {"items": [item]}}});
    let by_hand = desk.apply(with(pin(90, 10, shop(100)), design.clone()));
    let later = desk.ask(pin(80, 10, shop(100)));
    assert_eq!(places(&desk, later), [(2, true)]);
    desk.act(by_hand, Book::cancel, json!({})).unwrap();
    // The model would refuse this one even alone. It stands, and does not overtake.
    let design = with(design, json!({"design": {"overrides_study": "The main was relaid in May"}}));
    let vouched = desk.apply(with(pin(90, 10, shop(250)), design));
    assert_eq!((places(&desk, vouched), desk.status(vouched)), (vec![(2, true)], Offered));
}

#[test]
fn a_minor_change_that_would_crowd_out_a_later_offer_goes_behind_it() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "hot")]));
    let [first, second] =
        [with(shop(14), json!({"phases": 3})), shop(32)].map(|job| desk.ask(pin(90, 10, job)));
    assert_eq!(places(&desk, second), []);
    desk.change_as(&portal(), first, json!({"connection": shop(14)})).unwrap();
    assert_eq!([first, second].map(|id| places(&desk, id)), [[(2, true)], [(1, false)]]);
}

#[test]
fn a_reduction_is_in_the_model_and_cannot_change_the_phases_unstudied() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    let homes = |count: u32| json!({"kind": "demand", "domestic": true, "exit_points": count});
    let [estate, store] = [homes(9), shop(25)].map(|job| desk.ask(pin(90, 10, job)));
    [estate, store].into_iter().for_each(|id| desk.accept(id));
    desk.change(estate, json!({"connection": homes(4)})).unwrap();
    assert_eq!(desk.quotes[&estate].claim().unwrap().placed.as_ref().unwrap().works.premises, 4);
    desk.change(store, json!({"connection": shop(20)})).unwrap_err();
    desk.change(store, json!({"connection": with(shop(20), json!({"phases": 3}))})).unwrap();
}

#[test]
fn a_new_transformer_stays_where_it_was_when_a_version_lists_them_otherwise() {
    let (script, other) = (
        lane(100, &[(50, "thick")]),
        "New Transformer.other buses=[sourcebus o] conns=[delta wye] kvs=[11 0.416] kvas=[100 100] xhl=4\n",
    );
    let mut desk = Desk::with_model(&(script.clone() + other));
    let id = desk.ask(pin(20, 10, shop(140)));
    remodel(
        &mut desk,
        &script.replace("New Transformer.t", &format!("{other}New Transformer.t")),
        &[],
    )
    .unwrap();
    assert_eq!((reinforcement(&desk, id).len(), desk.status(id)), (1, Offered));
}
