//! Two steps that each fit, and do not fit together, taken at the same moment on two replicas.

use crate::harness::*;

const ROUNDS: usize = 8;

/// Makes two quotes ready on a fresh feeder of 1,000 kVA, and races a step that takes 600 for each.
fn race(ready: impl Fn(&Client, &str) -> Value, step: impl Fn(&Client, &Value) -> Reply + Sync) {
    let app = App::start();
    let other = app.replica();
    let replicas: [&Client; 2] = [&app, &other];
    for round in 0..ROUNDS {
        let feeder = format!("feeder-{round}");
        app.put_asset(&feeder, 1000, json!({})).ok();
        let quotes = [ready(&app, &feeder), ready(&app, &feeder)];
        let mut statuses = at_once(2, |side| step(replicas[side], &quotes[side]).status);
        statuses.sort_unstable();
        assert!(statuses[0] < 300 && statuses[1] == 409, "round {round}: {statuses:?}");
        let queue = app.get(&format!("/assets/{feeder}/queue")).ok();
        assert_eq!(queue["overcommitted"], json!([]));
    }
}

#[test]
fn only_one_of_two_larger_revisions_is_accepted() {
    let revised = |app: &Client, feeder: &str| {
        let quote = app.sign_and_pay(&app.apply(claim(feeder, 100, json!({}))));
        let larger = claim(feeder, 600, json!({}));
        let change = json!({"connection": larger["connection"], "design": larger["design"]});
        app.act(&quote, "changes", change).ok()
    };
    race(revised, Client::sign);
}

#[test]
fn only_one_of_two_cancelled_contracts_is_reinstated() {
    let cancelled = |app: &Client, feeder: &str| {
        app.cancel(&app.sign_and_pay(&app.apply(claim(feeder, 600, json!({})))))
    };
    race(cancelled, |app, quote| app.mend(quote, "reinstate"));
}

#[test]
fn only_one_of_two_lapsed_offers_is_revived_by_a_late_payment() {
    let today = std::cell::Cell::new(jiff::civil::date(2026, 3, 2));
    let lapsed = |app: &Client, feeder: &str| {
        let mut quote = app.sign(&app.apply(claim(feeder, 600, json!({})))).ok();
        quote["paid_on"] = json!(today.get());
        today.set(today.get().saturating_add(jiff::Span::new().days(91)));
        app.set_clock(&format!("{}T10:00:00Z", today.get()));
        assert_eq!(app.status(&quote), "expired");
        quote
    };
    race(lapsed, |app, quote| {
        let invoice = &quote["invoices"][0];
        let payment = json!({"amount": invoice["gross"], "received_on": quote["paid_on"]});
        app.post(&invoice_path(invoice, "/payments"), payment)
    });
}
