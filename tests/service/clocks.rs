use crate::harness::*;

#[test]
fn five_working_days_from_1_april_2026_differ_by_region() {
    let app = App::start();
    let due_on = |region| app.apply(home(json!({"premises": {"region": region}})))["due_on"].take();
    app.set_clock("2026-04-01T16:00:00Z");
    assert_eq!([due_on("scotland"), due_on("england_wales")], ["2026-04-09", "2026-04-10"]);
    app.set_clock("2026-04-01T16:00:01Z");
    assert_eq!(due_on("scotland"), "2026-04-10");

    app.put("/bank-holidays", json!({"scotland": {"events": [{"date": "2026-04-08"}]}})).ok();
    assert_eq!(due_on("scotland"), "2026-04-13");
}

#[test]
fn the_time_to_quote_follows_the_kind_and_the_category() {
    let app = App::start();
    for (kind, kva, due_on) in [
        ("budget_estimate", 999, "2026-03-16"),
        ("budget_estimate", 1000, "2026-03-30"),
        ("connection_offer", 60, "2026-03-23"),
        ("connection_offer", 150, "2026-04-07"),
        ("connection_offer", 900, "2026-04-21"),
        ("poc_offer", 150, "2026-03-23"),
        ("poc_offer", 900, "2026-03-30"),
    ] {
        assert_eq!(
            app.apply(factory(kva, json!({"kind": kind})))["due_on"],
            due_on,
            "{kind} of {kva}"
        );
    }
}

#[test]
fn a_late_quote_is_on_the_desk_with_what_is_owed() {
    let app = App::start();
    let quote = app.apply(factory(900, json!({})));
    assert_eq!(app.list("/desk/due"), json!([]));
    app.set_clock("2026-04-21T12:00:00Z");
    assert_eq!(
        (each(&app.list("/desk/due"), "quote_id"), app.list("/desk/late")),
        (vec![&quote["id"]], json!([]))
    );

    app.set_clock("2026-04-27T12:00:00Z");
    assert_eq!(each(&app.list("/desk/late"), "amount"), ["720.00"]);
    app.put(&path(&quote, "/design"), scheme("100")).ok();
    app.set_clock("2026-07-24T12:00:00Z");
    assert_eq!(
        each(&app.list("/desk/issued_late"), "late"),
        [&json!({"working_days": 4, "payment": "720.00"})]
    );
    assert_eq!(each(&app.list("/desk/expiring"), "date"), ["2026-07-26"]);
}

#[test]
fn an_offer_is_open_until_midnight_in_london_on_its_last_day() {
    let app = App::start();
    let [prompt, tardy, extended] = [(); 3].map(|()| app.apply(home(json!({}))));
    assert_eq!(
        app.act(&extended, "extend", json!({"valid_until": "2026-05-30"})).faults(),
        ["/valid_until"]
    );
    app.act(&extended, "extend", json!({"valid_until": "2026-06-01"})).ok();

    app.set_clock("2026-05-31T23:59:00+01:00");
    assert_eq!(app.sign_and_pay(&prompt)["status"], "accepted");
    app.set_clock("2026-06-01T00:00:00+01:00");
    app.sign(&tardy).conflicts("`expired`");
    assert_eq!(app.status(&extended), "offered");
    app.put("/sandbox/clock", json!({"now": "2026-05-01T00:00:00Z"})).conflicts("cannot go back");
}

#[test]
fn a_deadline_takes_effect_with_no_job_and_once_across_replicas() {
    let app = App::start();
    let quote = app.sign(&app.apply(home(json!({})))).ok();
    let replicas = [app.replica(), app.replica()];
    // As when real time passes: nobody is told.
    app.database.sql("UPDATE settings SET frozen_at = '2026-06-01T00:00:00Z'");
    app.pay(&quote["invoices"][0], "1860").conflicts("credited");
    at_once(2, |index| eventually(|| replicas[index].status(&quote) == "expired"));
    assert_eq!(app.history(&quote).iter().filter(|kind| *kind == "expired").count(), 1);
    assert_eq!(each(&app.list("/invoices"), "kind"), ["connection_charge", "credit_note"]);
}

#[test]
fn a_file_of_holidays_replaces_what_was_loaded_for_its_years() {
    let app = App::start();
    let usual = app.get("/bank-holidays?year=2031").ok();
    let file = |days: &Value| {
        let events: Vec<_> =
            days.as_array().unwrap().iter().map(|day| json!({"date": day})).collect();
        json!({"division": "scotland", "events": events})
    };
    let wrong = json!([{"region": "scotland", "day": "2031-03-10", "is_holiday": true}]);
    assert_eq!(app.put("/bank-holidays", file(&json!(["2031-03-10"]))).ok()["changes"], wrong);
    let undone = app.put("/bank-holidays", file(&usual["scotland"])).ok();
    assert_eq!(undone["changes"], json!([with(wrong[0].clone(), json!({"is_holiday": false}))]));
    assert_eq!(app.get("/bank-holidays?year=2031").ok(), usual);
}

#[test]
fn a_quote_that_cannot_lapse_stops_neither_the_others_nor_any_request() {
    let app = App::start();
    let quotes = [(); 3].map(|()| app.apply(home(json!({}))));
    app.database.sql(&format!(
        "CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE EXCEPTION ''damaged''; END';
        CREATE TRIGGER fail BEFORE UPDATE ON quotes FOR EACH ROW WHEN (OLD.id = '{}') EXECUTE FUNCTION fail();
        UPDATE settings SET frozen_at = '2026-06-01T00:00:00Z'",
        text(&quotes[1]["id"])
    ));
    eventually(|| app.get("/metrics").text().contains("gridquote_lapses_overdue 1"));
    assert_eq!(app.sign_and_pay(&app.apply(home(json!({}))))["status"], "accepted");
    assert_eq!(quotes.each_ref().map(|quote| app.status(quote)), ["expired", "offered", "expired"]);
    eventually(|| app.log().contains(&format!("{} cannot lapse", text(&quotes[1]["id"]))));

    app.database.sql("DROP TRIGGER fail ON quotes");
    eventually(|| app.get("/metrics").text().contains("gridquote_lapses_overdue 0"));
    assert_eq!(app.status(&quotes[1]), "expired");
}
