use crate::harness::*;

/// The text of a PDF, with each run of white space as one space.
pub fn words(reply: Reply) -> String {
    assert_eq!(reply.header("content-type"), "application/pdf", "{}", reply.text());
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, reply.bytes).unwrap();
    let extracted =
        run(std::process::Command::new("pdftotext").arg("-layout").arg(file.path()).arg("-"));
    extracted.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn assert_says(reply: Reply, phrases: &[&str]) {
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
            "It is subject to a transmission assessment",
            "section 16A(5)",
            "We make no counter-proposal",
            "Phases 3",
            "Within 12 months of acceptance You have planning consent",
            "If a provider does the contestable work",
            "Under section 23 of the Electricity Act 1989",
            "more than 12 months after",
            "are those of Part A",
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
        &[
            "VAT Invoice",
            "VAT number",
            "£1,200.00 by 1 April 2026",
            "Tax point 2 March 2026",
            "1 Sample Street",
            "connection of 2,000 kVA",
            "reference Q-000002-2",
            "fixed charge of £1,000.00",
            "Under section 23",
        ],
    );
    assert_says(
        app.get(&invoice_path(&invoices[1], "/invoice.pdf")),
        &[
            "Credit Note",
            "£1,200.00 against invoice 2",
            "Connection Offer Expenses",
            "cooling-off period",
        ],
    );
}

#[test]
fn an_invoice_that_is_wholly_zero_rated_is_no_vat_invoice_and_has_no_tax_point() {
    let app = App::start();
    let quote = app.apply(home(json!({"connection": {"new_dwellings": 1}})));
    app.sign(&quote).ok();
    let invoices = app.cancel(&quote)["invoices"].take();
    assert_eq!(each(&invoices, "kind"), ["connection_charge", "credit_note"]);
    for invoice in invoices.as_array().unwrap() {
        assert_eq!(pence(&invoice["vat"]), 0);
        let words = words(app.get(&invoice_path(invoice, "/invoice.pdf")));
        assert!(words.contains("VAT number"), "{words}");
        assert!(!words.contains("VAT Invoice") && !words.contains("Tax point"), "{words}");
    }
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

#[test]
fn an_operator_has_its_own_logo_terms_and_name_for_its_methodology() {
    const PIXEL: &str = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";
    let app = App::start();
    let own = json!({"name": "own", "sample": false, "operator": "Tay Power", "methodology": "Tay CCS", "terms": ["Keep the gate open."]});
    let own = with(app.get("/statements/sample").ok()["figures"].take(), own);
    let load = |logo: &str| {
        app.post(
            "/statements",
            with(own.clone(), json!({"letterhead": {"logo": logo, "complaints": "Ring us."}})),
        )
    };
    for wrong in [
        "no picture",
        "R0lGODlhAQABAAAAACw=",
        &PIXEL[..48],
        &PIXEL.replace("AAAAEAAAAB", "AAAAEAAQAB"),
    ] {
        assert_eq!(load(wrong).faults(), ["/letterhead/logo"]);
    }
    let warnings = load(PIXEL).ok()["warnings"].to_string();
    assert!(
        warnings.contains("`letterhead.how_to_pay` still has the sample's wording")
            && !warnings.contains("`operator`")
    );

    let design = with(
        scheme("100"),
        json!({"timescale": "Twelve weeks.", "counter_proposal": "At the east gate."}),
    );
    let quote = app
        .apply(factory(900, json!({"connection": {"temporary": {"months": 6}}, "design": design})));
    let letter = || app.get(&path(&quote, "/offer.pdf"));
    assert_says(
        letter(),
        &[
            "(Tay CCS, 6.36)",
            "Keep the gate open.",
            "Ring us.",
            "Twelve weeks.",
            "At the east gate.",
            "temporary, for 6 months",
        ],
    );
    assert!(!words(letter()).contains("SHEPD") && letter().text().contains("/Image"));
}

#[test]
fn an_estimate_a_request_a_receipt_and_a_remedy_notice() {
    let app = App::start();
    let estimate = app.apply(home(json!({"kind": "budget_estimate"})));
    assert_says(
        app.get(&path(&estimate, "/offer.pdf")),
        &["no survey", "could change greatly", "associated works"],
    );

    let quote = app.apply(generator(json!({})));
    app.act(&quote, "request-information", json!({"needed": ["A site plan"]})).ok();
    assert_says(
        app.get(&path(&quote, "/notices/information/notice.pdf")),
        &["1. A site plan", "no Application Date"],
    );
    app.act(&quote, "changes", json!({"information": "Sent", "design": scheme("100")})).ok();
    let payment = app.pay(&app.sign(&quote).ok()["invoices"][0], 700).ok();
    assert_says(
        app.get(&format!("/payments/{}/receipt.pdf", text(&payment["id"]))),
        &["We received £700.00 on 2 March 2026"],
    );

    app.pay_all(&quote);
    app.set_clock("2026-05-05T10:00:00Z");
    app.act(&quote, "conditions/site_rights", json!({"action": "remedy_notice"})).ok();
    assert_says(
        app.get(&path(&quote, "/notices/remedy/notice.pdf")),
        &["4 July 2026", "rights to the site", "section 23"],
    );
}

#[test]
fn an_offer_that_the_first_release_had_not_rendered_gains_no_condition() {
    let database = Database::empty();
    run(database.psql().args(["-f", "tests/releases/0.1.0/database.sql"]));
    let server = Server::sandbox(&database.url);
    server.load_statement(json!({"operator": "Another name", "terms": ["A new term."]}));
    let quote = server.list("/quotes?status=cancelled")[0].take();
    let words = words(server.get(&path(&quote, "/offer.pdf")));
    assert!(words.contains("2,000 kVA export") && words.contains("section 23"), "{words}");
    assert!(
        ["Another name", "A new term", "planning consent", "transmission assessment"]
            .iter()
            .all(|new| !words.contains(new))
    );
}

#[test]
fn a_new_document_is_rendered_once_however_many_ask_for_it() {
    let app = App::start();
    let replicas: [&Server; 2] = [&app, &app.replica()];
    let letter = path(&app.apply(home(json!({}))), "/offer.pdf");
    let copies = at_once(30, |index| replicas[index % 2].get(&letter).bytes);
    assert!(copies.iter().all(|copy| copy.starts_with(b"%PDF") && *copy == copies[0]));
    let mut counts = replicas.map(|replica| {
        let metrics = replica.get("/metrics").text();
        let mut lines = metrics.lines();
        lines
            .find_map(|line| line.strip_prefix("gridquote_documents_rendered_total "))
            .unwrap()
            .to_owned()
    });
    counts.sort();
    assert_eq!(counts, ["0", "1"]);
}
