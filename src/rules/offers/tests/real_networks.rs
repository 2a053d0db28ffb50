//! Networks that are outside a limit as they are loaded, and studies of just what is offered.

use super::gate::exceptions;
use super::pins::*;
use super::*;
use crate::testing::lanes::lane;

/// The mill at the end of the eastern feeder takes its drop past 9%. A sound feeder runs west.
fn with_a_bad_feeder() -> String {
    lane(800, &[(100, "thin"), (300, "thin")])
        + "New Load.mill bus1=j2 kv=0.4 kw=86 pf=1 class=2
New Line.west bus1=j0 bus2=w linecode=thick length=100 units=m\nSetBusXY bus=w x=399900 y=300000\n"
}

fn three_phase(kva: u32) -> Value {
    with(shop(kva), json!({"phases": 3}))
}

fn peak_check(desk: &Desk, id: QuoteId, limit: &str) -> f64 {
    let checks = json!(desk.studies[&id].peak_checks);
    let check = checks.as_array().unwrap().iter().find(|one| one["limit"] == limit).unwrap();
    check["value"].as_str().unwrap().parse().unwrap()
}

#[test]
fn a_bad_feeder_does_not_stop_a_good_one_even_with_no_tolerance() {
    let mut desk = Desk::with_model(&with_a_bad_feeder());
    desk.load_statement(json!({"automatic_design": {"network_study": {"tolerance": null}}}));
    let west = desk.ask(pin(-90, 10, shop(150)));
    assert!(desk.status(west) == Offered && reinforcement(&desk, west).is_empty());
    let east = desk.ask(pin(390, 10, three_phase(2)));
    assert_waits(&desk, east, "outside its limits already");
}

#[test]
fn jobs_on_a_bad_feeder_share_one_tolerance_and_the_one_that_is_stopped_has_a_remedy() {
    let mut desk = with_short_routes(&with_a_bad_feeder());
    // Each adds under 0.2% to the drop at the mill, and together they may add 0.5%.
    let mut accepted = 0;
    let stopped = loop {
        let id = desk.ask(pin(100, 10, three_phase(9)));
        if desk.status(id) != Offered || accepted == 5 {
            break id;
        }
        assert_eq!(exceptions(&desk, id), [json!({"kind": "tolerance", "asset": "sub"})]);
        desk.accept(id);
        accepted += 1;
    };
    assert!(accepted >= 2);
    assert_waits(&desk, stopped, "the remedy, which the operator pays for");
    desk.act(stopped, Book::confirm, json!({})).unwrap();
    let [remedy] = &reinforcement(&desk, stopped)[..] else { panic!() };
    assert_eq!([&remedy["customer_pays"], &remedy["rule"]["paragraph"]], ["0.00", "1.9"]);
    // 12 m at £120, a joint at £430, a cut-out at £720, and the margin of 4% on all but the joint.
    assert_eq!(desk.offer(stopped)["price"]["net"], "2676.40");
}

#[test]
fn homes_that_ask_for_a_fuse_each_are_offered_and_studied_at_their_diversified_total() {
    let homes = json!({"kind": "demand", "domestic": true, "exit_points": 9, "import_kva": 207});
    let studied = |connection| {
        let mut desk = Desk::with_model(&lane(1000, &[(20, "thick")]).replace("New Load", "! "));
        let id = desk.ask(pin(10, 10, connection));
        (
            desk.offer(id)["supply"].take(),
            (10.0 * check(&desk, id, "transformer_loading_percent") / 3.0).round(),
        )
    };
    let (supply, kva_a_phase) = studied(homes.clone());
    assert_eq!(
        [&supply["fuse_amps"], &supply["diversified_kva"], &supply["peak_kva"]],
        ["100", "36", "14"]
    );
    assert_eq!(kva_a_phase, 12.0);
    let (supply, kva_a_phase) = studied(with(homes, json!({"undiversified": true})));
    assert!(
        supply["diversified_kva"].is_null() && (69.0..=72.0).contains(&kva_a_phase),
        "{kva_a_phase}"
    );
}

#[test]
fn a_lone_house_is_studied_at_its_own_peak_and_later_jobs_leave_room_for_that() {
    let mut desk = with_short_routes(&lane(500, &[(50, "thick"), (330, "thin")]));
    let house = desk.ask(pin(380, 10, with(house(), json!({"phases": 1}))));
    let [usual, at_peak] =
        [check(&desk, house, "drop_percent"), peak_check(&desk, house, "drop_percent")];
    // 14 kVA in place of 7.11, through about a quarter of an ohm.
    assert!((2.8..3.8).contains(&(at_peak - usual)), "{usual} and {at_peak}");
    desk.accept(house);
    // With the house diversified this would drop about 7.5%, and with it at its peak over 9%.
    let shop = desk.ask(pin(370, 10, three_phase(60)));
    assert!(!reinforcement(&desk, shop).is_empty());
}

#[test]
fn a_spur_is_checked_at_the_diversity_of_its_own_homes() {
    // Four homes on a spur of 100 A would draw 2 kVA each as part of their feeder, and 5.5 among themselves.
    let script = lane(500, &[(50, "thick"), (30, "hot")])
        + "New Load.estate bus1=j1 kv=0.4 kw=1 numcust=60\nNew Load.row bus1=j2.3 phases=1 kv=0.23 kw=1 numcust=2";
    let mut desk = with_short_routes(&script);
    let id = desk.ask(pin(80, 10, with(house(), json!({"phases": 3}))));
    let amps = (3.0 * 5.41 + 5.41 / 3.0) / 0.235;
    assert!(
        (check(&desk, id, "cable_loading_percent") - amps).abs() < 3.0,
        "{:?}",
        desk.studies[&id].checks
    );
}

#[test]
fn each_phase_of_a_transformer_is_checked() {
    // 94 kVA in all, of which 36 would be on one phase.
    let mut desk = Desk::with_model(&lane(100, &[(20, "thick")]));
    let id = desk.ask(pin(10, 10, shop(87)));
    let [work] = &reinforcement(&desk, id)[..] else { panic!() };
    assert!(work["description"].as_str().unwrap().contains("transformer"));
}

#[test]
fn no_design_leans_on_a_load_that_is_not_yet_connected() {
    let script = lane(500, &[(300, "thin")]);
    let needs_works = |desk: &mut Desk, kva| {
        let id = desk.ask(pin(300, 10, three_phase(kva)));
        !reinforcement(desk, id).is_empty()
    };
    let just_too_large = (78..130)
        .step_by(2)
        .find(|&kva| needs_works(&mut with_short_routes(&script), kva))
        .unwrap();
    // The model's own home is on the second phase. A load on another phase would relieve that one.
    let mut desk = with_short_routes(&script);
    for _ in 0..2 {
        let neighbour = desk.ask(pin(290, 10, shop(6)));
        assert_ne!(siting(&desk, neighbour)["works"]["phases"], "b");
        desk.accept(neighbour);
    }
    assert!(needs_works(&mut desk, just_too_large));
}

#[test]
fn an_offer_of_the_last_release_is_not_withdrawn_by_the_newer_checks() {
    let script = lane(100, &[(20, "thick")]);
    let mut desk = Desk::with_model(&script);
    let id = desk.ask(pin(10, 10, shop(70)));
    // As that release would have offered it: 94 kVA in all, and too much on one phase.
    let claim = desk.quotes.get_mut(&id).unwrap().claim_mut().unwrap();
    claim.load.import_kva = crate::values::Kva(87.into());
    claim.placed.as_mut().unwrap().works.peak_kva = None;
    super::pins_queued::remodel(&mut desk, &script, &[]).unwrap();
    assert_eq!(desk.status(id), Offered);
}
