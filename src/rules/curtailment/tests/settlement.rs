use jiff::civil::{Date, date};

use super::*;
use crate::values::{Money, QuoteId};

/// 2,000 kVA of curtailable import with a limit of 10 hours, energised in the first Quarter of 2025.
fn curtailed() -> CurtailedConnection {
    let study = json!({"direction": "import", "new": {"kva": 2000}, "assets": []});
    let terms = parse(&json!({
        "end_date": "2027-12-31",
        "import": {"maximum_kva": 3000, "non_curtailable_kva": 1000, "curtailable_kva": 2000, "limit_hours": 10, "study": study},
        "firm_alternative": {"net": 0, "vat": 0, "gross": 0},
        "reinforcement_cost": 0,
        "particulars": {},
    }));
    CurtailedConnection { energised_on: Some(date(2025, 2, 1)), ..CurtailedConnection::new(terms) }
}

fn admit(requests: &[Value]) -> Result<Vec<Instruction>, Vec<String>> {
    let numbered: Vec<_> =
        requests.iter().zip(0..).map(|(one, at)| (format!("/{at}"), parse(one))).collect();
    curtailed().admit(QuoteId::generate(), &[], &numbered).map_err(pointers)
}

fn curtail(start: &str, end: &str, kva: u32) -> Value {
    json!({"start": start, "end": end, "kva": kva})
}

/// The Quarter's hours, the rolling hours and the payment, at £300 for each MVAh.
fn report(requests: &[Value], day: Date) -> Value {
    let periods = [date(2024, 10, 1), date(2025, 4, 1), date(2025, 10, 1)]
        .map(|day| (day, [Some(Money(300.into())); 2]));
    let prices = Prices { periods: &periods.into(), reinforcement: None };
    let side = &json!(curtailed().report(Quarter::of(day), &admit(requests).unwrap(), &prices))["directions"]
        [0];
    json!([side["quarter_hours"], side["rolling_hours"], side["payment"]])
}

#[test]
fn an_instruction_is_split_at_midnight_in_london() {
    // Four hours at half the capacity, of which one is in June.
    let across = [curtail("2025-06-30T23:00+01:00", "2025-07-01T03:00+01:00", 1000)];
    assert_eq!(report(&across, date(2025, 6, 1)), json!(["0.50", "0.50", "0.00"]));
    assert_eq!(report(&across, date(2025, 7, 1)), json!(["1.50", "2.00", "0.00"]));
}

#[test]
fn the_excess_is_paid_for_in_the_fourth_quarter_only() {
    // The day on which the clocks go back has 25 hours: 15 over, at 2 MVA and £300.
    let long_day = [curtail("2025-10-26T00:00+01:00", "2025-10-27T00:00Z", 2000)];
    assert_eq!(report(&long_day, date(2025, 12, 1)), json!(["25.00", "25.00", "9000.00"]));
    assert_eq!(report(&long_day, date(2026, 1, 1)), json!(["0.00", "25.00", "0.00"]));
    assert_eq!(report(&long_day, date(2026, 12, 1)), json!(["0.00", "0.00", "0.00"]));
}

#[test]
fn interruptions_and_transmission_constraints_do_not_count() {
    for cause in ["interruption", "transmission_constraint"] {
        let outage =
            with(curtail("2025-11-01T00:00Z", "2025-11-03T00:00Z", 2000), json!({"cause": cause}));
        assert_eq!(report(&[outage], date(2025, 12, 1)), json!(["0.00", "0.00", "0.00"]));
    }
}

#[test]
fn overlaps_and_too_much_are_refused() {
    let first = curtail("2025-03-01T10:00Z", "2025-03-01T12:00Z", 2000);
    let then = |start, kva| {
        admit(&[first.clone(), curtail(start, "2025-03-01T13:00Z", kva)]).map(|new| new.len())
    };
    assert_eq!(then("2025-03-01T12:00Z", 2000), Ok(2));
    assert_eq!(then("2025-03-01T11:59Z", 2000).unwrap_err(), ["/1/start"]);
    assert_eq!(then("2025-03-01T12:00Z", 2001).unwrap_err(), ["/1/kva"]);
}

#[test]
fn a_warning_comes_before_the_limit_is_passed() {
    let exceeded = |end| {
        let given = admit(&[curtail("2025-12-01T00:00Z", end, 2000)]).unwrap();
        curtailed().warnings(&given, date(2025, 12, 2)).first().map(|warning| warning.exceeded)
    };
    assert_eq!(
        ["2025-12-01T08:00Z", "2025-12-01T09:00Z", "2025-12-01T11:00Z"].map(exceeded),
        [None, Some(false), Some(true)]
    );
}
