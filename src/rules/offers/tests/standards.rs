//! The Minimum Scheme as a planner would look for it, and the standards that it keeps.

use super::pins::*;
use super::*;
use crate::testing::lanes::lane;

fn net(desk: &Desk, id: QuoteId) -> f64 {
    desk.offer(id)["price"]["net"].as_str().unwrap().parse().unwrap()
}

#[test]
fn three_phases_are_tried_only_where_the_applicant_leaves_that_open() {
    let home = with(house(), json!({"heat_pumps": 1, "chargers": 1}));
    let [open, single] = [home.clone(), with(home, json!({"phases": 1}))].map(|connection| {
        let mut desk = with_short_routes(&lane(500, &[(420, "thin")]));
        let id = desk.ask(pin(420, 10, connection));
        (desk.quotes[&id].connection().phases(), reinforcement(&desk, id).len(), net(&desk, id))
    });
    assert_eq!(open, (3, 0, f64::from(12 * 120 + 430 + 720)));
    assert_eq!((single.0, single.1), (1, 1));
}

#[test]
fn a_job_just_too_large_for_one_cable_has_two_from_the_board_and_not_a_substation() {
    for kva in [299, 301] {
        let mut desk = Desk::with_model(&lane(800, &[(100, "thin")]));
        let id = desk.ask(pin(0, 41, shop(kva)));
        let works = siting(&desk, id)["works"].take();
        assert_eq!(
            [&works["is_new_feeder"], &works["cables"][0]["in_parallel"]],
            [&json!(true), &json!(2)]
        );
        assert!(net(&desk, id) < 26_000.0 && check(&desk, id, "cable_loading_percent") <= 80.0);
    }
    let mut desk = Desk::with_model(&lane(800, &[(100, "thin")]));
    desk.load_statement(json!({"automatic_design": {"network_study": {"board_ways": 2}}}));
    let id = desk.ask(pin(0, 41, shop(301)));
    assert_eq!(desk.offer(id)["inputs"]["design"]["poc_voltage"], "hv");
}

#[test]
fn new_cable_keeps_its_margin_and_its_smallest_size() {
    let main_for = |kva, margins: Value| {
        let mut desk = Desk::with_model(&lane(800, &[(50, "thick")]));
        desk.load_statement(json!({"automatic_design": {"network_study": {"margins": margins}}}));
        let id = desk.ask(pin(40, 10, shop(kva)));
        siting(&desk, id)["works"]["cables"][0]["cable"]["name"].take()
    };
    // 145 kVA is 90% of the smallest main.
    assert_eq!(main_for(145, Value::Null), "95 mm² aluminium");
    assert_eq!(main_for(145, json!({})), "300 mm² aluminium");
    assert_eq!(main_for(80, json!({})), "95 mm² aluminium");
    assert_eq!(main_for(80, json!({"smallest_main_kva": 230})), "300 mm² aluminium");
    assert_eq!(main_for(69, json!({})), "70 mm² aluminium");
}

#[test]
fn an_overlay_runs_from_joint_to_joint_and_is_never_a_stub() {
    let overlaid = |sections: &[(u32, &str)], connection| {
        let mut desk = with_short_routes(&lane(800, sections));
        let id = desk.ask(pin(sections.iter().map(|one| one.0 as i32).sum(), 10, connection));
        desk.offer(id)["inputs"]["plan"]["network_works"][0]["parts"][0]["quantity"].take()
    };
    assert_eq!(overlaid(&[(60, "thick"), (2, "hot"), (80, "thick")], shop(90)), "20");
    // Part of the one long cable would be enough, but it has no joint along it.
    assert_eq!(overlaid(&[(230, "thin"), (20, "thick")], solar(70)), "230");
}

#[test]
fn a_fault_at_the_end_of_a_new_main_blows_the_feeders_fuse() {
    let protection = |assumed: u32| {
        let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
        let fuses = json!({"feeder_fuses": {"assumed_amps": assumed}});
        desk.load_statement(json!({"automatic_design": {"network_study": fuses}}));
        let id = desk.ask(pin(100, 200, with(house(), json!({"phases": 1}))));
        let (siting, amps) =
            (siting(&desk, id), |value: &Value| value.as_str().unwrap().parse::<f64>().unwrap());
        let found = &siting["protection"];
        assert!(amps(&found["far_end_fault_amps"]) >= amps(&found["least_fault_amps"]), "{found}");
        net(&desk, id)
    };
    // The smallest main draws about 1,150 A there, which is too little for the larger fuse.
    assert!(protection(315) < protection(500));
}

#[test]
fn a_new_substation_is_studied_and_needs_land() {
    let mut desk = Desk::with_model(&lane(100, &[(100, "thin")]));
    // With its losses, 500 kVA is too much for a transformer of that size.
    let id = desk.ask(pin(50, 200, shop(500)));
    assert_eq!(siting(&desk, id)["works"]["new_substation"]["transformer"]["kva"], "800");
    assert!((62.0..66.0).contains(&check(&desk, id, "transformer_loading_percent")));
    assert!(each(&desk.offer(id)["conditions"], "name").contains(&&json!("substation_land")));
}
