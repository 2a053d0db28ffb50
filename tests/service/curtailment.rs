use crate::harness::*;

#[test]
fn a_curtailable_offer_has_its_terms_and_claims_all_that_is_to_become_firm() {
    let app = App::start();
    let quote = app.curtailable_offer();
    let (terms, side) = (&quote["curtailment"], &quote["curtailment"]["import"]);
    assert_eq!(
        [&side["non_curtailable_kva"], &side["curtailable_kva"], &side["limit_hours"]],
        ["400", "600", "8.76"]
    );
    assert_eq!(
        [&quote["offer"]["price"]["net"], &terms["firm_alternative"]["net"]],
        ["12000.00", "10000.00"]
    );
    assert_eq!(each(&app.get("/assets/busy/queue").ok()["import"]["offers"], "kva"), ["1000"]);
    assert_eq!(app.post("/curtailment/limits", side["study"].clone()).ok()["limit_hours"], "8.76");
    let data = app.get(&path(&quote, "/curtailment/data")).text();
    assert_eq!(
        (data.lines().count(), data.lines().filter(|row| row.ends_with(",1")).count()),
        (1001, 1)
    );

    // A later study counts this offer, and leaves its limit alone.
    let later = json!({"direction": "import", "new": {"kva": 751}, "assets": [{"asset": "busy"}]});
    assert_eq!(app.post("/curtailment/limits", later).ok()["limit_hours"], "8760.00");
    let change = json!({"direction": "import", "limit_hours": 20, "basis": "agreement", "evidence": "Letter"});
    let changed = app.act(&quote, "curtailment/limit", change).ok();
    assert_eq!(
        json!([changed["curtailment"]["import"]["limit_hours"], changed["offer"]]),
        json!(["20.00", quote["offer"]])
    );
}

#[test]
fn small_sites_and_early_applications_are_not_eligible() {
    let app = App::start();
    for application in
        [home(json!({})), factory(900, json!({"application_date": "2023-03-31T12:00:00Z"}))]
    {
        assert_eq!(
            app.post("/quotes", with(application, json!({"curtailable": {}}))).faults(),
            ["/curtailable"]
        );
    }
}

#[test]
fn a_circuit_falls_back_to_its_parents_profile_once_it_is_scaled() {
    let app = App::start();
    app.curtailable_offer();
    app.put_asset("circuit", 100, json!({"parent": "busy", "rating_kva": 1000})).ok();
    let study = || {
        app.post(
            "/curtailment/limits",
            json!({"direction": "import", "new": {"kva": 200}, "assets": [{"asset": "circuit"}]}),
        )
    };
    assert_eq!(study().faults(), ["/assets/0/scale/max_demand_kva"]);
    app.put("/assets/circuit/profiles", json!({"scale": {"max_demand_kva": 800}})).ok();
    assert_eq!(study().ok()["limit_hours"], "8.76");
}

#[test]
fn a_year_of_curtailment_is_noticed_and_paid_for() {
    let app = App::start();
    let quote = app.act(&app.sign_and_pay(&app.curtailable_offer()), "energise", json!({})).ok();
    app.set_clock("2027-01-05T10:00:00Z");
    let instruct = |start, end| {
        app.act(&quote, "curtailment/instructions", json!({"start": start, "end": end, "kva": 600}))
    };
    instruct("2026-11-01T00:00:00Z", "2026-11-01T10:00:00Z").ok();
    assert_eq!(instruct("2026-11-01T09:00:00Z", "2026-11-01T11:00:00Z").faults(), ["/start"]);
    let mistake = instruct("2026-11-02T00:00:00Z", "2026-11-03T00:00:00Z").ok();
    app.send(
        "DELETE",
        &path(&quote, &format!("/curtailment/instructions/{}", text(&mistake["id"]))),
        "",
    )
    .ok();
    let file = "Start,End,kVA,Cause\n01/07/2026 09:00,01/07/2026 13:00,300,\n02/07/2026 09:00,03/07/2026 09:00,600,Interruption\n";
    app.send("POST", &path(&quote, "/curtailment/instruction-files"), file).ok();
    assert!(app.history(&quote).contains(&json!("curtailment_warning")));

    let year_end = json!({"quarter_end": "2026-12-31"});
    app.act(&quote, "curtailment/notices", year_end.clone())
        .conflicts("no Exceeded Curtailment Price");
    let prices = "/imports/flexibility?period_start=2026-10-01&delivery_start=From&contract_price=Price&contract_capacity=MW";
    app.send("POST", prices, "From,Price,MW\n01/11/2025,380,2\n").ok();
    assert!(
        app.get("/curtailment/prices/2026-10-01/statement")
            .text()
            .contains("Exceeded Curtailment Price,import,480.00")
    );
    // 12 hours against 8.76, at 0.6 MVA and £480.
    app.act(&quote, "curtailment/notices", year_end.clone()).ok();
    assert_eq!(each(&app.list("/desk/curtailment"), "amount"), ["933.12"]);
    app.act(&quote, "curtailment/payments", year_end).ok();
    let payments = &app.get(&path(&quote, "/curtailment")).ok()["payments"];
    assert_eq!(
        *payments,
        json!([{"quarter_end": "2026-12-31", "amount": "933.12", "due_on": "2027-01-30", "paid_on": "2027-01-05"}])
    );

    let delayed = json!({"end_date": "2028-09-30", "ground": "consents", "reason": "A wayleave"});
    assert_eq!(
        app.act(&quote, "curtailment/end-date", delayed).ok()["curtailment"]["end_date"],
        "2028-09-30"
    );
}

#[test]
fn a_new_design_keeps_the_limit_and_nothing_else() {
    let app = App::start();
    let quote = app.curtailable_offer();
    let mut design = with(
        quote["offer"]["inputs"]["design"].clone(),
        json!({"curtailment": {"end_date": "2029-03-31"}}),
    );
    design["minimum_scheme"]["items"][0]["cost"] = json!(50_000);
    let terms = &app.act(&quote, "changes", json!({"icp": "A builder", "design": design})).ok()["curtailment"];
    assert_eq!([&terms["firm_alternative"]["net"], &terms["end_date"]], ["50000.00", "2029-03-31"]);
    assert_eq!(terms["import"], quote["curtailment"]["import"]);
}

#[test]
fn registered_generation_always_counts_and_is_scaled_when_inherited() {
    let app = App::start();
    let upload = |kind, kva| {
        app.send(
            "POST",
            &format!("/profiles?kind={kind}"),
            format!("time,kVA\n2025-01-01 00:00,{kva}"),
        )
        .ok()["id"]
            .take()
    };
    let measured = upload("measured", 2000);
    app.put_asset("parent", 0, json!({"rating_kva": 9000})).ok();
    app.put(
        "/assets/parent/profiles",
        json!({"measured": measured, "generation": upload("generation", 8000)}),
    )
    .ok();
    app.put_asset("circuit", 0, json!({"parent": "parent", "rating_kva": 2000})).ok();
    let study = |direction, asset| {
        app.post(
            "/curtailment/limits",
            json!({"direction": direction, "new": {"kva": 100}, "assets": [asset]}),
        )
    };
    assert_eq!(
        study("import", json!({"asset": "parent", "measured": measured})).ok()["limit_hours"],
        "8760.00"
    );
    assert_eq!(
        study("export", json!({"asset": "circuit", "scale": {"max_demand_kva": 1000}})).faults(),
        ["/assets/0/scale/max_generation_kva"]
    );
}
