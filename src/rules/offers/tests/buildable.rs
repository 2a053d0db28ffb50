use super::*;

/// The price and the items of work, or what a designer is needed for.
fn outcome(request: Value) -> Result<(Value, Vec<String>), String> {
    let mut desk = Desk::sandbox();
    let id = desk.apply(request);
    if desk.status(id) != Offered {
        return Err(desk.quotes[&id].design_needs.join(" "));
    }
    let mut offer = desk.offer(id);
    let parts = each(&offer["inputs"]["plan"]["parts"], "item")
        .into_iter()
        .map(|item| item.as_str().unwrap().to_owned())
        .collect();
    Ok((offer["price"]["net"].take(), parts))
}

fn existing(phases: u32, fuse_amps: u32, connection: Value) -> Value {
    job(
        "main",
        with(json!({"existing": {"phases": phases, "fuse_amps": fuse_amps}}), connection),
        json!({}),
    )
}

#[test]
fn what_could_not_be_built_as_asked_goes_to_a_designer() {
    let far_house = json!({"site": {"cable": route(400), "hv_cable": route(30)}});
    let house = json!({"kind": "demand", "import_kva": 23, "domestic": true});
    for (request, need) in [
        (
            job("substation", json!({"kind": "demand", "import_kva": 180, "phases": 1}), json!({})),
            "One phase",
        ),
        (
            job("main", json!({"kind": "generation", "export_kva": 50, "phases": 1}), json!({})),
            "One phase",
        ),
        (
            job("main", json!({"kind": "generation", "export_kva": 18, "phases": 1}), json!({})),
            "One phase",
        ),
        (
            home(json!({"connection": {"import_kva": 69, "export_kva": 69, "phases": 3}})),
            "`site.asset`",
        ),
        (job("main", house, far_house), "substation of its own"),
        (
            job(
                "rural-feeder",
                json!({"kind": "demand", "import_kva": 850, "existing": {"import_kva": 800}}),
                json!({}),
            ),
            "existing supply",
        ),
        (
            existing(
                1,
                60,
                json!({"kind": "demand", "import_kva": 23, "existing": {"looped": true}}),
            ),
            "looped",
        ),
    ] {
        let needs = outcome(request).unwrap_err();
        assert!(needs.contains(need), "{need}: {needs}");
    }
}

#[test]
fn a_long_route_is_mostly_a_main() {
    let (price, parts) = outcome(home(json!({"site": {"cable": route(300)}}))).unwrap();
    assert_eq!(
        parts,
        [
            "single_phase_service_cable",
            "service_joint",
            "lv_main_cable",
            "lv_joint",
            "single_phase_service"
        ]
    );
    assert_eq!(price, format!("{}.00", 50 * 50 + 430 + 250 * 90 + 850 + 370));
    assert_eq!(outcome(home(json!({"site": {"cable": route(50)}}))).unwrap().1.len(), 3);
}

#[test]
fn a_battery_claims_both_directions_unless_it_says_otherwise() {
    let mut desk = Desk::sandbox();
    for (import, claimed) in [(json!(null), "300"), (json!(20), "20")] {
        let id = desk.apply(job(
            "town-feeder",
            json!({"kind": "storage", "export_kva": 300, "import_kva": import}),
            json!({}),
        ));
        assert_eq!(json!(desk.quotes[&id].claim().unwrap().load.import_kva), claimed);
    }
}

#[test]
fn work_at_existing_premises_is_only_what_is_needed() {
    let nothing = Ok((json!("0.00"), vec![]));
    assert_eq!(outcome(existing(3, 100, json!({"kind": "generation", "export_kva": 50}))), nothing);
    let notifiable = existing(1, 100, json!({"kind": "generation", "export_kva": "3.68"}));
    assert_eq!(outcome(with(notifiable, json!({"site": null}))), nothing);
    let fuse = json!({"kind": "demand", "import_kva": 23});
    assert_eq!(
        outcome(existing(1, 60, fuse.clone())),
        Ok((json!("370.00"), vec!["single_phase_service".into()]))
    );
    for change in [
        json!({"existing": {"service_replaced": true}}),
        json!({"existing": {"service_rating_kva": 18}}),
        json!({"phases": 3}),
    ] {
        assert_eq!(outcome(existing(1, 60, with(fuse.clone(), change))).unwrap().1.len(), 3);
    }
}

#[test]
fn an_hv_supply_that_the_capacity_does_not_need_is_an_enhanced_scheme() {
    let mut desk = Desk::sandbox();
    let site = json!({"site": {"supply_voltage": "hv", "hv_cable": route(20)}});
    let id = desk.apply(job("substation", json!({"kind": "demand", "import_kva": 60}), site));
    let charge = &desk.offer(id)["charge"];
    let upkeep =
        charge["lines"].as_array().unwrap().iter().find(|line| line["rule"]["paragraph"] == "1.12");
    // HV is 6,000 + 4,200 + 42,000, and an LV service 1,200 + 430 + 720. O&M is 32% of the difference.
    assert_eq!(
        [&charge["basis"], &upkeep.unwrap()["customer_pays"]],
        ["enhanced_scheme", "15952.00"]
    );
}
