//! What the `sample` statement adds, and VAT.

use super::*;

fn sample(items: Value, changes: Value) -> Value {
    job(items, with(json!({"statement": "sample"}), changes))
}

fn cable() -> Value {
    json!([work("extension", "1000", json!({"contestable": true}))])
}

#[test]
fn margin_is_on_contestable_work_and_never_on_small_jobs() {
    assert_eq!(lines(&sample(cable(), json!({}))), ["1000.00 1.10", "40.00 6.36"]);
    for kva in ["23", "69"] {
        let small = json!({"connection": {"import_kva": kva}, "design": {"poc_voltage": "lv"}});
        assert_eq!(lines(&sample(cable(), small)), ["1000.00 1.10"]);
    }
}

#[test]
fn reinforcement_is_contestable_only_when_fully_funded() {
    let contestable = |changes| {
        let items = json!([reinforce("hv_network", "1000", json!({"contestable": true}))]);
        price(&sample(items, changes))["lines"][0]["contestable"].clone()
    };
    assert_eq!(contestable(json!({})), false);
    assert_eq!(contestable(json!({"design": {"speculative": true}})), true);
    assert_eq!(contestable(json!({"statement": "illustrative"})), true);
}

#[test]
fn high_cost_generation_pays_upkeep_on_the_excess() {
    let items = json!([reinforce("hv_network", "300000", json!({}))]);
    let generator = json!({"connection": {"kind": "generation", "export_kva": "1000"}});
    assert_eq!(
        lines(&sample(items, generator)),
        ["20000.00 1.25", "100000.00 1.15", "20900.00 6.28"]
    );
}

#[test]
fn each_price_has_its_own_assessment_fee() {
    let charge = price(&sample(cable(), json!({"design": {"poc_voltage": "ehv"}})));
    // £1,000 of work, £40 of margin, and a fee of £1,000 and £20,200.
    assert_eq!(charge["all_works"]["net"], "22240.00");
    // A fee of £1,000 and £15,800, and £15,000 of CIC charges.
    assert_eq!(charge["non_contestable_only"]["net"], "31800.00");
}

#[test]
fn recovered_equipment_earns_a_credit_from_the_floor_up() {
    let credit = |value| {
        let changes = json!({
            "connection": {"temporary": {"months": 12}},
            "design": {"recovered_equipment": {"value": value, "depreciation": "300", "removal": "100"}},
        });
        price(&sample(cable(), changes))["recovered_equipment_credit"]["amount"].clone()
    };
    assert_eq!([credit("500"), credit("499.99")], ["100.00", "0.00"]);
}

#[test]
fn vat_is_worked_once_for_each_rate() {
    let homes =
        json!({"connection": {"exit_points": 4, "new_dwellings": 2, "converted_dwellings": 1}});
    // £500 at nil, £250 at 5% and £250 at 20%.
    assert_eq!(price(&job(cable(), homes))["all_works"]["vat"], "62.50");
    let pennies =
        json!([work("extension", "0.02", json!({})), work("extension", "0.02", json!({}))]);
    assert_eq!(price(&job(pennies, json!({})))["all_works"]["vat"], "0.01");
}

#[test]
fn a_date_before_every_version_is_refused() {
    let early = sample(cable(), json!({"application_date": "2016-12-31"}));
    assert_eq!(try_price(&early).unwrap_err(), ["/application_date"]);
}
