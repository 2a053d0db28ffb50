use super::*;
use crate::values::{Direction, Kva, Money};

fn trade(source: &str, price: u32, mw: u32) -> Value {
    json!({"direction": "import", "source": source, "price_per_mwh": price, "mw": mw, "delivery_year": 2024})
}

fn statement(changes: Value) -> Value {
    outcome(
        parse::<PriceRequest>(&with(json!({"period_start": "2025-04-01"}), changes)).statement(),
    )
    .unwrap()
}

#[test]
fn contracts_come_before_tenders_and_export_falls_back_to_import() {
    // 380 × 1.2 ÷ 0.95.
    let both = statement(json!({"data": [trade("contract", 380, 1), trade("tender", 950, 1)]}));
    assert_eq!(
        [&both["import"]["exceeded_per_mvah"], &both["export"]["exceeded_per_mvah"]],
        ["480.00"; 2]
    );

    let stale = with(trade("contract", 380, 1), json!({"delivery_year": 2022}));
    let tendered = statement(json!({"data": [stale, trade("tender", 950, 1)]}));
    assert_eq!(tendered["import"]["exceeded_per_mvah"], "1200.00");
}

#[test]
fn an_outlier_must_meet_all_three_conditions() {
    let highest = |price, mw| {
        let data =
            [vec![trade("contract", 100, 10); 19], vec![trade("contract", price, mw)]].concat();
        statement(json!({"data": data}))["import"]["market_per_mwh"].clone()
    };
    assert_eq!(highest(121, 9), "100.00");
    // Exactly 20% above the next, and then exactly 5% of the volume.
    assert_eq!(highest(120, 9), "120.00");
    assert_eq!(highest(121, 10), "121.00");
}

#[test]
fn an_idno_takes_its_hosts_prices() {
    let host = json!({"name": "Host", "import_per_mvah": 500, "export_per_mvah": 0});
    let prices = statement(json!({"host": host}));
    assert_eq!(
        json!([prices["import"]["exceeded_per_mvah"], prices["export"]["exceeded_per_mvah"]]),
        json!(["500.00", null])
    );
}

#[test]
fn with_no_market_the_cost_of_reinforcement_sets_the_price() {
    // £876,000 for 2 MVA, repaid in a year at 10%, is £55 an hour for each MVA. Then × 1.5 × 1.2.
    let pricing =
        parse(&json!({"annuity_percent": 10, "annuity_years": 1, "pseudo_load_coefficient": 1.5}));
    let day = jiff::civil::date(2025, 4, 1);
    let prices = Prices { periods: &[(day, [None, None])].into(), reinforcement: Some(pricing) };
    assert_eq!(
        prices.on(day, Direction::Import, Money(876_000.into()), Kva(2000.into())),
        Some(Money(99.into()))
    );
}

#[test]
fn a_file_of_trades_counts_each_contract_once() {
    let file = "Ref,Start,Price,Size [kW],Technology\nA,2024-11-04,380,1500,EV\nA,2024-11-04,380,1500,Battery\nB,2024-11-04,0,900,EV\n";
    let query = "period_start=2025-04-01&delivery_start=Start&contract_price=Price&contract_capacity=Size [kW]&contract_key=Ref";
    let (table, options): (_, FlexibilityOptions) =
        TableOptions::from_query(query, flexibility::COLUMNS).unwrap();
    let request = options.read(file.as_bytes(), table).unwrap().0;
    assert_eq!(crate::testing::each(&json!(request.data), "mw"), ["1.5"]);
}
