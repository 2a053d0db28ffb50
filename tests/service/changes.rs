use crate::harness::*;

#[test]
fn the_application_date_is_when_the_application_is_complete() {
    let app = App::start();
    let agent = json!({"name": "Example Agents", "email": "agent@example.com"});
    let quote = app.apply(factory(900, json!({"agent": agent})));
    assert_eq!(
        json!([quote["status"], quote["application_date"]]),
        json!(["awaiting_information", null])
    );

    app.set_clock("2026-03-04T10:00:00Z");
    let complete = app
        .act(&quote, "changes", json!({"agent": with(agent, json!({"authority": "Letter"}))}))
        .ok();
    assert_eq!(complete["application_date"], "2026-03-04T10:00:00Z");

    let ask = || app.act(&quote, "request-information", json!({"needed": ["A plan"]})).ok();
    assert_eq!(ask()["due_on"], Value::Null);
    let answered = app.act(&quote, "changes", json!({"information": "Sent by post"})).ok();
    app.set_clock("2026-03-12T10:00:00Z");
    assert_eq!(ask()["due_on"], answered["due_on"]);
}

#[test]
fn estimates_and_studies_cannot_be_accepted() {
    let app = App::start();
    let estimate = app.apply(home(json!({"kind": "budget_estimate"})));
    let range = ["low", "likely", "high"].map(|end| &estimate["offer"]["range"][end]["net"]);
    assert_eq!(range, ["1240.00", "1550.00", "2170.00"]);
    let study =
        app.apply(factory(900, json!({"kind": "feasibility_study", "design": scheme("100")})));
    assert_eq!(each(&study["invoices"], "net"), ["1500.00"]);
    for quote in [estimate, study] {
        app.sign(&quote).conflicts("cannot be accepted");
    }
}

#[test]
fn a_minor_change_is_a_free_revision_and_the_old_one_stays() {
    let app = App::start();
    let quote = app.apply(home(json!({})));
    app.set_clock("2026-03-20T10:00:00Z");
    let changed = app
        .act(&quote, "changes", json!({"site": {"cable": [{"surface": "footpath", "metres": 20}]}}))
        .ok();
    assert_eq!(changed["offer"]["price"]["net"], "1800.00");
    assert_eq!(changed["application_date"], quote["application_date"]);
    assert_eq!(changed["offer"]["valid_until"], quote["offer"]["valid_until"]);
    assert_eq!(app.get(&path(&quote, "/offers/1")).ok(), quote["offer"]);
    app.act(&quote, "accept", json!({"signed_by": "A", "revision": 1})).conflicts("revision 2");
}

#[test]
fn a_major_change_takes_a_new_date_and_after_14_days_the_fee_again() {
    let app = App::start();
    let [early, late] = [(); 2].map(|()| app.apply(generator(json!({}))));
    let offered = app.apply(generator(json!({"design": scheme("100")})));
    let grow = |quote| {
        app.act(quote, "changes", json!({"connection": {"kind": "generation", "export_kva": 3000}}))
            .ok()
    };

    app.set_clock("2026-03-16T10:00:00Z");
    let grown = grow(&early);
    assert_eq!(
        json!([grown["application_date"], grown["invoices"]]),
        json!(["2026-03-16T10:00:00Z", []])
    );
    assert_eq!(grow(&offered)["status"], "awaiting_design");
    let again = app.put(&path(&offered, "/design"), scheme("200")).ok();
    assert_eq!(each(&again["invoices"], "net"), ["1000.00"; 2]);

    app.set_clock("2026-03-17T10:00:00Z");
    assert_eq!(each(&grow(&late)["invoices"], "net"), ["1000.00"]);
}

#[test]
fn the_history_says_who_did_what_and_when() {
    let app = App::start();
    let portal = app.as_role("portal", "web");
    let quote = app.pay_all(&portal.sign(&portal.apply(home(json!({})))).ok());
    assert_eq!(
        app.history(&quote),
        [
            "applied",
            "application_complete",
            "offered",
            "awaiting_payment",
            "invoice_issued",
            "payment_recorded",
            "accepted"
        ]
    );
    let events = portal.list(&path(&quote, "/events?limit=2"));
    assert_eq!(
        [&events[0]["actor"]["role"], &events[5]["actor"]["role"], &events[6]["at"]],
        ["portal", "admin", "2026-03-02T10:00:00Z"]
    );
}

#[test]
fn a_new_name_changes_no_price_place_or_validity() {
    let app = App::start();
    app.put_asset("spur", 1000, json!({})).ok();
    let [rival, quote] = [(); 2].map(|()| app.apply(claim("spur", 600, json!({}))));
    app.act(&rival, "extend", json!({"valid_until": "2026-06-01"})).ok();
    let works = "id,asset,description,funding,cost,capacity_kva,connected_on,paid_by,paid\nw,spur,Cable,extension,9000,1000,2026-03-01,A,9000";
    app.send("POST", "/imports/funded-works", works).ok();

    let premises = with(quote["premises"].clone(), json!({"region": "england_wales"}));
    let changed = app
        .act(
            &quote,
            "changes",
            json!({"applicant": {"name": "B", "email": "b@example.com"}, "premises": premises}),
        )
        .ok();
    assert_eq!(
        [&changed["offer"]["charge"], &changed["queue"]],
        [&quote["offer"]["charge"], &quote["queue"]]
    );
    assert_eq!(app.read(&rival)["offer"]["valid_until"], "2026-06-01");
}

#[test]
fn a_minor_change_keeps_the_asset_and_the_dates() {
    let app = App::start();
    let sited = app.apply(home(json!({"site": {"asset": "sample-main"}})));
    let waiting = app.apply(factory(500, json!({})));
    app.set_clock("2026-04-02T10:00:00Z");
    let shorter = app
        .act(&sited, "changes", json!({"site": {"cable": [{"surface": "footpath", "metres": 10}]}}))
        .ok();
    assert_eq!(
        [&shorter["site"]["asset"], &shorter["application_date"]],
        ["sample-main", "2026-03-02T10:00:00Z"]
    );

    let agent = json!({"agent": {"name": "A", "email": "a@example.com"}});
    assert_eq!(app.act(&waiting, "changes", agent).faults(), ["/agent/authority"]);
    let smaller = app
        .act(&waiting, "changes", json!({"connection": {"kind": "demand", "import_kva": 20}}))
        .ok();
    assert_eq!(json!([smaller["due_on"], smaller["late"]]), json!(["2026-04-10", null]));
}

#[test]
fn a_major_change_keeps_what_is_owed_for_lateness_and_gives_notice_of_a_first_fee() {
    let app = App::start();
    let quote = app.apply(home(json!({"site": null})));
    app.set_clock("2026-03-24T10:00:00Z");
    app.put(&path(&quote, "/design"), with(scheme("100"), json!({"poc_voltage": "lv"}))).ok();
    app.act(&quote, "changes", json!({"connection": {"kind": "demand", "import_kva": 15000}})).ok();
    assert_eq!(each(&app.list("/desk/issued_late"), "amount"), ["220.00"]);
    assert!(app.history(&quote).contains(&json!("expenses_notice")));
    assert_eq!(app.cancel(&quote)["invoices"], json!([]));
}
