use jiff::civil::date;
use proptest::prelude::*;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::*;
use crate::rules::rpi::Rpi;
use crate::testing::{TODAY, each, money, outcome, parse, seeded, with};
use crate::values::{Money, Number};

fn try_years(rpi: &Rpi, changes: Value) -> Result<Value, Vec<String>> {
    let site = json!({"gav": "3000000", "commissioned_on": "2019-04-01", "years": 2});
    let request: AnnualChargesRequest = parse(&with(site, changes));
    outcome(request.schedule(&TransmissionStatements::shipped(), rpi, TODAY))
        .map(|schedule| schedule["years"].clone())
}

fn years(changes: Value) -> Value {
    try_years(&Rpi::default(), changes).unwrap()
}

fn priced<T: Calculation + DeserializeOwned>(request: Value) -> Result<Value, Vec<String>> {
    outcome(parse::<T>(&request).price(&TransmissionStatements::shipped(), TODAY))
}

fn net<T: Calculation + DeserializeOwned>(request: Value) -> Value {
    priced::<T>(request).unwrap()["net"].clone()
}

fn sum(values: Vec<&Value>) -> Money {
    values.into_iter().map(money).sum()
}

#[test]
fn the_shipped_statement_is_sound() {
    assert_eq!(TransmissionStatements::shipped().0[0].figures.faults().finish(), Ok(()));
}

#[test]
fn three_million_pounds_in_its_first_two_years() {
    // £75,000, 6.65% of a NAV of £2,962,500, £15,000 and £45,000. Then the NAV is £2,887,500.
    assert_eq!(each(&years(json!({})), "total"), ["332006.25", "327018.75"]);
    // Indexed by 10%, the second year is a tenth more.
    assert_eq!(years(json!({"rpi_percent": 10}))[1]["total"], "359720.63");
}

#[test]
fn a_part_first_year_is_charged_by_its_days() {
    // 183 of 366 days, over six months.
    let first = &years(json!({"commissioned_on": "2019-10-01"}))[0];
    assert_eq!(first["total"], "166003.13");
    assert_eq!([&first["months"][5], &first["months"][6]], ["0.00", "27667.19"]);
}

#[test]
fn assets_have_their_own_lives_and_only_upkeep_follows() {
    let meter = json!({"description": "Meter", "gav": "10000", "metering_electronics": true});
    let schedule = years(json!({"gav": null, "assets": [meter.clone()], "years": 11}));
    assert_eq!([&schedule[9]["depreciation"], &schedule[10]["total"]], ["1000.00", "200.00"]);

    let long = json!({"gav": null, "assets": [with(meter, json!({"life_years": 41}))]});
    assert_eq!(try_years(&Rpi::default(), long).unwrap_err(), ["/assets/0/life_years"]);
}

#[test]
fn an_early_replacement_is_charged_once_the_old_life_ends() {
    let replacement = json!({"on": "2021-04-01", "gav": "8000"});
    let asset = json!({"description": "Bay", "gav": "4000", "life_years": 4, "early_replacement": replacement});
    let schedule = years(json!({"gav": null, "assets": [asset], "years": 5}));
    // The new asset is then two years old: 8,000 × 1.5 ÷ 4.
    assert_eq!(each(&schedule, "nav"), ["3500.00", "2500.00", "1500.00", "500.00", "3000.00"]);
}

#[test]
fn actual_rpi_is_may_to_october_over_the_year_before() {
    let mut rpi = Rpi::default();
    let request = json!({"actual_rpi": true});
    assert_eq!(try_years(&rpi, request.clone()).unwrap_err(), ["/rpi_percent"]);
    for (year, index) in [(2018, 200), (2019, 206)] {
        rpi.0.extend((5..=10).map(|month| (date(year, month, 1), Number(index.into()))));
    }
    assert_eq!(try_years(&rpi, request).unwrap()[1]["gav"], "3090000.00");
}

#[test]
fn contributions_reduce_the_capital_charges_in_proportion() {
    // Half of £272,006.25, and £60,000.
    let half = json!({"payment_option": "partial_contribution", "contribution": "1500000"});
    assert_eq!(years(half)[0]["total"], "196003.13");

    let later = |changes| {
        let paid =
            json!({"charging_year": 2020, "notified_on": "2019-10-01", "paid_on": "2020-02-16"});
        try_years(&Rpi::default(), json!({"later_contributions": [with(paid, changes)]}))
    };
    assert_eq!(later(json!({})).unwrap()[1]["total"], "60000.00");
    // A tenth of the NAV of £2,925,000 is the least.
    assert_eq!(later(json!({"amount": "292500"})).unwrap()[1]["depreciation"], "67500.00");
    for (field, value) in
        [("amount", "292499.99"), ("notified_on", "2019-10-02"), ("paid_on", "2020-02-17")]
    {
        assert_eq!(
            later(json!({field: value})).unwrap_err(),
            [format!("/later_contributions/0/{field}")]
        );
    }
}

#[test]
fn a_contribution_after_a_part_year_meets_all_that_is_left() {
    let paid = json!({"charging_year": 2021, "notified_on": "2020-01-01", "paid_on": "2020-01-01"});
    let schedule =
        years(json!({"commissioned_on": "2020-03-01", "years": 42, "later_contributions": [paid]}));
    assert_eq!(
        sum(each(&schedule, "depreciation")) + sum(each(&schedule, "contribution")),
        Money(3_000_000.into())
    );
}

#[test]
fn fees_at_the_edge_of_every_band() {
    for (role, application, expected) in [
        // 26,000 + 99 × 189; 41,000 + 100 × 92; 41,000 + 1,320 × 92; 119,000 + 1,321 × 40.
        ("host", "new_entry", [44711, 50200, 162440, 171840]),
        ("host", "tec_increase", [44711, 50200, 162440, 171840]),
        ("host", "new_exit", [25000, 50000, 50000, 50000]),
        ("host", "modify_entry", [19500, 30750, 30750, 89250]),
        ("host", "modify_exit", [9000, 18000, 18000, 18000]),
        ("host", "modify_offshore", [19500, 30750, 30750, 89250]),
        ("host", "embedded_tec_increase", [5200, 8200, 8200, 23800]),
        ("host", "modify_embedded_generation", [39000, 61500, 61500, 178500]),
        // 7,000 + 99 × 49; 11,000 + 100 × 23; 11,000 + 1,320 × 23; 31,000 + 1,321 × 9.
        ("affected", "new_entry", [11851, 13300, 41360, 42889]),
        ("affected", "tec_increase", [11851, 13300, 41360, 42889]),
        ("affected", "new_exit", [12500, 25000, 25000, 25000]),
        ("affected", "modify_entry", [5250, 8250, 8250, 23250]),
        ("affected", "modify_exit", [9000, 18000, 18000, 18000]),
        ("affected", "modify_offshore", [5250, 8250, 8250, 23250]),
        ("affected", "embedded_generation", [2100, 3300, 3300, 9300]),
        ("affected", "embedded_tec_increase", [1400, 2200, 2200, 6200]),
        ("affected", "modify_embedded_generation", [10500, 16500, 16500, 46500]),
    ] {
        let fee = |mw| {
            net::<ApplicationFeeRequest>(
                json!({"role": role, "application": application, "mw": mw}),
            )
        };
        assert_eq!(
            [99, 100, 1320, 1321].map(fee),
            expected.map(|fee| format!("{fee}.00")),
            "{role} {application}"
        );
    }
}

#[test]
fn a_doubtful_fee_says_so_and_a_lost_one_is_refused() {
    let fee = |changes| priced::<ApplicationFeeRequest>(with(json!({"role": "host"}), changes));
    let progression = fee(json!({"application": "project_progression"})).unwrap();
    assert_eq!([&progression["net"], &progression["gross"]], ["4500.00", "5400.00"]);
    assert!(progression["warnings"][0].as_str().unwrap().contains("contradicts"));
    assert_eq!(fee(json!({"application": "new_offshore", "sites": 2})).unwrap()["net"], "70000.00");
    assert_eq!(
        fee(json!({"application": "embedded_generation", "mw": 5})).unwrap_err(),
        ["/application"]
    );
}

#[test]
fn advances_and_prices_are_reconciled() {
    // 30 days at £695 and £1,200, against £26,000.
    let labour = json!([{"grade": "senior_engineer", "days": 30}]);
    let fee = json!({"work": "variable_fee", "advance": 26000, "labour": labour, "expenses": 1200});
    assert_eq!(net::<ReconciliationRequest>(fee), "-3950.00");

    let refund = json!({"application_fee": 35450, "external_costs": 4000});
    assert_eq!(net::<FeeRefundRequest>(refund.clone()), "0.00");
    assert_eq!(
        net::<FeeRefundRequest>(with(refund, json!({"commissioned_on": "2024-06-01"}))),
        "-31450.00"
    );

    let price = |changes| {
        net::<PriceAgreementRequest>(with(
            json!({"estimate": 1000, "outturn": 1200, "paid": 1000}),
            changes,
        ))
    };
    assert_eq!(price(json!({"basis": "outturn"})), "200.00");
    assert_eq!(price(json!({"basis": "fixed", "risk_margin_percent": 5})), "50.00");

    // £1,328,000, and half a kilometre at £1,129,000.
    let assets = json!([{"asset": "double_busbar_bay_132kv", "quantity": 1}, {"asset": "transformer_cable_132kv", "quantity": 0.5}]);
    assert_eq!(net::<IndicativeGavRequest>(json!({"assets": assets})), "1892500.00");
}

#[test]
fn one_off_works_earn_a_return_and_write_offs_do_not() {
    let item = |kind| json!({"kind": kind, "description": "Work", "cost": 1000});
    let items = ["abortive", "write_off", "outage"].map(item);
    assert_eq!(net::<OneOffRequest>(json!({"items": items, "return_percent": 10})), "3100.00");
}

#[test]
fn termination_and_reuse() {
    // The tenth year: £75,000, 6.65% of £2,287,500, a closing NAV of £2,250,000, and removal.
    assert_eq!(
        net::<TerminationRequest>(json!({"gav": 3000000, "age": 9, "removal": 80000})),
        "2557118.75"
    );
    let reuse =
        json!({"termination_amount": 2250000, "nav_on_reuse": 2000000, "storage_costs": 15000});
    assert_eq!(net::<ReuseRequest>(reuse), "-1985000.00");
}

#[test]
fn the_general_system_charge_is_allowed_revenue_less_site_charges() {
    let request = json!({"base_revenue": 1000, "pass_through": -50, "correction": 100, "site_specific_charges": 30});
    let revenue = outcome(parse::<RevenueRequest>(&request).revenue()).unwrap();
    assert_eq!(
        [&revenue["allowed_revenue"], &revenue["general_system_charge"]],
        ["850.00", "820.00"]
    );
}

fn sites() -> impl Strategy<Value = Value> {
    (1..100_000_000_000_u64, 1..=40, 1..=12_i8, 1..=28_i8).prop_map(|(pence, life, month, day)| {
        let asset = json!({"description": "Bay", "gav": format!("{pence}e-2"), "life_years": life});
        json!({"gav": null, "assets": [asset], "commissioned_on": date(2020, month, day), "years": 42})
    })
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn depreciation_sums_to_the_gav_and_months_to_the_year(site in sites()) {
        let schedule = years(site);
        prop_assert_eq!(sum(each(&schedule, "depreciation")), money(&schedule[0]["gav"]));
        for year in schedule.as_array().unwrap() {
            prop_assert_eq!(sum(year["months"].as_array().unwrap().iter().collect()), money(&year["total"]));
        }
    }

    #[test]
    fn a_full_contribution_leaves_only_upkeep(site in sites()) {
        let schedule = years(with(site, json!({"payment_option": "full_contribution", "rpi_percent": 3})));
        for year in schedule.as_array().unwrap() {
            prop_assert_eq!(money(&year["total"]), sum(vec![&year["maintenance"], &year["running_cost"]]));
        }
    }
}
