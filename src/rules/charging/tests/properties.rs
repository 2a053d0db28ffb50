use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::testing::{money, seeded};
use crate::values::Money;

fn items() -> impl Strategy<Value = Vec<Value>> {
    let levels =
        select(&[None, Some("hv_network"), Some("ehv_hv_substation"), Some("ehv_network")]);
    let item =
        (levels, 0..1_000_000_000_u64, any::<bool>()).prop_map(|(level, pence, contestable)| {
            let (cost, flag) = (format!("{pence}e-2"), json!({"contestable": contestable}));
            match level {
                Some(level) => reinforce(level, &cost, flag),
                None => work("extension", &cost, flag),
            }
        });
    prop::collection::vec(item, 1..8)
}

fn circumstances() -> impl Strategy<Value = Value> {
    let kinds = select(&["demand", "generation", "storage", "mixed"]);
    let dates = select(&["2023-03-31", "2023-04-01"]);
    (select(&["illustrative", "sample"]), dates, kinds, 1..20_000, select(&["lv", "hv"])).prop_map(
        |(statement, date, kind, kva, poc)| {
            json!({
                "statement": statement,
                "application_date": date,
                "connection": {"kind": kind, "import_kva": kva, "export_kva": kva},
                "design": {"poc_voltage": poc},
            })
        },
    )
}

fn paid(charge: &Value, counts: impl Fn(&Value) -> bool) -> Money {
    let lines = charge["lines"].as_array().unwrap().iter();
    lines.filter(|line| counts(line)).map(|line| money(&line["customer_pays"])).sum()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn lines_sum_to_totals(items in items(), changes in circumstances()) {
        let charge = price(&job(items.into(), changes));
        prop_assert_eq!(paid(&charge, |_| true), money(&charge["all_works"]["net"]));

        let kept = paid(&charge, |line| line["contestable"] == false && line["kind"] != "assessment_and_design");
        let extras = each(&charge["non_contestable_extras"], "customer_pays").into_iter().map(money).sum();
        prop_assert_eq!(kept + extras, money(&charge["non_contestable_only"]["net"]));
        for totals in [&charge["all_works"], &charge["non_contestable_only"]] {
            prop_assert_eq!(money(&totals["net"]) + money(&totals["vat"]), money(&totals["gross"]));
        }
    }

    /// Each line is rounded by itself, which may add half a penny.
    #[test]
    fn nobody_pays_more_than_the_work_costs(items in items(), changes in circumstances()) {
        let rounding = Money(rust_decimal::Decimal::new(5 * items.len() as i64, 3));
        let charge = price(&job(items.into(), changes));
        let for_work = paid(&charge, |line| line["kind"] == "work" || line["kind"] == "high_cost_excess");
        prop_assert!(for_work <= money(&charge["scheme_cost"]) + rounding);
    }

    #[test]
    fn an_operators_enhancement_never_raises_the_charge(items in items(), other in items(), changes in circumstances()) {
        let plain = job(items.into(), changes);
        let scheme = with(plain["design"]["minimum_scheme"].clone(), json!({"requested_by": "operator", "items": other}));
        let enhanced = with(plain.clone(), json!({"design": {"enhanced_scheme": scheme}}));
        prop_assert!(money(&price(&enhanced)["all_works"]["net"]) <= money(&price(&plain)["all_works"]["net"]));
    }

    #[test]
    fn item_order_changes_nothing(
        (items, shuffled) in items().prop_flat_map(|items| (Just(items.clone()), Just(items).prop_shuffle())),
        changes in circumstances(),
    ) {
        let [one, other] = [items, shuffled].map(|items| price(&job(items.into(), changes.clone())));
        prop_assert_eq!(&one["all_works"], &other["all_works"]);
        prop_assert_eq!(&one["non_contestable_only"], &other["non_contestable_only"]);
    }
}
