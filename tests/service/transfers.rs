//! What passes to a new applicant with a quote, and what does not.

use crate::documents::words;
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

/// An accepted quote. Every detail of its applicant and their agent has the word "private" in it.
fn sellers_quote(app: &App) -> (Client, Value) {
    let key = json!({"role": "portal", "organisation": "seller", "name": "Private Person"});
    let seller = app.with_key(text(&app.post("/keys", key).ok()["key"]));
    let quote = seller.apply(generator(json!({
        "applicant": {"name": "Private", "email": "private@example.com", "phone": "Private phone", "address": "Private House"},
        "agent": {"name": "Private Agent", "email": "private.agent@example.com", "authority": "Private letter"},
    })));
    seller.once("file").send("POST", &path(&quote, "/files?name=private.txt"), "Private plan").ok();
    seller.act(&quote, "changes", json!({"information": "Private circumstances"})).ok();
    app.put(&path(&quote, "/design"), scheme("9000")).ok();
    seller.act(&quote, "accept", json!({"signed_by": "Private Director"})).ok();
    (seller, app.pay_all(&quote))
}

/// Every address that shows some of the applicant's details.
fn paths_with_details(app: &App, quote: &Value) -> Vec<String> {
    let payment = app.list(&invoice_path(&quote["invoices"][0], "/payments"))[0].take();
    let of_quote = ["", "/offers", "/events", "/offer.pdf", "/notices/expenses/notice.pdf"];
    let mut paths = Vec::from(of_quote.map(|rest| path(quote, rest)));
    paths.extend(["", "/invoice.pdf"].map(|rest| invoice_path(&quote["invoices"][0], rest)));
    paths.extend(["/quotes".into(), format!("/payments/{}/receipt.pdf", text(&payment["id"]))]);
    paths
}

#[track_caller]
fn shows_details(client: &Client, path: &str) -> bool {
    let reply = client.get(path);
    let text = if path.ends_with(".pdf") { words(reply) } else { reply.ok().to_string() };
    text.to_lowercase().contains("private")
}

fn file_path(quote: &Value) -> String {
    path(quote, &format!("/files/{}", text(&quote["files"][0]["id"])))
}

#[test]
fn a_buyer_reads_the_job_and_none_of_the_sellers_details() {
    let app = App::start();
    let ((seller, quote), buyer) = (sellers_quote(&app), app.as_role("portal", "buyer"));
    let paths = paths_with_details(&app, &quote);
    app.set_clock("2026-03-03T10:00:00Z");
    transfer(&app, &quote, "Buyer");
    for path in &paths {
        assert!(shows_details(&app, path), "staff cannot read {path}");
        assert!(!shows_details(&buyer, path), "the buyer reads too much of {path}");
    }
    buyer.get(&file_path(&quote)).problem(404);
    assert_eq!(app.get(&file_path(&quote)).text(), "Private plan");
    assert!(shows_details(&seller, &invoice_path(&quote["invoices"][0], "/invoice.pdf")));

    // The sandbox's clock has not moved since the transfer, and this file is still the buyer's own.
    let own = buyer.send("POST", &path(&quote, "/files?name=own.txt"), "Own plan").ok();
    assert_eq!(buyer.get(&file_path(&own)).text(), "Own plan");
    assert_eq!(own["offer"]["charge"], quote["offer"]["charge"]);
    assert_eq!(own["signature"]["signed_by"], "(withheld)");
    let refunded = buyer.cancel(&quote);
    assert!(!refunded.to_string().to_lowercase().contains("private"), "{refunded}");
}

#[test]
fn the_sellers_details_are_withheld_after_a_transfer_by_the_last_release() {
    let app = App::start();
    let ((_, quote), buyer) = (sellers_quote(&app), app.as_role("portal", "buyer"));
    let paths = paths_with_details(&app, &quote);
    transfer(&app, &quote, "Buyer");
    store_as_the_last_release_did(&app);
    for path in &paths {
        assert!(!shows_details(&buyer, path), "{path}");
    }
}

fn store_as_the_last_release_did(app: &App) {
    app.database.sql(
        "UPDATE quotes SET state = (state::jsonb #- '{former_addressees,0,email}' #- '{former_addressees,0,is_present_applicant}')::json",
    );
}

#[test]
fn nothing_is_withheld_from_the_same_applicant_in_another_organisation_or_back_again() {
    let app = App::start();
    let ((_, quote), moved) = (sellers_quote(&app), app.as_role("portal", "private"));
    app.act(&quote, "transfer", json!({"organisation": "private", "reason": "A new portal"})).ok();
    assert_eq!(moved.read(&quote)["offer"], quote["offer"]);
    transfer(&app, &quote, "Mistake");
    transfer(&app, &quote, "Private");
    let back = moved.read(&quote);
    for part in ["offer", "files", "signature", "invoices"] {
        assert_eq!(back[part], quote[part], "{part}");
    }
}

#[test]
fn a_buyer_who_takes_the_sellers_name_still_cannot_read_their_files() {
    let app = App::start();
    let quote = app.apply(factory(900, json!({})));
    let filed = app.send("POST", &path(&quote, "/files?name=plan.txt"), "A plan").ok();
    transfer(&app, &quote, "Buyer");
    let buyer = app.as_role("portal", "buyer");
    let renamed = buyer.act(&quote, "changes", json!({"applicant": quote["applicant"]})).ok();
    assert_eq!(renamed["applicant"], quote["applicant"]);
    buyer.get(&file_path(&filed)).problem(404);
}

fn erase(app: &App, email: &str) -> Reply {
    app.post("/erasures", json!({"email": email}))
}

/// Says whether the database has this word outside invoices and keys, which keep their names.
fn is_stored(app: &App, word: &str) -> bool {
    let kept = ["--exclude-table=invoices", "--exclude-table=keys"];
    run(app.database.tool("pg_dump").arg("--data-only").args(kept)).to_lowercase().contains(word)
}

#[test]
fn a_seller_and_their_agent_are_erased_while_the_buyers_job_goes_on() {
    for is_from_last_release in [false, true] {
        let app = App::start();
        let ((_, quote), buyer) = (sellers_quote(&app), app.as_role("portal", "buyer"));
        app.act(&quote, "notes", json!({"text": "Ring Private first"})).ok();
        assert!(shows_details(&app, &path(&quote, "/offer.pdf")));
        transfer(&app, &quote, "Buyer");
        if is_from_last_release {
            store_as_the_last_release_did(&app);
        }
        app.set_clock("2026-03-03T10:00:00Z");
        app.act(&quote, "notes", json!({"text": "The buyer is keen"})).ok();
        let own = buyer.send("POST", &path(&quote, "/files?name=own.txt"), "Own plan").ok();

        for email in ["Private@example.com", "private.agent@example.com"] {
            assert!(is_stored(&app, "private"));
            assert_eq!(erase(&app, email).ok()["references"], json!([quote["reference"]]));
            assert_eq!(erase(&app, email).ok()["references"], json!([]));
        }
        assert!(!is_stored(&app, "private"));
        assert_eq!(app.database.sql("SELECT count(*) FROM files"), "1");
        assert!(!shows_details(&app, &path(&quote, "/offer.pdf")));

        assert_eq!(buyer.read(&quote), own);
        assert_eq!(each(&app.list(&path(&quote, "/notes")), "text"), ["The buyer is keen"]);
        erase(&app, "buyer@example.com").conflicts("still live");
        assert_eq!(app.act(&quote, "energise", json!({})).ok()["status"], "energised");
    }
}

#[test]
fn a_seller_is_not_erased_while_they_are_owed_money() {
    let app = App::start();
    let (_, quote) = sellers_quote(&app);
    transfer(&app, &quote, "Buyer");
    let invoice = &quote["invoices"][0];
    app.post(&invoice_path(invoice, "/credit-notes"), json!({"reason": "Goodwill", "net": 10}))
        .ok();
    erase(&app, "private@example.com").conflicts("money to settle");
    app.post(&invoice_path(invoice, "/refunds"), json!({"amount": 12})).ok();
    erase(&app, "private@example.com").ok();
}

#[test]
fn of_several_former_applicants_only_the_one_who_asks_is_erased() {
    let app = App::start();
    let quote = app.apply(factory(900, json!({})));
    for name in ["Earlier", "Private", "Later"] {
        transfer(&app, &quote, name);
        app.send("POST", &path(&quote, &format!("/files?name={name}.txt")), "A plan").ok();
    }
    erase(&app, "private@example.com").ok();
    assert_eq!(each(&app.read(&quote)["files"], "name"), ["Earlier.txt", "Later.txt"]);
    assert!(!is_stored(&app, "private@") && is_stored(&app, "earlier@"));
}

#[test]
fn an_email_address_that_was_corrected_is_erased_from_the_offer_that_had_it() {
    let app = App::start();
    let quote = app.apply(home(json!({"applicant": {"email": "private@example.com"}})));
    let corrected = with(quote["applicant"].clone(), json!({"email": "right@example.com"}));
    let revised = app.act(&quote, "changes", json!({"applicant": corrected})).ok();
    erase(&app, "private@example.com").ok();
    assert!(!is_stored(&app, "private@"));
    assert_eq!(app.read(&quote), revised);
}

#[test]
fn the_console_withholds_the_sellers_details_too() {
    let app = App::start();
    let (_, quote) = sellers_quote(&app);
    transfer(&app, &quote, "Buyer");
    let key = app.post("/keys", json!({"role": "portal", "organisation": "buyer"})).ok();
    let browser = Client::new(&app.address);
    let signed_in = browser.send("POST", "/console/sign-in", format!("key={}", text(&key["key"])));
    let cookie = signed_in.header("set-cookie").split(';').next().unwrap();
    for page in [path(&quote, ""), invoice_path(&quote["invoices"][0], "")] {
        let page = browser.with_header("cookie", cookie).get(&format!("/console{page}")).text();
        assert!(page.contains("(withheld)") && !page.to_lowercase().contains("private"), "{page}");
    }
}
