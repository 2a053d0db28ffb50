//! How offers and connections end, and how an ending is undone.

use crate::corrections::rivals;
use crate::harness::*;

pub fn owed(quote: &Value) -> [i64; 2] {
    ["outstanding", "refund_due"]
        .map(|sum| each(&quote["invoices"], sum).into_iter().map(pence).sum())
}

#[test]
fn an_offer_that_lost_to_a_bounced_payment_is_listed_and_comes_back_in_its_place() {
    let app = App::start();
    let [winner, loser] = rivals(&app);
    let payment = app.pay(&winner["invoices"][0], 12000).ok();
    assert_eq!(each(&payment["affected"], "becomes"), ["withdrawn"]);
    app.mend(&loser, "reinstate").conflicts("400 kVA");

    assert_eq!(each(&app.reverse(&payment, "").ok()["affected"], "becomes"), ["reinstatable"]);
    assert_eq!(each(&app.list("/desk/reinstatements"), "quote_id"), [&loser["id"]]);
    let back = app.mend(&loser, "reinstate").ok();
    assert_eq!(
        (&back["application_date"], &back["queue"]),
        (&loser["application_date"], &loser["queue"])
    );
    assert_eq!(app.list("/desk/reinstatements"), json!([]));
}

#[test]
fn money_that_came_in_time_revives_an_offer_while_its_capacity_is_there() {
    let app = App::start();
    app.put_asset("feeder", 1300, json!({})).ok();
    let [revived, beaten] =
        [(); 2].map(|()| app.sign(&app.apply(claim("feeder", 600, json!({})))).ok());
    app.pay(&revived["invoices"][0], 2000).ok();
    app.set_clock("2026-06-01T08:00:00Z");
    let pay = |quote: &Value, amount, day| {
        let payment = json!({"amount": amount, "received_on": day});
        app.post(&invoice_path(&quote["invoices"][0], "/payments"), payment)
    };
    pay(&revived, 10000, "2026-06-01").conflicts("credited");
    pay(&revived, 4000, "2026-05-30").ok();
    assert_eq!(app.status(&revived), "expired");
    pay(&revived, 6001, "2026-05-31").conflicts("£6,000.00 outstanding");
    pay(&revived, 6000, "2026-05-31").ok();
    let now = app.read(&revived);
    assert_eq!(
        ([&now["status"], &now["accepted_on"]], owed(&now)),
        ([&json!("accepted"), &json!("2026-05-31")], [0, 0])
    );

    app.sign(&app.apply(claim("feeder", 600, json!({})))).ok();
    pay(&beaten, 12000, "2026-05-31").conflicts("Other offers come first");
}

#[test]
fn a_withdrawal_costs_nothing_and_reinstatement_says_whom_it_would_move() {
    let app = App::start();
    app.put_asset("feeder", 3000, json!({})).ok();
    let apply = || {
        app.apply(generator(json!({"design": with(scheme("100"), json!({"assets": ["feeder"]}))})))
    };
    let first = app.pay_all(&apply());
    app.set_clock("2026-04-20T10:00:00Z");
    assert_eq!(owed(&app.mend(&first, "withdraw").ok()), [0, 120_000]);

    let second = apply();
    let tried = app.mend(&first, "reinstate?dry_run=true").ok();
    assert_eq!(each(&tried["affected"], "becomes"), ["conditional"]);
    assert_eq!((app.status(&first), app.read(&second)), (json!("withdrawn"), second));
    let back = app.mend(&first, "reinstate").ok();
    assert_eq!((owed(&back), &back["offer"]), ([0, 0], &first["offer"]));
    let events = app.list(&path(&first, "/events"));
    assert!(each(&events, "detail").iter().any(|detail| detail["reason"] == "A mistake"));
}

#[test]
fn an_application_comes_back_with_its_date_and_a_contract_with_its_money() {
    let app = App::start();
    let waiting = app.apply(generator(json!({})));
    let contract = app.sign_and_pay(&app.apply(home(json!({}))));
    app.set_clock("2026-04-20T10:00:00Z");
    assert_eq!(owed(&app.cancel(&waiting)), [120_000, 0]);
    let back = app.mend(&waiting, "reinstate").ok();
    assert_eq!((owed(&back), &back["due_on"]), ([0, 0], &waiting["due_on"]));

    app.cancel(&contract);
    app.act(&contract, "settlement", json!({"works_done": 100})).ok();
    let back = app.mend(&contract, "reinstate").ok();
    assert_eq!(
        (owed(&back), &back["status"], &back["accepted_on"]),
        ([0, 0], &contract["status"], &contract["accepted_on"])
    );
    app.mend(&contract, "reinstate").conflicts("has not ended");
}

#[test]
fn no_refund_is_due_until_a_cancellation_is_settled() {
    let app = App::start();
    app.put_asset("feeder", 1000, json!({})).ok();
    let quote = app.sign_and_pay(&app.apply(claim("feeder", 600, json!({}))));
    assert_eq!(owed(&app.cancel(&quote)), [0, 0]);
    assert_eq!(app.get("/assets/feeder/queue").ok()["import"]["held_kva"], "0");
    assert_eq!(each(&app.list("/desk/settlements"), "date"), ["2026-03-02"]);
    app.post("/erasures", json!({"email": quote["applicant"]["email"]}))
        .conflicts("money to settle");

    assert_eq!(app.act(&quote, "settlement", json!({})).faults(), ["/works_done"]);
    let settle =
        || app.act(&quote, "settlement", json!({"works_done": 6000, "cancellation_charge": 1500}));
    assert_eq!(owed(&settle().ok()), [0, 300_000]);
    assert_eq!(app.list("/desk/settlements"), json!([]));
    settle().conflicts("no cancellation");
}

#[test]
fn a_temporary_supply_falls_due_and_its_disconnection_credits_the_equipment() {
    let app = App::start();
    app.put_asset("feeder", 1000, json!({})).ok();
    let recovered = json!({"value": 3000, "depreciation": 500, "removal": 400});
    let terms = json!({"connection": {"temporary": {"months": 6}}, "design": {"recovered_equipment": recovered}});
    let quote = app.sign_and_pay(&app.apply(claim("feeder", 600, terms)));
    app.set_clock("2026-04-20T10:00:00Z");
    let energise =
        |day| app.act(&quote, "energise", json!({"energised_on": day, "reason": "Keyed late"}));
    assert_eq!(energise("2026-03-01").faults(), ["/energised_on"]);
    energise("2026-04-10").ok();
    assert_eq!(energise("2026-03-31").ok()["supply_ends_on"], "2026-09-30");
    assert_eq!(app.list("/desk/disconnections"), json!([]));

    app.set_clock("2027-04-20T10:00:00Z");
    assert_eq!(each(&app.list("/desk/disconnections"), "date"), ["2026-09-30"]);
    let held = || app.get("/assets/feeder/queue").ok()["import"]["held_kva"].take();
    let ended =
        app.act(&quote, "disconnect", json!({"reason": "The site is finished", "cost": 100})).ok();
    assert_eq!((owed(&ended), held()), ([0, 240_000], json!("0")));
    assert_eq!(app.list("/desk/disconnections"), json!([]));
    let back = app.mend(&quote, "reinstate").ok();
    assert_eq!((owed(&back), held(), &back["status"]), ([0, 0], json!("600"), &json!("energised")));
}

#[test]
fn a_bounce_does_not_undo_the_cut_in_validity() {
    let app = App::start();
    let [winner, _] = rivals(&app);
    app.reverse(&app.pay(&winner["invoices"][0], 12000).ok(), "").ok();
    assert_eq!(app.read(&winner)["pay_by"], "2026-04-01");
}

#[test]
fn work_begun_on_a_payment_that_bounced_is_settled() {
    let app = App::start();
    let quote = app.sign(&app.apply(home(json!({})))).ok();
    let payment = app.pay(&quote["invoices"][0], 1860).ok();
    app.act(&quote, "works", json!({"started_on": "2026-03-02"})).ok();
    app.reverse(&payment, "").ok();
    assert_eq!(app.cancel(&quote)["awaits_settlement"], true);
    assert_eq!(owed(&app.act(&quote, "settlement", json!({"works_done": 500})).ok()), [60_000, 0]);
}

#[test]
fn a_contract_comes_back_binding_after_a_refund_with_its_time_left() {
    let app = App::start();
    let quote = app.sign_and_pay(&app.apply(factory(6000, json!({"design": scheme("9000")}))));
    let due = |quote: &Value| {
        let mut days = each(&quote["checklist"], "due_on").into_iter().filter(|day| !day.is_null());
        json!([days.next(), quote["works"]["contact_by"]])
    };
    assert_eq!(due(&quote), json!(["2026-05-02", "2026-03-16"]));
    app.cancel(&quote);
    let settled = app.act(&quote, "settlement", json!({"works_done": 1000})).ok();
    let overpaid = settled["invoices"]
        .as_array()
        .unwrap()
        .iter()
        .find(|one| pence(&one["refund_due"]) > 0)
        .unwrap();
    app.post(&invoice_path(overpaid, "/refunds"), json!({"amount": overpaid["refund_due"]})).ok();

    app.set_clock("2026-06-01T10:00:00Z");
    let back = app.mend(&quote, "reinstate").ok();
    assert_eq!(
        (&back["status"], owed(&back)),
        (&quote["status"], [pence(&overpaid["refund_due"]), 0])
    );
    assert_eq!(due(&back), json!(["2026-08-01", "2026-06-15"]));
    assert_eq!(back["guaranteed_payments"], json!([]));
}
