use crate::harness::*;

fn feeder() -> App {
    let app = App::start();
    app.put_asset("feeder", 1000, json!({})).ok();
    app
}

fn offer(app: &App, kva: u32) -> Value {
    app.apply(claim("feeder", kva, json!({})))
}

/// Such as `offered 2?`, for a conditional second place.
fn standing(app: &App, quote: &Value) -> String {
    let quote = app.read(quote);
    let place = |place: &Value| {
        format!(" {}{}", place["position"], if place["conditional"] == true { "?" } else { "" })
    };
    text(&quote["status"]).to_owned()
        + &quote["queue"].as_array().unwrap().iter().map(place).collect::<String>()
}

#[test]
fn offers_that_do_not_all_fit_queue_by_application_date_and_are_cut_to_30_days() {
    let app = feeder();
    let first = app.apply(claim("feeder", 600, json!({"applicant": {"name": "Rival"}})));
    assert_eq!(standing(&app, &first), "offered");
    app.set_clock("2026-03-10T10:00:00Z");
    let second = offer(&app, 600);
    assert_eq!([standing(&app, &first), standing(&app, &second)], ["offered 1", "offered 2?"]);
    assert!(app.history(&first).contains(&json!("notice_of_interactivity")));
    let told = app.list(&path(&second, "/events")).to_string();
    assert!(!told.contains("Rival") && !told.contains(text(&first["id"])));

    app.set_clock("2026-03-20T10:00:00Z");
    let earliest =
        app.apply(claim("feeder", 400, json!({"application_date": "2026-02-01T10:00:00Z"})));
    let queue = app.get("/assets/feeder/queue").ok();
    assert_eq!(
        each(&queue["import"]["offers"], "quote_id"),
        [&earliest["id"], &first["id"], &second["id"]]
    );
    let valid_until =
        [&first, &second, &earliest].map(|quote| app.read(quote)["offer"]["valid_until"].take());
    assert_eq!(valid_until, ["2026-04-09", "2026-04-09", "2026-04-19"]);
}

#[test]
fn a_signed_offer_is_promoted_when_the_one_ahead_lapses() {
    let app = feeder();
    let [first, second] = [600, 600].map(|kva| offer(&app, kva));
    assert_eq!(app.sign(&second).ok()["invoices"], json!([]));
    assert_eq!(standing(&app, &second), "conditionally_accepted 2?");
    app.set_clock("2026-04-10T10:00:00Z");
    assert_eq!([standing(&app, &first), standing(&app, &second)], ["expired", "awaiting_payment"]);
    // Ten working days from 2 April, when it won, with Easter between.
    assert_eq!(app.read(&second)["pay_by"], "2026-04-20");
}

#[test]
fn losers_end_and_one_who_signed_keeps_the_date_for_ten_working_days() {
    let app = feeder();
    let [winner, unsigned, prompt, tardy] = [600; 4].map(|kva| offer(&app, kva));
    app.sign(&prompt).ok();
    app.sign(&tardy).ok();
    app.sign_and_pay(&winner);
    assert_eq!(
        [&winner, &unsigned, &prompt].map(|quote| standing(&app, quote)),
        ["accepted", "withdrawn", "unsuccessful"]
    );
    app.post("/quotes", claim("feeder", 401, json!({}))).conflicts("`feeder`");

    app.set_clock("2026-03-16T10:00:00Z");
    let again = app.act(&prompt, "reapply", json!({})).ok();
    assert_eq!(
        [&again["status"], &again["application_date"], &again["due_on"]],
        ["awaiting_design", "2026-03-02T10:00:00Z", "2026-05-07"]
    );
    app.act(&prompt, "reapply", json!({})).conflicts("already");
    app.set_clock("2026-03-17T10:00:00Z");
    assert_eq!(
        app.act(&tardy, "reapply", json!({})).ok()["application_date"],
        "2026-03-17T10:00:00Z"
    );
}

#[test]
fn changing_spare_capacity_moves_the_queue() {
    let app = feeder();
    let [first, second, third] = [600, 500, 900].map(|kva| offer(&app, kva));
    app.sign(&first).ok();
    app.sign(&second).ok();
    app.put_asset("feeder", 800, json!({})).ok();
    assert_eq!(standing(&app, &third), "withdrawn");
    app.put_asset("feeder", 1100, json!({})).ok();
    assert_eq!(standing(&app, &second), "awaiting_payment");
}

#[test]
fn a_parent_is_shared_and_only_the_increase_is_claimed() {
    let app = feeder();
    for child in ["east", "west"] {
        app.put_asset(child, 5000, json!({"parent": "feeder"})).ok();
    }
    app.apply(claim("east", 600, json!({})));
    let existing = |kva| json!({"connection": {"existing": {"import_kva": kva}}});
    assert_eq!(app.apply(claim("west", 900, existing(500)))["queue"], json!([]));
    assert_eq!(each(&app.apply(claim("west", 900, existing(899)))["queue"], "asset"), ["feeder"]);
    assert_eq!(app.put_asset("feeder", 1000, json!({"parent": "east"})).status, 422);
}

#[test]
fn an_upgrade_counts_once_and_is_for_everyone_after_acceptance() {
    let app = feeder();
    let overlay = json!({"description": "Overlay", "work": "reinforcement", "cost": 50000, "contestable": false, "level": "hv_network", "section": "s"});
    let reinforces = json!({"design": {
        "reinforces": [{"asset": "feeder", "upgrade": "overlay", "adds_import_kva": 1000}],
        "minimum_scheme": {"sections": [{"id": "s", "driver": "thermal", "capacity_kva": 8000}], "items": [overlay, scheme("10000")["minimum_scheme"]["items"][0]]},
    }});
    let [first, second] =
        [1200, 1200].map(|kva| app.apply(claim("feeder", kva, reinforces.clone())));
    assert_eq!(standing(&app, &second), "offered 2?");
    let available = || {
        app.post("/capacity-checks", json!({"asset": "feeder"})).ok()["available_import_kva"].take()
    };
    app.sign_and_pay(&first);
    assert_eq!(available(), "800");
    app.cancel(&first);
    assert_eq!(available(), "1000");
}

#[test]
fn linked_offers_share_one_claim_and_only_one_can_be_accepted() {
    let app = feeder();
    let whole = offer(&app, 800);
    let poc =
        app.apply(claim("feeder", 800, json!({"kind": "poc_offer", "linked_to": whole["id"]})));
    assert_eq!([standing(&app, &whole), standing(&app, &poc)], ["offered"; 2]);
    app.sign(&poc).ok();
    app.sign(&whole).conflicts("`withdrawn`");
}

#[test]
fn a_rush_on_two_replicas_never_oversells() {
    let app = feeder();
    let replica = app.replica();
    at_once(10, |index| {
        let client: &Client = if index % 2 == 0 { &app } else { &replica };
        let applied = client.post("/quotes", claim("feeder", 300, json!({})));
        if applied.status != 409 && client.sign(&applied.ok()).status != 409 {
            client.pay_all(&applied.ok());
        }
    });
    for waiting in app.list("/quotes?status=awaiting_payment").as_array().unwrap() {
        app.pay_all(waiting);
    }
    assert_eq!(app.get("/assets/feeder/queue").ok()["import"]["held_kva"], "900");
}

#[test]
fn an_asset_moves_with_its_claims_and_goes_only_when_nothing_uses_it() {
    let app = App::start();
    app.put_asset("east", 5000, json!({})).ok();
    app.put_asset("west", 700, json!({})).ok();
    app.put_asset("feeder", 2000, json!({"parent": "east"})).ok();
    let accepted = app.sign_and_pay(&app.apply(claim("feeder", 600, json!({}))));
    let offered = app.apply(claim("feeder", 600, json!({})));
    let held = || {
        ["east", "west"]
            .map(|id| app.get(&format!("/assets/{id}/queue")).ok()["import"]["held_kva"].take())
    };
    let remove = |id| app.send("DELETE", &format!("/assets/{id}"), "");

    let tried = app.put_asset("feeder?dry_run=true", 2000, json!({"parent": "west"})).ok();
    assert_eq!(each(&tried["affected"], "becomes"), ["withdrawn"]);
    assert_eq!((held(), app.status(&offered)), ([json!("600"), json!("0")], json!("offered")));
    remove("east").conflicts("assets below it, offers that claim it");

    let file = "id,name,level,parent,spare_import_kva,spare_export_kva\n\
        feeder,F,hv_network,west,2000,0\nwest,W,hv_network,,1200,0\n";
    app.send("POST", "/imports/assets", file).ok();
    assert_eq!((held(), app.status(&offered)), ([json!("0"), json!("600")], json!("offered")));
    let waiting = app.apply(factory(9000, json!({"site": {"asset": "east"}})));
    remove("east").conflicts("open quotes that name it");
    app.mend(&waiting, "withdraw").ok();
    remove("east").ok();
    app.get("/assets/east").problem(404);
    for action in ["reinstate", "reapply"] {
        app.act(
            &waiting,
            action,
            if action == "reapply" { json!({}) } else { json!({"reason": "Oops"}) },
        )
        .conflicts("removed");
    }
    app.cancel(&accepted);
    assert_eq!(app.get("/assets/west/queue").ok()["import"]["held_kva"], "0");
}
