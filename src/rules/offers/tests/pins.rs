//! Designs from a location.

use super::*;
use crate::testing::lanes::{at, lane};

pub(super) fn pin(east: i32, north: i32, connection: Value) -> Value {
    let mut request = job("", connection, json!({}));
    request["site"] = json!({"location": at(east, north)});
    request
}

pub(super) fn house() -> Value {
    json!({"kind": "demand", "import_kva": 23, "domestic": true})
}

pub(super) fn shop(kva: u32) -> Value {
    json!({"kind": "demand", "import_kva": kva})
}

pub(super) fn solar(kva: u32) -> Value {
    json!({"kind": "generation", "export_kva": kva})
}

pub(super) fn siting(desk: &Desk, id: QuoteId) -> Value {
    desk.offer(id)["inputs"]["plan"]["siting"].take()
}

pub(super) fn check(desk: &Desk, id: QuoteId, limit: &str) -> f64 {
    let checks = json!(desk.studies[&id].checks);
    let check = checks.as_array().unwrap().iter().find(|one| one["limit"] == limit).unwrap();
    check["value"].as_str().unwrap().parse().unwrap()
}

pub(super) fn reinforcement(desk: &Desk, id: QuoteId) -> Vec<Value> {
    let lines = desk.offer(id)["charge"]["lines"].take();
    lines
        .as_array()
        .unwrap()
        .iter()
        .filter(|line| line["work"] == "reinforcement")
        .cloned()
        .collect()
}

/// So that a new main cannot go back to the substation.
pub(super) fn with_short_routes(script: &str) -> Desk {
    let mut desk = Desk::with_model(script);
    desk.load_statement(json!({"automatic_design": {"longest_lv_metres": 40}}));
    desk
}

#[track_caller]
pub(super) fn assert_waits(desk: &Desk, id: QuoteId, words: &str) {
    let needs = desk.quotes[&id].design_needs.join(" ");
    assert!(
        desk.status(id) == AwaitingDesign && needs.contains(words),
        "{:?}: {needs}",
        desk.status(id)
    );
}

#[test]
fn the_model_says_how_far_the_main_is_whatever_the_applicant_does() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    for said in [
        json!({}),
        json!({"cable": [{"surface": "customer_duct", "metres": 1}], "asset": "feeder"}),
    ] {
        let id = desk.ask(with(pin(60, 20, house()), json!({"site": said})));
        // 20 m and a fifth, in carriageway, with a joint and a cut-out.
        assert_eq!(desk.offer(id)["price"]["net"], format!("{}.00", 24 * 110 + 430 + 370));
        assert_eq!(siting(&desk, id)["point_of_connection"]["easting"], "400060");
        // The transformer's 0.017 Ω is mostly reactance, beside 60 m at 0.642 Ω/km and 24 m at 1.736.
        assert!((check(&desk, id, "loop_ohms") - 0.087).abs() < 0.001);
    }
}

#[test]
fn only_the_length_that_is_overloaded_is_overlaid_and_it_is_shared_by_its_rating() {
    let mut desk = with_short_routes(&lane(800, &[(40, "thick"), (30, "hot"), (80, "thick")]));
    let id = desk.ask(pin(150, 10, solar(120)));
    let [overlay] = &reinforcement(&desk, id)[..] else { panic!() };
    assert_eq!(overlay["cost"], format!("{}.00", 30 * 100 + 2 * 850));
    // 225 A on three phases at 230 V.
    assert_eq!(
        overlay["apportionment"],
        json!({"factor": "security", "numerator": "120", "denominator": "155.25"})
    );
}

#[test]
fn what_drives_reinforcement_sets_its_factor() {
    let mut desk = with_short_routes(&lane(500, &[(150, "thin"), (150, "thin")]));
    let id = desk.ask(pin(300, 10, solar(80)));
    let plan = desk.offer(id)["inputs"]["plan"].take();
    let section = &plan["network_works"][0]["section"];
    let limit: f64 = section["voltage_rise_limit_kva"].as_str().unwrap().parse().unwrap();
    assert!(section["driver"] == "voltage_rise" && (80.0..105.0).contains(&limit), "{section}");

    let mut desk = Desk::with_model(&lane(100, &[(50, "thick")]));
    // Before April 2023, generation at LV shared the substation too.
    let id = desk
        .apply(with(pin(20, 10, solar(140)), json!({"application_date": "2023-03-01T10:00:00Z"})));
    assert_eq!(
        each(&json!(reinforcement(&desk, id)), "customer_pays"),
        [&format!("{}.00", 16_000 * 140 / 200)]
    );

    let mut desk = Desk::with_model(&lane(1000, &[(50, "thick")]));
    let id = desk.ask(pin(20, 10, house()));
    let limits = json!({"fault_amps": check(&desk, id, "fault_amps").round() + 100.0});
    desk.load_statement(json!({"automatic_design": {"network_study": {"limits": limits}}}));
    let id = desk.ask(pin(20, 10, solar(100)));
    let factor = json!({"factor": "fault_level", "numerator": "0.36", "denominator": "55.2"});
    assert_eq!(each(&json!(reinforcement(&desk, id)), "apportionment"), [&factor]);
}

#[test]
fn a_step_that_is_declared_is_kept_within_its_limit() {
    let mut desk = Desk::with_model(&lane(500, &[(200, "thin")]));
    let [steady, jolting] =
        [1, 120].map(|kva| desk.ask(pin(200, 10, with(shop(30), json!({"step_kva": kva})))));
    assert_eq!(siting(&desk, steady)["point_of_connection"]["easting"], "400200");
    assert_ne!(desk.offer(steady)["price"], desk.offer(jolting)["price"]);
    assert!((2.0..=3.0).contains(&check(&desk, jolting, "step_percent")));
}

#[test]
fn a_job_too_large_for_lv_has_a_substation_and_the_register_still_rules() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thick")]));
    let id = desk.ask(pin(0, 50, shop(700)));
    let design = desk.offer(id)["inputs"]["design"].take();
    assert_eq!(
        [&design["poc_voltage"], &design["assets"], &design["quantities"]["underground_metres"]],
        [&json!("hv"), &json!(["feeder"]), &json!("60")]
    );

    desk.network.0.get_mut(&crate::values::Code::own("feeder")).unwrap().details.spare_import_kva =
        crate::values::Kva(30.into());
    let id = desk.ask(pin(50, 10, shop(70)));
    assert_waits(&desk, id, "feeder has too little import capacity");
}

#[test]
fn what_the_model_cannot_say_goes_to_a_designer() {
    let heavy = |kw: u32| {
        lane(500, &[(100, "thin"), (300, "thin")])
            + &format!("New Load.mill bus1=j2 kv=0.4 kw={kw} class=2")
    };
    for (script, north, words) in [
        (lane(500, &[(100, "thin")]), 400, "Nothing is in reach"),
        (
            lane(500, &[(30, "unrated"), (70, "thin")]),
            10,
            "A rating is missing for cables that would carry the job (`unrated`)",
        ),
        (heavy(140), 10, "is outside its limits already, and this job would make that worse"),
        (heavy(900), 10, "has no solution"),
    ] {
        let mut desk = Desk::with_model(&script);
        let id = desk.ask(pin(80, north, house()));
        assert_waits(&desk, id, words);
    }
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    let id = desk.ask(with(pin(80, 310, house()), json!({"site": {"cable": route(3)}})));
    assert_waits(&desk, id, "Ops must confirm `site.cable`");
    // A cable that would carry none of it need have no rating, and the statement may give one.
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin"), (100, "unrated")]));
    let id = desk.ask(pin(80, 10, house()));
    assert_eq!(desk.status(id), Offered);
    desk.load_statement(
        json!({"automatic_design": {"network_study": {"ratings_amps": {"UNRATED": 300}}}}),
    );
    let id = desk.ask(pin(180, 10, house()));
    assert_eq!(desk.status(id), Offered);
}

#[test]
fn a_designer_moves_the_joint_or_changes_the_cable_and_then_confirms() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    let id = desk.ask(pin(80, 400, house()));
    desk.change(id, json!({"site": {"designer": {"point_of_connection": at(10, 90)}}})).unwrap();
    assert_waits(&desk, id, "within 20 m of `site.designer.point_of_connection`");
    desk.change(
        id,
        json!({"site": {"designer": {"point_of_connection": at(10, 3), "main": "400 mm²"}}}),
    )
    .unwrap();
    assert_waits(&desk, id, "`site.designer.main` is not one of the statement's mains");
    desk.change(id, json!({"site": {"designer": {"point_of_connection": at(10, 3), "main": "300 mm² aluminium"}}})).unwrap();
    assert_waits(&desk, id, "a person must look again");
    desk.act(id, Book::confirm, json!({})).unwrap();
    let siting = siting(&desk, id);
    assert_eq!(siting["point_of_connection"]["easting"], "400010");
    assert_eq!(each(&siting["works"]["cables"], "metres"), ["473", "15"]);
}

#[test]
fn an_increase_is_studied_at_the_premises_own_service() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    let more = with(house(), json!({"existing": {"phases": 1, "fuse_amps": 60}}));
    let id = desk.ask(pin(101, -12, more.clone()));
    assert_eq!(
        [&desk.offer(id)["price"]["net"], &siting(&desk, id)["works"]["phases"]],
        ["370.00", "b"]
    );
    // Its 7.11 kVA and 9.2 more, at about 233 V, on a service of 120 A.
    assert!((check(&desk, id, "cable_loading_percent") - 58.2).abs() < 0.5);
    let id = desk.ask(pin(
        100,
        -10,
        with(solar(10), json!({"existing": {"phases": 1, "fuse_amps": 100}})),
    ));
    assert_eq!(
        [&desk.offer(id)["price"]["net"], &siting(&desk, id)["checks"][0]["limit"]],
        ["0.00", "lowest_volts"]
    );
    // 10 kVA, less the home's own least demand, on a phase of 167.
    assert!((5.0..6.0).contains(&check(&desk, id, "transformer_loading_percent")));
    let id = desk.ask(pin(40, -12, more));
    assert_waits(&desk, id, "no model has a customer within 15 m");
}

#[test]
fn moving_the_pin_is_a_major_change_and_leaving_it_out_changes_nothing() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    let id = desk.ask(pin(20, 30, house()));
    let (price, dates) = (desk.offer(id)["price"].take(), desk.quotes[&id].turn());
    desk.change_as(&portal(), id, json!({"site": {"cable": route(1)}})).unwrap();
    assert_eq!((desk.offer(id)["price"].take(), desk.quotes[&id].turn()), (price, dates));
    desk.change_as(&portal(), id, json!({"site": {"location": at(90, 30)}})).unwrap();
    assert_ne!(desk.quotes[&id].turn(), dates);
}
