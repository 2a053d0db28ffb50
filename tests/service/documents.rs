use crate::harness::*;

/// The text of a PDF, with each run of white space as one space.
fn words(reply: Reply) -> String {
    assert_eq!(reply.header("content-type"), "application/pdf", "{}", reply.text());
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, reply.bytes).unwrap();
    let extracted =
        run(std::process::Command::new("pdftotext").arg("-layout").arg(file.path()).arg("-"));
    extracted.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_says(reply: Reply, phrases: &[&str]) {
    let words = words(reply);
    for phrase in phrases {
        assert!(words.contains(phrase), "no `{phrase}` in: {words}");
    }
}

#[test]
fn an_offer_explains_its_price_and_prints_names_as_typed() {
    let app = App::start();
    let names = ["Tŷ Gwyn Cyf, Mòr-Bhùth, Łódź Żółć", "#panic() *a* $b$ <c> \\d -- 'e'"];
    let examples: Value =
        serde_json::from_str(include_str!("../../src/api/examples.json")).unwrap();
    let quote = app.apply(generator(json!({
        "applicant": {"name": names[0], "address": names[1]},
        "connection": {"export_kva": 650},
        "design": examples["PUT /quotes/{id}/design"],
    })));
    let letter = || app.get(&path(&quote, "/offer.pdf"));
    assert_says(letter(), &names);
    assert_says(
        letter(),
        &[
            "Connection Offer",
            "Sample Networks",
            "This is not a real document",
            "£61,620.00",
            "650 kVA of the 8,000 kVA",
            "(Schedule 22, 1.25)",
            "VAT at 20%",
            "31 May 2026",
            "How to accept",
        ],
    );

    let first = letter().bytes;
    app.load_statement(json!({"operator": "Another name"}));
    app.cancel(&quote);
    assert!(app.replica().get(&path(&quote, "/offer.pdf")).bytes == first);
}

#[test]
fn a_long_scheme_repeats_its_headings_on_each_page() {
    let app = App::start();
    let item = |number| json!({"description": format!("Span {number}."), "work": "extension", "cost": 10, "contestable": false});
    let design = json!({"poc_voltage": "hv", "minimum_scheme": {"items": (1..=50).map(item).collect::<Vec<_>>()}});
    let words =
        words(app.get(&path(&app.apply(factory(900, json!({"design": design}))), "/offer.pdf")));
    assert!((1..=50).all(|number| words.contains(&format!("Span {number}. £10.00 £10.00"))));
    assert!(words.matches("Work Cost You pay").count() >= 3);
}

#[test]
fn notices_invoices_and_credit_notes() {
    let app = App::start();
    app.put_asset("feeder", 3000, json!({})).ok();
    let application =
        generator(json!({"design": with(scheme("100"), json!({"assets": ["feeder"]}))}));
    let [_, second] = [(); 2].map(|()| app.apply(application.clone()));
    assert_says(
        app.get(&path(&second, "/notices/interactivity/notice.pdf")),
        &["is conditional", "1 April 2026", "feeder, export 2"],
    );
    assert_says(
        app.get(&path(&second, "/notices/expenses/notice.pdf")),
        &["16 March 2026", "£1,000.00"],
    );
    let invoices = &app.cancel(&second)["invoices"];
    assert_says(
        app.get(&invoice_path(&invoices[0], "/invoice.pdf")),
        &["VAT Invoice", "VAT number", "£1,200.00 by 1 April 2026"],
    );
    assert_says(
        app.get(&invoice_path(&invoices[1], "/invoice.pdf")),
        &["Credit Note", "£1,200.00 against invoice 2"],
    );
}

#[test]
fn curtailment_terms_annex_and_notice() {
    let app = App::start();
    let quote = app.act(&app.sign_and_pay(&app.curtailable_offer()), "energise", json!({})).ok();
    for document in ["/offer.pdf", "/annex-1.pdf"] {
        assert_says(
            app.get(&path(&quote, document)),
            &["8.76 hours a year", "Curtailable Import Capacity 600 kVA", "31 March 2028"],
        );
    }
    app.set_clock("2026-04-02T10:00:00Z");
    app.post("/curtailment/prices", json!({"period_start": "2025-10-01"})).ok();
    app.act(
        &quote,
        "curtailment/instructions",
        json!({"start": "2026-03-10T10:00:00Z", "end": "2026-03-10T13:00:00Z", "kva": 300}),
    )
    .ok();
    app.act(&quote, "curtailment/notices", json!({"quarter_end": "2026-03-31"})).ok();
    assert_says(
        app.get(&path(&quote, "/notices/curtailment/notice.pdf")),
        &["This Quarter 1.50 hours", "10 Mar 2026, 10:00 GMT"],
    );
}
