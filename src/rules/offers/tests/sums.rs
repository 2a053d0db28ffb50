use super::*;

fn by_hand(level: &str, changes: Value) -> Value {
    let items = json!([
        {"description": "Cable", "work": "extension", "cost": 1000, "contestable": false},
        {"description": "Upstream work", "work": "reinforcement", "cost": 1000, "contestable": false, "level": level, "section": "s"},
    ]);
    let scheme = json!({"sections": [{"id": "s", "driver": "thermal", "capacity_kva": 24000}], "items": items});
    with(
        home(json!({"site": null, "design": {"poc_voltage": "lv", "minimum_scheme": scheme}})),
        changes,
    )
}

fn invoiced(desk: &Desk, id: QuoteId) -> Value {
    json!(Vec::from_iter(desk.invoices_of(id).iter().map(|one| json!([one.net, one.vat]))))
}

#[test]
fn reinforcement_changes_the_time_to_quote_and_not_the_fee() {
    let mut desk = Desk::sandbox();
    let large =
        json!({"connection": {"import_kva": 900, "phases": 3}, "design": {"poc_voltage": "hv"}});
    for changes in [json!({}), large] {
        let id = desk.apply(by_hand("ehv_hv_substation", changes));
        let offer = desk.offer(id);
        assert_eq!(
            [&offer["charge"]["category"], &offer["price"]["net"]],
            ["ehv_demand", "1000.00"]
        );
        assert_eq!(invoiced(&desk, id), json!([]));
    }
}

#[test]
fn no_fee_is_owed_without_notice() {
    let mut desk = Desk::sandbox();
    let band = json!({"categories": ["lv_demand", "hv_demand"], "on_issue": 300, "on_acceptance_all_works": 200, "on_acceptance_poc_only": 100});
    desk.load_statement(json!({"offer_expenses": [band]}));
    let house = by_hand("lv_network", json!({"design": {"poc_voltage": "hv"}}));
    let house = with(
        house.clone(),
        json!({"design": {"minimum_scheme": {"sections": [], "items": [house["design"]["minimum_scheme"]["items"][0]]}}}),
    );
    let id = desk.apply(house.clone());
    assert_eq!(
        (&desk.offer(id)["price"]["net"], invoiced(&desk, id)),
        (&json!("1000.00"), json!([]))
    );

    // A change into a class that has a fee brings the notice, and then the fee.
    let disturbing = with(house["connection"].clone(), json!({"disturbing_load": true}));
    desk.change(id, json!({"connection": disturbing, "design": house["design"]})).unwrap();
    assert!(desk.history(id).contains(&EventKind::ExpensesNotice));
    assert_eq!(desk.offer(id)["price"]["net"], "1500.00");
}

#[test]
fn a_job_is_due_by_the_earliest_date_that_could_apply() {
    let mut desk = Desk::sandbox();
    let due = |desk: &mut Desk, request| {
        let id = desk.apply(request);
        json!([desk.quotes[&id].status(), desk.quotes[&id].dates().due_on])
    };
    desk.network
        .0
        .values_mut()
        .for_each(|asset| asset.details.spare_import_kva.0 += rust_decimal::dec!(300));
    let drafted_at_lv = job(
        "main",
        json!({"kind": "demand", "import_kva": 250, "disturbing_load": true}),
        json!({}),
    );
    assert_eq!(due(&mut desk, drafted_at_lv), json!(["awaiting_design", "2026-04-07"]));
    let solar_house =
        home(json!({"connection": {"kind": "mixed", "export_kva": "3.68"}, "site": null}));
    assert_eq!(due(&mut desk, solar_house), json!(["awaiting_design", "2026-03-09"]));
}

#[test]
fn lateness_outlives_a_cancellation() {
    let mut desk = Desk::sandbox();
    let id = desk.apply(home(json!({"site": null})));
    desk.pass_days(10);
    desk.act(id, Book::cancel, json!({})).unwrap();
    let late = desk.quotes[&id].lateness(&desk.reference, crate::testing::TODAY);
    assert_eq!(json!(late), json!({"working_days": 3, "payment": "60.00"}));
}

fn estate(changes: Value) -> Value {
    let connection =
        json!({"import_kva": 12000, "phases": 3, "exit_points": 3000, "new_dwellings": 3000});
    let item =
        json!({"description": "Cable", "work": "extension", "cost": 100_000, "contestable": false});
    let design = json!({"poc_voltage": "ehv", "minimum_scheme": {"items": [item]}});
    with(home(json!({"connection": connection, "site": null, "design": design})), changes)
}

#[test]
fn studies_and_expenses_on_issue_are_standard_rated_even_for_new_homes() {
    let mut desk = Desk::sandbox();
    let [study, id] = ["feasibility_study", "connection_offer"]
        .map(|kind| desk.apply(estate(json!({"kind": kind}))));
    assert_eq!(invoiced(&desk, study), json!([["1500.00", "300.00"]]));
    desk.accept(id);
    assert_eq!(invoiced(&desk, id), json!([["1000.00", "200.00"], ["120200.00", "0.00"]]));
    let offer = desk.offer(id);
    assert_eq!(offer["price"]["vat"], "200.00");
    assert_eq!(each(&offer["charge"]["vat_rates"], "net"), ["120200.00", "1000.00"]);
}

#[test]
fn an_invoice_has_the_rate_of_its_day_and_a_credit_note_that_of_its_invoice() {
    let mut desk = Desk::sandbox();
    let id = desk.apply(home(json!({})));
    desk.load_statement(json!({"vat": {"standard_percent": 22}}));
    desk.sign(id).unwrap();
    desk.load_statement(json!({"vat": {"standard_percent": 25}}));
    desk.act(id, Book::cancel, json!({})).unwrap();
    assert_eq!(invoiced(&desk, id), json!([["1550.00", "341.00"], ["-1550.00", "-341.00"]]));
    let [invoice, note] = &desk.invoices_of(id)[..] else { panic!() };
    assert_eq!((&*invoice.statement, invoice.statement_version), ("own", note.statement_version));
    assert_eq!(json!(note.vat_rates), json!([{"percent": "22", "net": "-1550.00"}]));
}
