//! What was stored opens whole: from a backup, and from each release.

use std::fs;
use std::path::Path;

use sha2::{Digest, Sha256};

use crate::harness::*;

/// Stores one of everything, and gives the paths that read it back.
fn fill(app: &App) -> Vec<String> {
    app.load_statement(json!({}));
    app.put("/bank-holidays", json!({"scotland": {"events": [{"date": "2026-07-01"}]}})).ok();
    app.send("POST", "/imports/rpi", "CDID,CHAW\n2026 JAN,400\n").ok();
    app.post("/curtailment/prices", json!({"period_start": "2025-10-01"})).ok();
    app.put_asset("feeder", 1000, json!({})).ok();
    let curtailed =
        app.act(&app.sign_and_pay(&app.curtailable_offer()), "energise", json!({})).ok();
    app.act(
        &curtailed,
        "curtailment/instructions",
        json!({"start": "2026-03-02T10:00:00Z", "end": "2026-03-02T11:00:00Z", "kva": 60}),
    )
    .ok();
    app.apply(claim("feeder", 600, json!({})));
    app.sign(&app.apply(claim("feeder", 600, json!({})))).ok();
    app.cancel(&app.apply(generator(json!({"design": scheme("100")}))));
    app.apply(factory(900, json!({})));
    let from_pins = fill_from_pins(app);
    let small = app.once("home").apply(home(json!({})));
    let whole = [
        "/quotes",
        "/invoices",
        "/funded-works",
        "/profiles",
        "/keys",
        "/statements/own",
        "/bank-holidays",
        "/assets/busy",
        "/assets/feeder/queue",
        "/curtailment/prices",
    ];
    let own = [
        path(&small, "/offer.pdf"),
        path(&small, "/design"),
        path(&curtailed, "/events"),
        path(&curtailed, "/curtailment"),
        path(&curtailed, "/curtailment/data"),
    ];
    whole.map(String::from).into_iter().chain(own).chain(from_pins).collect()
}

/// Offers on a model, with all that staff and applicants can add to one.
fn fill_from_pins(app: &App) -> Vec<String> {
    app.apply(crate::pins::shop(70, 30));
    let quote = app.sign(&app.apply(crate::pins::four_homes())).ok();
    app.reverse(&app.pay(&quote["invoices"][0], 100).ok(), "").ok();
    app.pay_all(&quote);
    for (step, body) in [
        ("securities", json!({"form": "cash", "amount": 500, "interest_percent": 3})),
        ("works", json!({"start_by": "2026-05-01"})),
        ("assignment", json!({"assigned_to": "Town team"})),
        ("notes", json!({"text": "Ring first"})),
    ] {
        app.act(&quote, step, body).ok();
    }
    let added = app.send("POST", &path(&quote, "/files?name=plan.txt"), "A plan").ok();
    let file = format!("/files/{}", text(&added["files"][0]["id"]));
    app.send("POST", "/imports/premises", "mpan,import_kva\n1700000000005,23\n").ok();
    let examples: Value =
        serde_json::from_str(include_str!("../../src/api/examples.json")).unwrap();
    app.post("/notifications", examples["POST /notifications"].clone()).ok();
    let whole = [
        "/notifications",
        "/premises/1700000000005",
        "/assets/town-park/model/versions",
        "/assets/town-park/queue",
        "/streets?bbox=300100,760150,300300,760250&crs=national_grid",
    ];
    let own = ["/events", "/notes", &file, "/design", "/plan.geojson?crs=national_grid"];
    let payments = invoice_path(&quote["invoices"][0], "/payments");
    whole
        .map(String::from)
        .into_iter()
        .chain(own.map(|rest| path(&quote, rest)))
        .chain([payments])
        .collect()
}

/// JSON as it is, and a file as its hash.
fn answer(client: &Client, path: &str) -> Value {
    let reply = client.get(path);
    assert_eq!(reply.status, 200, "{path}");
    serde_json::from_slice(&reply.bytes).unwrap_or_else(|_| {
        Sha256::digest(&reply.bytes)
            .iter()
            .map(|byte| format!("{byte:02x}"))
            .collect::<String>()
            .into()
    })
}

/// An answer may gain fields, and nothing else.
fn keeps(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => {
            then.iter().all(|(name, then)| now.get(name).is_some_and(|now| keeps(now, then)))
        }
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| keeps(now, then))
        }
        _ => now == then,
    }
}

fn assert_opens_whole(database: &Database, answers: &Value) {
    let server = Server::sandbox(&database.url);
    for (path, then) in answers.as_object().unwrap() {
        assert!(keeps(&answer(&server, path), then), "{path} has changed");
    }
    let small = server.once("home").apply(home(json!({})));
    assert_eq!(small["id"], answers["/quotes"]["data"][0]["id"]);
    let last = answers["/invoices"]["data"].as_array().unwrap().len();
    assert_eq!(server.sign_and_pay(&small)["invoices"][0]["number"], last + 1);
    server.set_clock("2026-04-02T10:00:00Z");
    assert_eq!(server.list("/quotes?status=awaiting_payment").as_array().unwrap().len(), 1);
}

/// With `GRIDQUOTE_RECORD_RELEASE`, as `scripts/release` sets it, the dump is kept in that folder.
#[test]
fn a_backup_restores_whole() {
    let (app, folder, restored) = (App::start(), open_folder(), Database::empty());
    let answers: Value =
        fill(&app).into_iter().map(|path| (path.clone(), answer(&app, &path))).collect();
    let backup = folder.path().join("gridquote.dump");
    run(app.database.tool("pg_dump").args(["--format=custom", "--file"]).arg(&backup));
    run(restored.tool("pg_restore").args(["--no-owner", "--single-transaction"]).arg(&backup));
    assert_opens_whole(&restored, &answers);

    if let Some(release) = std::env::var_os("GRIDQUOTE_RECORD_RELEASE") {
        let dump = run(app.database.tool("pg_dump").arg("--no-owner"));
        let portable = dump
            .split_inclusive('\n')
            .filter(|line| !line.starts_with("\\restrict") && !line.starts_with("\\unrestrict"));
        fs::write(Path::new(&release).join("database.sql"), portable.collect::<String>()).unwrap();
        fs::write(Path::new(&release).join("answers.json"), format!("{answers}\n")).unwrap();
    }
}

#[test]
fn what_each_release_stored_opens_whole() {
    let releases: Vec<_> =
        fs::read_dir("tests/releases").unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!releases.is_empty());
    for release in releases {
        let database = Database::empty();
        run(database.psql().arg("-f").arg(release.join("database.sql")));
        assert_opens_whole(
            &database,
            &serde_json::from_slice(&fs::read(release.join("answers.json")).unwrap()).unwrap(),
        );
    }
}

#[test]
fn what_was_stored_with_invisible_characters_is_still_found() {
    let database = Database::empty();
    let dump = fs::read_to_string("tests/releases/0.1.0/database.sql").unwrap();
    let pasted = dump.replace("grid@example.com", "grid\u{200b}@example.com");
    let pasted = pasted
        .replace("\"feeder\"", "\"feeder\u{feff}\"")
        .replace("{feeder}", "{feeder\u{feff}}")
        .replace("\nfeeder\t", "\nfeeder\u{feff}\t");
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, pasted).unwrap();
    run(database.psql().arg("-f").arg(file.path()));
    let server = Server::sandbox(&database.url);
    assert_eq!(server.get("/assets/feeder/queue").ok()["import"]["interactive"], true);
    let quotes = server.list("/quotes?email=grid@example.com");
    assert_eq!(quotes, server.list("/quotes"));
    server.post("/erasures", json!({"email": "grid@example.com"})).conflicts("still live");
}

/// `stored/` holds what 0.1.0 saved and answered for a quote in every status, with linked offers, a
/// pending change, instalments and a committed upgrade.
#[test]
fn quotes_of_the_first_release_keep_their_state_and_their_claims() {
    let database = Database::empty();
    let first = fs::read_to_string("tests/releases/0.1.0/database.sql").unwrap();
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, first + &fs::read_to_string("tests/service/stored/quotes.sql").unwrap())
        .unwrap();
    run(database.psql().arg("-f").arg(file.path()));
    let server = Server::sandbox(&database.url);
    let answers: Value =
        serde_json::from_slice(&fs::read("tests/service/stored/answers.json").unwrap()).unwrap();
    for (path, then) in answers.as_object().unwrap() {
        assert!(keeps(&answer(&server, path), then), "{path} has changed");
    }
    let quotes = server.list("/quotes");
    let statuses: std::collections::BTreeSet<_> =
        each(&quotes, "status").into_iter().map(text).collect();
    assert_eq!(statuses.len(), 13);
    for quote in quotes.as_array().unwrap() {
        assert!(matches!(server.act(quote, "cancel", json!({})).status, 200 | 409));
    }
    let left = server.post("/capacity-checks", json!({"asset": "west"})).ok();
    assert_eq!(each(&left["assets"], "import_kva"), ["900", "9900"]);
}

/// What the next release may do while this one runs: add a column to every table, and ship statements with new fields.
const NEXT_RELEASE: &str = r#"
    INSERT INTO _sqlx_migrations VALUES (9999, 'next', now(), true, '', 0);
    DO $$ DECLARE name text; BEGIN
        FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' LOOP
            EXECUTE format('ALTER TABLE %I ADD COLUMN added integer NOT NULL DEFAULT 7', name);
        END LOOP;
    END $$;
    INSERT INTO statements (family, name, version, figures)
    SELECT DISTINCT ON (family, name) family, name, version + 1,
        jsonb_set(figures::jsonb || '{"added": {"a": 1}}', '{unit_rates,0,added}', '7')::json
    FROM statements WHERE name <> 'illustrative' ORDER BY family, name, version DESC;
    UPDATE settings SET generation = generation + 1"#;

#[test]
fn a_replica_works_beside_the_next_release() {
    let app = App::start();
    let before = app.apply(home(json!({})));
    app.database.sql(NEXT_RELEASE);
    eventually(|| app.list("/statements").as_array().unwrap().len() == 6);
    let after = app.apply(home(json!({})));
    assert_eq!(after["offer"]["price"], before["offer"]["price"]);
    assert_eq!(after["offer"]["charge"]["statement"]["version"], 5);

    let premises = "mpan,address,import_kva\n1700000000005,1 Mill Lane,23\n";
    app.send("POST", "/imports/premises", premises).ok();
    app.post("/webhooks", json!({"url": "https://receiver.invalid/", "organisation": "nobody"}))
        .ok();
    let (paths, stored) = (fill(&app), || app.database.sql("SELECT count(*) FROM statements"));
    let (statements, restarted) = (stored(), app.replica());
    assert_eq!(stored(), statements);
    for path in
        paths.iter().map(String::as_str).chain(["/webhooks", "/exports/premises", "/readyz"])
    {
        assert_eq!(answer(&restarted, path), answer(&app, path), "{path}");
    }

    // It cannot tell what this asks for, so it leaves the quote to a later replica.
    let added = "jsonb_set(state::jsonb, '{application,connection,added}', '7')::json";
    app.database.sql(&format!("UPDATE quotes SET state = {added} WHERE number = 1"));
    app.act(&before, "cancel", json!({})).problem(503);

    app.database.sql("UPDATE settings SET migrations_needed = 9999");
    eventually(|| app.get("/readyz").status == 503);
    let refusal = failure_of(Server::command(&app.database.url).arg("--sandbox"));
    assert!(refusal.contains("needs a later release"), "{refusal}");
}

#[test]
fn a_key_is_the_same_in_quotation_marks_even_if_the_first_release_kept_them() {
    let (database, file) = (Database::empty(), "tests/releases/0.1.0/database.sql");
    run(database.psql().args(["-f", file]));
    database.sql(r#"UPDATE idempotency_keys SET key = '"' || key || '"'"#);
    let server = Server::sandbox(&database.url);
    for key in ["\"home\"", "home"] {
        assert_eq!(server.once(key).apply(home(json!({})))["id"], server.list("/quotes")[0]["id"]);
    }
}

#[test]
fn a_migration_gives_way_while_its_table_is_in_use() {
    let database = Database::empty();
    run(database.psql().args(["-f", "tests/releases/0.1.0/database.sql"]));
    let mut reader = database.psql().stdin(std::process::Stdio::piped()).spawn().unwrap();
    let mut statements = reader.stdin.take().unwrap();
    std::io::Write::write_all(&mut statements, b"BEGIN; LOCK quotes IN ACCESS SHARE MODE;\n")
        .unwrap();
    let has_lock = |is_granted: bool| {
        let here = "database = (SELECT oid FROM pg_database WHERE datname = current_database())";
        let locks = format!("relation = 'quotes'::regclass AND {here} AND granted = {is_granted}");
        database.sql(&format!("SELECT count(*) FROM pg_locks WHERE {locks}")) != "0"
    };
    eventually(|| has_lock(true));
    let url = database.url.clone();
    let starting = std::thread::spawn(move || Server::sandbox(&url));
    eventually(|| has_lock(false));
    let quotes = database.sql("SET lock_timeout = '60s'; SELECT count(*) FROM quotes");
    drop(statements);
    reader.wait().unwrap();
    let listed = starting.join().unwrap().list("/quotes");
    assert_eq!(listed.as_array().unwrap().len().to_string(), quotes);
}
