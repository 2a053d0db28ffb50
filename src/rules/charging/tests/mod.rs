mod examples;
mod properties;
mod reinforcement;
mod statements;
mod voltage_tables;

use serde_json::{Value, json};

use super::ChargeRequest;
use crate::rules::statement::Statements;
use crate::testing::{TODAY, each, outcome, parse, with};

fn try_price(request: &Value) -> Result<Value, Vec<String>> {
    outcome(parse::<ChargeRequest>(request).price(&Statements::shipped(), TODAY))
}

fn price(request: &Value) -> Value {
    try_price(request).unwrap()
}

/// 1,000 kVA of demand at HV under Part A, on a section of 10,000 kVA: a CAF of 10%.
fn job(items: Value, changes: Value) -> Value {
    let base = json!({
        "statement": "illustrative",
        "application_date": "2022-06-01",
        "connection": {"kind": "demand", "import_kva": "1000"},
        "design": {"poc_voltage": "hv", "minimum_scheme": {
            "sections": [{"id": "s", "driver": "thermal", "capacity_kva": "10000"}],
            "items": items,
        }},
    });
    with(base, changes)
}

fn work(work: &str, cost: &str, changes: Value) -> Value {
    with(json!({"description": work, "work": work, "cost": cost, "contestable": false}), changes)
}

fn reinforce(level: &str, cost: &str, changes: Value) -> Value {
    with(work("reinforcement", cost, json!({"level": level, "section": "s"})), changes)
}

/// What the customer pays on each line, and under which paragraph.
fn lines(request: &Value) -> Vec<String> {
    let lines = &price(request)["lines"];
    let amounts = each(lines, "customer_pays").into_iter().zip(each(lines, "rule"));
    amounts.map(|(pays, rule)| format!("{pays} {}", rule["paragraph"]).replace('"', "")).collect()
}
