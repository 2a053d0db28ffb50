//! The rules on who pays that no published example covers.

use super::*;

fn overlay(changes: Value) -> Value {
    job(json!([reinforce("hv_network", "50000", json!({}))]), changes)
}

fn section(section: Value) -> Value {
    json!({"design": {"minimum_scheme": {"sections": [with(json!({"id": "s"}), section)]}}})
}

#[test]
fn a_temporary_connection_pays_in_full_for_up_to_five_years() {
    let pays = |temporary| lines(&overlay(json!({"connection": {"temporary": temporary}})));
    assert_eq!(pays(json!({"months": 60})), ["50000.00 1.19"]);
    assert_eq!(pays(json!({"months": 61})), ["5000.00 1.25"]);
    assert_eq!(pays(json!({"months": 6, "precedes_permanent": true})), ["5000.00 1.25"]);
}

#[test]
fn requested_phases_and_standard_switchgear_are_paid_in_full() {
    let phases = reinforce("hv_network", "900", json!({"for_requested_phases_or_voltage": true}));
    assert_eq!(lines(&job(json!([phases]), json!({}))), ["900.00 1.11"]);

    let board =
        json!({"driver": "fault_level", "contribution_mva": "5", "equipment_rating_mva": "250"});
    // 3 × 5 ÷ 250 is 6%.
    assert_eq!(lines(&overlay(section(board.clone()))), ["3000.00 1.26"]);
    let standard = with(board, json!({"increase_needed": false}));
    assert_eq!(lines(&overlay(section(standard))), ["50000.00 1.20"]);
}

#[test]
fn a_factor_stops_at_100_percent() {
    let small = section(json!({"driver": "thermal", "capacity_kva": "400"}));
    assert_eq!(lines(&overlay(small)), ["50000.00 1.25"]);
}

#[test]
fn increases_count_for_three_years_to_the_day() {
    let pays = |date| {
        lines(&overlay(
            json!({"connection": {"earlier_increases": [{"date": date, "kva": "500"}]}}),
        ))
    };
    assert_eq!(pays("2019-06-01"), ["7500.00 1.25"]);
    assert_eq!(pays("2019-05-31"), ["5000.00 1.25"]);
}

#[test]
fn existing_capacity_comes_from_fuses_unless_the_service_is_rated_lower() {
    let required = |existing| {
        price(&overlay(json!({"connection": {"existing": existing}})))["required_capacity_kva"]
            .clone()
    };
    // 3 × 230 V × 100 A is 69 kVA.
    assert_eq!(required(json!({"phases": 3, "fuse_amps": 100})), "931");
    assert_eq!(required(json!({"phases": 3, "fuse_amps": 100, "service_rating_kva": 50})), "950");
}

#[test]
fn reinforcement_with_no_increase_is_refused() {
    let request = overlay(json!({"connection": {"existing": {"import_kva": "1000"}}}));
    assert_eq!(try_price(&request).unwrap_err(), ["/connection/import_kva"]);
}

#[test]
fn small_premises_pay_for_no_reinforcement_while_every_condition_holds() {
    let paragraph = |changes| {
        let home = json!({"import_kva": "23", "existing": {
            "phases": 1, "fuse_amps": 60, "whole_current_metering": true, "equipment_meets_standards": true,
        }});
        let changes = json!({"connection": with(home, changes), "design": {"poc_voltage": "lv"}});
        price(&overlay(changes))["lines"][0]["rule"]["paragraph"].clone()
    };
    assert_eq!(paragraph(json!({})), "1.30A");
    assert_eq!(paragraph(json!({"export_kva": "3.68"})), "1.30A");
    assert_eq!(paragraph(json!({"existing": {"service_replaced": true, "looped": true}})), "1.30A");
    for broken in [
        json!({"import_kva": "23.1"}),
        json!({"export_kva": "3.69"}),
        json!({"phases": 3}),
        json!({"existing": {"whole_current_metering": false}}),
        json!({"existing": {"equipment_meets_standards": false}}),
        json!({"existing": {"service_replaced": true}}),
    ] {
        assert_eq!(paragraph(broken.clone()), "1.25", "{broken}");
    }
}

#[test]
fn an_ldno_counts_levels_from_its_own_customer_and_pays_nothing_for_growth() {
    let pays = |need| {
        let items = json!([reinforce("ehv_network", "50000", json!({}))]);
        lines(&job(items, json!({"connection": {"kind": "ldno"}, "design": {"ldno": need}})))
    };
    assert_eq!(pays(json!({"reason": "new_extension", "voltage": "hv"})), ["5000.00 1.25"]);
    assert_eq!(pays(json!({"reason": "existing_customer", "voltage": "lv"})), ["0.00 1.31"]);
    assert_eq!(pays(json!({"reason": "general_load_growth"})), ["0.00 1.31"]);
}

#[test]
fn a_ramp_is_charged_at_its_end() {
    let ramped = |last| {
        let ramp = json!([{"from": "2023-01-01", "import_kva": "200"}, {"from": "2026-01-01", "import_kva": last}]);
        overlay(json!({"connection": {"kind": "ldno", "ramp": ramp}}))
    };
    assert_eq!(lines(&ramped("1000")), ["5000.00 1.25"]);
    assert_eq!(try_price(&ramped("900")).unwrap_err(), ["/connection/ramp/1/import_kva"]);
}

#[test]
fn part_b_demand_pays_only_above_1720_a_kva() {
    let pays = |cost| {
        let items = json!([reinforce("ehv_network", cost, json!({}))]);
        lines(&job(items, json!({"application_date": "2023-04-01"})))
    };
    assert_eq!(pays("1720000"), ["0.00 Part B"]);
    assert_eq!(pays("1720000.01"), ["0.00 Part B", "0.01 1.15"]);
}

#[test]
fn the_generation_threshold_is_in_kw_and_nothing_is_charged_twice() {
    // 800 kW gives £160,000. The excess is £40,000, and the CAF takes 10% of the rest.
    let generator =
        json!({"connection": {"kind": "storage", "export_kva": "1000", "power_factor": "0.8"}});
    let items = json!([reinforce("hv_network", "200000", json!({}))]);
    assert_eq!(lines(&job(items, generator)), ["16000.00 1.25", "40000.00 1.15"]);
}

#[test]
fn a_mixed_site_is_generation_only_under_part_a_and_when_export_drives() {
    let net = |date, driven_by| {
        let changes = json!({
            "application_date": date,
            "connection": {"kind": "mixed", "export_kva": "1000"},
            "design": {"driven_by": driven_by},
        });
        let items = json!([reinforce("hv_network", "300000", json!({}))]);
        price(&job(items, changes))["all_works"]["net"].clone()
    };
    assert_eq!(net("2023-03-31", "export"), "120000.00");
    assert_eq!(net("2023-03-31", "import"), "30000.00");
    assert_eq!(net("2023-04-01", "export"), "0.00");
}

#[test]
fn each_cell_of_the_flexible_table() {
    let pays = |flexible: Value, component| {
        let items = json!([work("system_management", "100", json!({"component": component}))]);
        let charge = try_price(&job(items, json!({"design": {"flexible": flexible}})));
        charge.map_or(json!("refused"), |charge| charge["all_works"]["net"].clone())
    };
    let schemes =
        [json!({"type": "1a"}), json!({"type": "1b", "participants": 3}), json!({"type": "2"})];
    for (component, row) in [
        ("end_user_control", ["100.00", "100.00", "100.00"]),
        ("local_unit", ["100.00", "33.33", "0.00"]),
        ("scheme_unit", ["100.00", "33.33", "0.00"]),
        ("central_unit", ["refused", "refused", "0.00"]),
        ("ongoing", ["0.00", "0.00", "0.00"]),
    ] {
        assert_eq!(schemes.clone().map(|scheme| pays(scheme, component)), row, "{component}");
    }
}

#[test]
fn other_work_is_paid_in_full_unless_someone_else_is_billed() {
    let items = json!([
        work("alteration", "1", json!({})),
        work("diversion", "2", json!({})),
        work("disconnection", "3", json!({})),
        work("disconnection", "4", json!({"caused_by_supplier": true})),
        work("land_rights", "5", json!({})),
        work("transmission", "6", json!({})),
        work("transmission", "7", json!({"charged_separately": true})),
    ]);
    assert_eq!(
        lines(&job(items, json!({}))),
        ["1.00 1.42", "2.00 1.7", "3.00 1.57", "0.00 1.56", "5.00 1.45", "6.00 1.44", "0.00 1.43"]
    );
}

#[test]
fn a_speculative_development_may_pay_upkeep_and_for_reserved_capacity() {
    let terms = json!({
        "operation_and_maintenance": true,
        "reserved_capacity": {"kva": "400", "until": "2027-01-01", "charge": "750"},
    });
    let request = overlay(json!({"design": {"speculative": true, "speculative_terms": terms}}));
    assert_eq!(lines(&request), ["50000.00 1.40", "10000.00 1.40", "750.00 1.41"]);
}

#[test]
fn a_statement_of_works_is_passed_on_and_security_stays_within_what_is_secured() {
    let request = |amount| {
        let security =
            json!({"cancellation_charge": "9000", "secured_amount": "4000", "amount": amount});
        overlay(
            json!({"design": {"transmission": {"statement_of_works_fee": "500", "security": security}}}),
        )
    };
    assert_eq!(lines(&request("4000")), ["5000.00 1.25", "500.00 1.43"]);
    assert_eq!(price(&request("3000"))["security"]["amount"], "3000.00");
    assert_eq!(
        try_price(&request("4000.01")).unwrap_err(),
        ["/design/transmission/security/amount"]
    );
}

#[test]
fn all_faults_come_at_once() {
    let items = json!([
        work("extension", "-1", json!({})),
        reinforce("hv_network", "10000000000.01", json!({"section": "nowhere"})),
    ]);
    assert_eq!(
        try_price(&job(items, json!({"connection": {"import_kva": 0}}))).unwrap_err(),
        [
            "/connection/import_kva",
            "/design/minimum_scheme/items/0/cost",
            "/design/minimum_scheme/items/1/cost",
            "/design/minimum_scheme/items/1/section",
        ]
    );
}
