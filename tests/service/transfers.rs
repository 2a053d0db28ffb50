//! What passes to a new applicant with a quote, and what does not.

use crate::harness::*;

fn transfer(app: &App, quote: &Value, name: &str) -> Value {
    let organisation = name.to_lowercase();
    let applicant = json!({"name": name, "email": format!("{organisation}@example.com")});
    let request = json!({"applicant": applicant, "organisation": organisation, "reason": "Sold"});
    app.act(quote, "transfer", request).ok()
}

#[test]
fn the_open_invoices_of_both_linked_offers_pass_to_the_buyer() {
    let app = App::start();
    let job = generator(json!({"organisation": "seller", "design": scheme("9000")}));
    let first = app.apply(job.clone());
    let second = app.apply(with(job, json!({"kind": "poc_offer", "linked_to": first["id"]})));
    let open = || app.list("/invoices?status=open");
    let before = open();
    assert_eq!(each(&before, "quote_id"), [&first["id"], &second["id"]]);

    transfer(&app, &second, "Buyer");
    let after = open();
    assert_eq!(each(&after, "organisation"), ["buyer"; 2]);
    assert_eq!(each(&after, "outstanding"), each(&before, "outstanding"));
}
