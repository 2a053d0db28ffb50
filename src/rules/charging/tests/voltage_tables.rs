//! Every cell of the two tables in 1.32.

use super::*;

const POCS: [&str; 4] = ["lv", "hv", "ehv", "132kv"];

/// A: apportioned. W: we fund. B: only the low-side breakers are apportioned. -: not applicable.
const ENGLAND_AND_WALES: [(&str, &str); 8] = [
    ("132kv_network", "WWAA"),
    ("132kv_ehv_substation", "WBA-"),
    ("ehv_network", "WAA-"),
    ("132kv_hv_substation", "BA--"),
    ("ehv_hv_substation", "BA--"),
    ("hv_network", "AA--"),
    ("hv_lv_substation", "A---"),
    ("lv_network", "A---"),
];

const SCOTLAND: [(&str, &str); 8] = [
    ("132kv_network", "----"),
    ("132kv_ehv_substation", "----"),
    ("ehv_network", "WAA-"),
    ("132kv_hv_substation", "----"),
    ("ehv_hv_substation", "BA--"),
    ("hv_network", "AA--"),
    ("hv_lv_substation", "A---"),
    ("lv_network", "A---"),
];

fn cell(region: &str, level: &str, poc: &str) -> char {
    let pays = |breakers: bool| {
        let item = reinforce(level, "1000", json!({"low_side_switchgear": breakers}));
        let request = job(json!([item]), json!({"region": region, "design": {"poc_voltage": poc}}));
        Some(try_price(&request).ok()?["all_works"]["net"].as_str()?.to_owned())
    };
    match (pays(false).as_deref(), pays(level.ends_with("substation")).as_deref()) {
        (None, None) => '-',
        (Some("100.00"), Some("100.00")) => 'A',
        (Some("0.00"), Some("100.00")) => 'B',
        (Some("0.00"), Some("0.00")) => 'W',
        _ => '?',
    }
}

#[test]
fn each_cell_is_as_printed() {
    for (region, table) in [("england_wales", ENGLAND_AND_WALES), ("scotland", SCOTLAND)] {
        for (level, row) in table {
            let found: String = POCS.iter().map(|poc| cell(region, level, poc)).collect();
            assert_eq!(found, row, "{level} in {region}");
        }
    }
}

#[test]
fn a_circuit_that_feeds_direct_transformation_is_apportioned_from_hv_only() {
    let items =
        json!([reinforce("132kv_network", "1000", json!({"feeds_132kv_hv_substation": true}))]);
    assert_eq!(lines(&job(items.clone(), json!({}))), ["100.00 1.25"]);
    assert_eq!(lines(&job(items, json!({"design": {"poc_voltage": "lv"}}))), ["0.00 1.30"]);
}
