//! Automatic design, on the sandbox's network.

use crate::harness::*;

fn at(asset: &str, kva: u32, metres: u32) -> Value {
    factory(
        kva,
        json!({"site": {"asset": asset, "cable": [{"surface": "footpath", "metres": metres}]}}),
    )
}

#[test]
fn the_minimum_scheme_has_the_lowest_cost_and_ops_see_what_was_rejected() {
    let app = App::start();
    let quote = app.as_role("portal", "web").apply(at("sample-substation", 250, 40));
    // LV: 40 m at £110, a joint, metering and a £28,000 transformer. HV: 40 m, a joint, a substation and metering.
    let candidates = &app.get(&path(&quote, "/design")).ok()["candidates"];
    assert_eq!(each(candidates, "cost"), ["35650.00", "55800.00"]);
    assert!(text(&candidates[1]["rejected_because"]).contains("£20,150.00 more"));
    // Part B leaves the transformer to the operator. The margin is 4% of £6,800.
    assert!(text(&quote["design_needs"][0]).contains("`site.asset`"));
    assert_eq!(app.act(&quote, "confirm", json!({})).ok()["offer"]["price"]["net"], "7922.00");
}

#[test]
fn the_cheapest_scheme_wins_even_where_a_dearer_one_would_charge_less() {
    let app = App::start();
    let upgrade =
        json!({"id": "big", "description": "Rebuild", "cost": 90000, "adds_import_kva": 500});
    let details = json!({"level": "hv_lv_substation", "parent": "sample-town-feeder", "rating_kva": 500, "upgrades": [upgrade]});
    app.put_asset("dear", 10, details).ok();
    let offer = &app.apply(at("dear", 250, 40))["offer"];
    assert_eq!(
        [&offer["inputs"]["design"]["poc_voltage"], &offer["charge"]["scheme_cost"]],
        ["hv", "55800.00"]
    );
}

#[test]
fn generation_shares_the_upgrade_that_it_needs() {
    let app = App::start();
    let connection = json!({"kind": "generation", "import_kva": null, "export_kva": 900});
    let quote =
        app.apply(with(at("sample-rural-feeder", 0, 20), json!({"connection": connection})));
    // 900 of 5,000 kVA, of £130,000.
    let lines = quote["offer"]["charge"]["lines"].as_array().unwrap();
    assert_eq!(
        lines.iter().find(|line| line["work"] == "reinforcement").unwrap()["customer_pays"],
        "23400.00"
    );
}

#[test]
fn what_the_data_or_the_policy_does_not_support_waits_for_ops() {
    let app = App::start();
    app.put_asset("full", 10, json!({})).ok();
    for (application, need) in [
        (factory(500, json!({})), "`site.asset`"),
        (at("full", 500, 10), "no upgrade that is enough"),
        (at("sample-main", 900, 10), "`site.hv_cable`"),
        (at("sample-town-feeder", 2000, 10), "has a designer check"),
    ] {
        let quote = app.apply(application);
        assert_eq!(quote["status"], "awaiting_design");
        assert!(quote["design_needs"].to_string().contains(need), "{}", quote["design_needs"]);
    }
    let large = &app.list("/quotes")[0];
    let draft = app.get(&path(large, "/design")).ok()["design"].take();
    assert_eq!(app.put(&path(large, "/design"), draft).ok()["status"], "offered");
}

#[test]
fn housing_gets_its_diversified_demand() {
    let homes = json!({"connection": {"import_kva": null, "phases": 1, "exit_points": 30, "domestic": true}});
    let quote = App::start().apply(with(at("sample-substation", 0, 40), homes));
    assert_eq!([&quote["connection"]["import_kva"], &quote["status"]], ["78", "offered"]);
}

#[test]
fn a_capacity_check_allows_for_offers_and_names_nobody() {
    let app = App::start();
    app.apply(at("sample-substation", 100, 10));
    let reply = app
        .as_role("portal", "web")
        .post("/capacity-checks", json!({"asset": "sample-main", "import_kva": 85}));
    let check = reply.ok();
    assert_eq!(
        json!([check["fits"], check["fits_if_offers_lapse"], check["available_import_kva"]]),
        json!([false, true, "80"])
    );
    assert_eq!(each(&check["limits"], "asset"), ["sample-substation"]);
    assert!(!reply.text().contains("Example Homes") && !reply.text().contains("Q-0"));
}

#[test]
fn sizes_are_compared_and_small_jobs_checked_against_the_ranges() {
    let app = App::start();
    let site = at("sample-substation", 0, 40)["site"].take();
    let sizes = &app
        .post(
            "/comparisons",
            json!({"connection": {"kind": "demand"}, "site": site, "sizes_kva": [600, 250]}),
        )
        .ok()["sizes"];
    assert_eq!(sizes[0]["all_works"]["net"], "7922.00");
    assert!(text(&sizes[1]["why"][0]).contains("from LV to HV"));

    let job = home(json!({}));
    let owed = |net| {
        app.post(
            "/accuracy-checks",
            json!({"connection": job["connection"], "site": job["site"], "net": net}),
        )
        .ok()["payment_if_inaccurate"]
            .take()
    };
    assert_eq!([owed("2170"), owed("2170.01")], [Value::Null, json!("430.00")]);
}

#[test]
fn assets_are_found_by_name_and_by_distance() {
    let app = App::start();
    assert_eq!(
        each(&app.list("/assets?name=mill+STREET&limit=1"), "id"),
        ["sample-main", "sample-substation"]
    );
    assert_eq!(app.list("/assets?name=%25"), json!([]));
    let near = app.list("/assets?latitude=56.396&longitude=-3.437&within_km=0.5&limit=1");
    assert_eq!(each(&near, "distance_metres"), [0, 83, 216]);
}

#[test]
fn the_direction_that_is_short_drives_the_work() {
    let app = App::start();
    let apply = |kind, import, export| {
        let connection = json!({"kind": kind, "import_kva": import, "export_kva": export});
        app.apply(with(at("sample-rural-feeder", 0, 30), json!({"connection": connection})))
    };
    for (kind, import, export, required) in [
        ("mixed", json!(5), 900, "900"),
        ("storage", json!(1000), 100, "1000"),
        ("mixed", Value::Null, 50, "50"),
    ] {
        assert_eq!(
            apply(kind, import, export)["offer"]["charge"]["required_capacity_kva"],
            required
        );
    }
    assert!(
        apply("mixed", json!(1000), 900)["design_needs"].to_string().contains("Both directions")
    );
}

#[test]
fn fault_level_that_a_live_offer_wants_is_offered_only_on_condition() {
    let app = App::start();
    app.put_asset("tight", 5000, json!({"fault_headroom_mva": 1})).ok();
    let application = with(
        at("tight", 0, 30),
        json!({"connection": {"kind": "generation", "import_kva": null, "export_kva": 600}}),
    );
    let [_, second] = [(); 2].map(|()| app.apply(application.clone()));
    assert_eq!(
        [&second["queue"][0]["fault_level"], &second["queue"][0]["conditional"]],
        [true, true]
    );
}

#[test]
fn an_upgrade_must_first_cover_an_overload() {
    let app = App::start();
    let upgrade = |kva: u32| json!({"id": kva.to_string(), "description": "Overlay", "cost": kva * 10, "adds_import_kva": kva});
    let overloaded = json!({"spare_import_kva": -1250, "rating_kva": 5000, "upgrades": [upgrade(1500), upgrade(2000)]});
    app.put_asset("hot", 900, overloaded.clone()).ok();
    let check =
        |question| app.post("/capacity-checks", with(json!({"asset": "hot"}), question)).ok();
    assert_eq!(check(json!({"import_kva": 600}))["limits"][0]["short_by"], "1850");
    assert_eq!(check(json!({"export_kva": 600}))["fits"], true);

    let too_small = json!({"design": {"reinforces": [{"asset": "hot", "upgrade": "1500", "adds_import_kva": 1500}]}});
    app.post("/quotes", claim("hot", 600, too_small)).conflicts("does not add enough");
    let site = json!({"asset": "hot", "cable": [{"surface": "unmade", "metres": 50}]});
    let quote = app.sign_and_pay(&app.apply(factory(600, json!({"site": site}))));
    assert_eq!(check(json!({}))["available_import_kva"], "150");
    app.cancel(&quote);
    assert_eq!(app.get("/assets/hot").ok()["commitments"], json!([]));
    app.put_asset("hot", 900, with(overloaded, json!({"spare_import_kva": -2000}))).ok();
}
