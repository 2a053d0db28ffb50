use crate::harness::*;

fn total(invoices: &Value, field: &str) -> i64 {
    each(invoices, field).into_iter().map(pence).sum()
}

#[test]
fn the_fee_is_invoiced_on_issue_and_the_rest_on_acceptance() {
    let app = App::start();
    let quote = app.sign(&app.apply(generator(json!({"design": scheme("10000")})))).ok();
    // £10,000, £400 of margin and £5,870.
    assert_eq!(each(&quote["invoices"], "net"), ["1000.00", "16270.00"]);
    assert_eq!(each(&app.list("/desk/unpaid"), "date"), ["2026-04-01", "2026-05-31"]);
    app.pay(&quote["invoices"][1], "19524").ok();
    app.pay(&quote["invoices"][0], "1199.99").ok();
    assert_eq!(app.status(&quote), "awaiting_payment");
    app.pay(&quote["invoices"][0], "0.01").ok();
    app.cancel(&quote);
    let settled = app.act(&quote, "settlement", json!({"works_done": 0})).ok();
    assert_eq!(each(&settled["invoices"], "net"), ["1000.00", "16270.00", "-10400.00"]);
}

#[test]
fn invoices_carry_the_offers_vat_when_it_falls_on_a_half_penny() {
    let app = App::start();
    let band = json!({"categories": ["hv_generation"], "on_issue": "0.10", "on_acceptance_all_works": 0, "on_acceptance_poc_only": 0});
    app.load_statement(
        json!({"offer_expenses": [band], "margin_percent": {"generation_hv_and_ehv_work": 0}, "vat": {"standard_percent": 5}}),
    );
    // At 5%, the fee alone has half a penny of VAT. So has the first total, and the second's balance.
    for cost in ["100.00", "100.10"] {
        let quote = app.sign(&app.apply(generator(json!({"design": scheme(cost)})))).ok();
        assert_eq!(
            (&quote["offer"]["price"]["vat"], total(&quote["invoices"], "vat")),
            (&json!("5.01"), 501)
        );
    }
}

#[test]
fn cancelling_is_free_for_14_days_and_then_owes_the_fee() {
    let app = App::start();
    let [early, late] = [(); 2].map(|()| app.apply(generator(json!({"design": scheme("100")}))));
    let undesigned = app.apply(generator(json!({})));
    app.pay_all(&early);
    app.set_clock("2026-03-16T23:59:00Z");
    let invoices = &app.cancel(&early)["invoices"];
    assert_eq!((total(invoices, "gross"), total(invoices, "refund_due")), (0, 120_000));
    app.set_clock("2026-03-17T00:00:00Z");
    for quote in [late, undesigned] {
        assert_eq!(total(&app.cancel(&quote)["invoices"], "outstanding"), 120_000);
    }
}

#[test]
fn too_much_or_too_late_is_refused_or_recorded_as_a_refund() {
    let app = App::start();
    let invoice = &app.sign(&app.apply(home(json!({})))).ok()["invoices"][0];
    app.pay(invoice, "1860.01").conflicts("£1,860.00 outstanding");
    for amount in ["0", "-1", "0.001"] {
        assert_eq!(app.pay(invoice, amount).faults(), ["/amount"]);
    }
    app.pay(invoice, "500").ok();
    app.set_clock("2026-06-01T10:00:00Z");
    app.pay(invoice, "1360").conflicts("credited");
    app.post(&invoice_path(invoice, "/payments"), json!({"amount": 1360, "refund_excess": true}))
        .ok();
    assert_eq!(each(&app.list("/desk/refunds"), "amount"), ["1860.00"]);
    app.post(&invoice_path(invoice, "/refunds"), json!({"amount": 1860})).ok();
    assert_eq!(
        each(&app.list(&invoice_path(invoice, "/payments")), "amount"),
        ["500.00", "1360.00", "-1860.00"]
    );
}

#[test]
fn a_retried_acceptance_or_payment_takes_effect_once() {
    let app = App::start();
    let quote = app.apply(home(json!({})));
    let invoice = &at_once(5, |_| app.once("sign").sign(&quote).ok())[0]["invoices"][0];
    at_once(5, |_| app.once("pay").pay(invoice, "100").ok());
    let by_reference = || {
        app.post(&invoice_path(invoice, "/payments"), json!({"amount": 10, "reference": "BACS 1"}))
    };
    by_reference().ok();
    by_reference().conflicts("that reference");
    assert_eq!(each(&app.list("/invoices"), "paid"), ["110.00"]);
}

#[test]
fn fifty_invoices_at_once_have_no_gap_when_some_transactions_fail() {
    let app = App::start();
    // Every third invoice fails at its commit, after it has taken a number.
    app.database.sql(
        "CREATE SEQUENCE tries;
         CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
           IF nextval('tries') % 3 = 0 THEN RAISE serialization_failure; END IF; RETURN NULL; END $$;
         CREATE CONSTRAINT TRIGGER fail AFTER INSERT ON invoices INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION fail()",
    );
    let application = generator(json!({"design": scheme("100")}));
    at_once(50, |_| eventually(|| app.post("/quotes", application.clone()).status != 503));
    assert_eq!(json!(each(&app.list("/invoices"), "number")), json!(Vec::from_iter(1..=50)));
    assert_eq!(
        app.database.sql("SELECT last_value, (SELECT count(*) FROM quotes) FROM tries"),
        "74|50"
    );
}

#[test]
fn a_correction_is_a_credit_note_and_finance_gets_a_safe_csv() {
    let app = App::start();
    let quote = app.sign(&app.apply(home(json!({"applicant": {"name": "=1+1"}})))).ok();
    let credit = |net| {
        app.post(
            &invoice_path(&quote["invoices"][0], "/credit-notes"),
            json!({"reason": "Goodwill", "net": net}),
        )
    };
    assert_eq!(credit("50").ok()["gross"], "-60.00");
    credit("1500.01").conflicts("£1,500.00");
    let file = app.get("/exports/invoices").text();
    assert_eq!(file.lines().count(), 3);
    assert!(file.contains(",'=1+1,") && file.contains(",-50.00,-10.00,-60.00,"), "{file}");
}

#[test]
fn invoices_come_to_the_offer_after_a_revision_changes_the_fee_or_its_vat() {
    let app = App::start();
    for connection in [json!({"export_kva": 900}), json!({"export_kva": 2000, "new_dwellings": 1})]
    {
        let quote = app.apply(generator(json!({"design": scheme("10000")})));
        let change = json!({"connection": with(json!({"kind": "generation"}), connection), "design": scheme("10000")});
        let signed = app.sign(&app.act(&quote, "changes", change).ok()).ok();
        for part in ["net", "vat"] {
            assert_eq!(total(&signed["invoices"], part), pence(&signed["offer"]["price"][part]));
        }
    }
}

#[test]
fn an_offer_withdrawn_while_cooling_off_can_still_escape_the_fee() {
    let app = App::start();
    app.put_asset("feeder", 3000, json!({})).ok();
    let [winner, loser] = [(); 2].map(|()| {
        app.apply(generator(json!({"design": with(scheme("100"), json!({"assets": ["feeder"]}))})))
    });
    app.sign_and_pay(&winner);
    assert_eq!(total(&app.cancel(&loser)["invoices"], "outstanding"), 0);
    app.act(&loser, "cancel", json!({})).conflicts("`withdrawn`");
}

#[test]
fn an_export_gives_vat_by_rate_and_the_dates_of_money() {
    let app = App::start();
    app.set_clock("2026-07-01T23:30:00Z");
    let mix =
        json!({"exit_points": 4, "domestic": true, "new_dwellings": 1, "converted_dwellings": 1});
    let design = json!({"statement": "illustrative", "design": scheme("1000")});
    let quote = app.apply(with(factory(600, json!({"connection": mix})), design));
    let invoice = app.sign(&quote).ok()["invoices"][0].take();
    app.pay(&invoice, "100").ok();
    app.set_clock("2026-07-06T10:00:00Z");
    app.cancel(&quote);
    app.post(&invoice_path(&invoice, "/refunds"), json!({"amount": "100"})).ok();

    let file = app.get("/exports/invoices").text();
    let lines: Vec<_> = file.lines().collect();
    let rates = "net_at_0_percent,vat_at_0_percent,net_at_5_percent,vat_at_5_percent,net_at_20_percent,vat_at_20_percent";
    assert!(lines[0].ends_with(&format!("last_paid_on,last_refunded_on,payments,{rates}")));
    let money = "2026-07-02,2026-07-06,2026-07-02 100.00; 2026-07-06 -100.00";
    assert!(
        lines[1].ends_with(&format!("{money},250.00,0.00,250.00,12.50,500.00,100.00")),
        "{file}"
    );
    assert!(lines[2].ends_with("-250.00,0.00,-250.00,-12.50,-500.00,-100.00"), "{file}");
}
