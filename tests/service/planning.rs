//! What a planner's desk shows, and what ops can say of their network.

use crate::documents::assert_says;
use crate::harness::*;
use crate::pins::{four_homes, shop};

/// A mill at the end of 400 m of thin main, well away from the sandbox's town.
const BAD_FEEDER: &str = "Set DefaultBaseFrequency=50
New Circuit.lane basekv=11 isc3=8000 isc1=1000
New LineCode.thin r1=0.322 x1=0.074 r0=1.282 x0=0.125 c1=0 c0=0 units=km normamps=225
New Transformer.t buses=[sourcebus j0] conns=[delta wye] kvs=[11 0.416] kvas=[500 500] xhl=4.5 %loadloss=1
New Line.east bus1=j0 bus2=j1 linecode=thin length=400 units=m
New Load.mill bus1=j1 kv=0.4 kw=125 pf=1 class=2
SetBusXY bus=j0 x=400000 y=300000
SetBusXY bus=j1 x=400400 y=300000";

#[test]
fn a_feeder_outside_its_limits_is_reported_and_listed_until_the_limits_change() {
    let app = App::start();
    app.put_asset("lane", 500, json!({"level": "hv_lv_substation"})).ok();
    let warnings =
        app.send("PUT", "/assets/lane/model", BAD_FEEDER).ok()["findings"]["warnings"].take();
    assert_eq!(each(&warnings, "kind"), ["outside_limits"]);
    let listed = app.list("/desk/outside-limits");
    assert_eq!(each(&listed, "asset"), ["lane"]);
    let feeder = &listed[0]["feeders"][0];
    assert_eq!((&feeder["feeder"], &feeder["as_loaded"]), (&json!("east"), &json!(true)));

    let site = json!({"location": {"easting": 400_010, "northing": 300_010}});
    let small = app.apply(factory(1, json!({"site": site})));
    assert_says(
        app.get(&path(&small, "/offer.pdf")),
        &["past its usual limit there before you applied"],
    );

    let limits = json!({"lowest_volts": 200, "drop_percent": 15});
    app.load_statement(json!({"automatic_design": {"network_study": {"limits": limits}}}));
    assert_eq!(app.list("/desk/outside-limits"), json!([]));
}

#[test]
fn a_model_that_an_override_has_overcommitted_is_listed() {
    let app = App::start();
    let design = with(
        scheme("5000"),
        json!({"poc_voltage": "lv", "overrides_study": "It was relaid in May"}),
    );
    let site = json!({"location": {"easting": 300_880, "northing": 759_490}});
    let job = factory(69, json!({"site": site, "design": design}));
    let quote = app.sign_and_pay(&app.apply(job));
    let listed = app.list("/desk/outside-limits");
    assert_eq!(
        (&listed[0]["asset"], &listed[0]["feeders"][0]["as_loaded"]),
        (&json!("town-glen"), &json!(false))
    );
    app.cancel(&quote);
    assert_eq!(app.list("/desk/outside-limits"), json!([]));
}

#[test]
fn in_a_wholly_modelled_area_a_claim_of_a_short_cable_is_not_believed() {
    let app = App::start();
    let portal = app.as_role("portal", "web");
    let status = |address: &str, easting: u32| {
        let site = json!({"location": {"easting": easting, "northing": 500_500}});
        portal.apply(home(json!({"site": site, "premises": {"address": address}})))["status"].take()
    };
    let corner = |easting: u32, northing: u32| json!({"easting": easting, "northing": northing});
    let corners = [corner(400_000, 500_000), corner(401_000, 500_000), corner(401_000, 501_000)];
    assert_eq!(
        app.put("/modelled-areas/dale", json!({"boundary": corners[..2]})).faults(),
        ["/boundary"]
    );
    app.put("/modelled-areas/dale", json!({"boundary": corners})).ok();
    assert_eq!(
        [status("Inside", 400_900), status("Outside", 400_100)],
        ["awaiting_design", "offered"]
    );
    app.send("DELETE", "/modelled-areas/dale", "").ok();
    assert_eq!(
        (status("Inside again", 400_900), app.list("/modelled-areas")),
        (json!("offered"), json!([]))
    );
}

#[test]
fn the_desk_shows_who_sits_on_capacity_and_who_cancels_and_applies_again() {
    let app = App::start();
    app.put_asset("feeder", 1000, json!({})).ok();
    let offer =
        |email: &str, kva| app.apply(claim("feeder", kva, json!({"applicant": {"email": email}})));
    let listed = |list: &str| {
        Vec::from_iter(each(&app.list(&format!("/desk/{list}")), "quote_id").into_iter().cloned())
    };
    let [first, other] = [offer("ann@example.com", 300), offer("bob@example.com", 300)];
    assert!(listed("large_holdings").is_empty());
    let second = offer("ANN@example.com", 250);
    assert_eq!(listed("large_holdings"), [first["id"].clone(), second["id"].clone()]);
    app.sign_and_pay(&first);
    assert!(listed("large_holdings").is_empty() && listed("repeat_applications").is_empty());

    app.cancel(&other);
    let again = offer("bob@example.com", 300);
    assert_eq!(listed("repeat_applications"), [again["id"].clone()]);
}

#[test]
fn one_address_is_found_under_its_short_forms() {
    let app = App::start();
    let portal = app.as_role("portal", "web");
    let status = |address: &str| {
        let site = json!({"asset": "sample-substation"});
        portal.apply(home(json!({"premises": {"address": address}, "site": site})))["status"].take()
    };
    let statuses =
        ["2/1, 5 Saint Ann's Road", "21, 5 St Ann's Rd", "2/1, 5 St. Ann's Rd."].map(status);
    assert_eq!(statuses, ["offered", "offered", "awaiting_design"]);
}

#[test]
fn a_letter_gives_the_fuse_the_earthing_and_the_demand_that_was_studied() {
    let app = App::start();
    let homes = app.apply(with(four_homes(), json!({"connection": {"import_kva": 92}})));
    let words = [
        "4 homes, each fused at 100 A",
        "diversified demand",
        "at a peak of 14 kVA",
        "PME (TN-C-S)",
        "At most 0.35 Ω",
        "16 kA",
    ];
    assert_says(app.get(&path(&homes, "/offer.pdf")), &words);
    let forecourt =
        app.apply(with(shop(70, 30), json!({"connection": {"special_use": "fuel_station"}})));
    assert_says(app.get(&path(&forecourt, "/offer.pdf")), &["We provide no earth terminal"]);
}
