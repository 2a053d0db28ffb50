use crate::documents::words;
use crate::harness::*;
use crate::locks::{await_sessions, hold};

#[test]
fn erasure_leaves_a_person_only_on_their_invoices_and_keys() {
    let app = App::start();
    let person = json!({"applicant": {"name": "Private Name", "email": "Private@example.com", "phone": "Private phone"}, "premises": {"address": "Private House"}});
    let [quote, other] = [app.once("key").apply(home(person)), app.apply(home(json!({})))];
    let key = json!({"role": "portal", "organisation": "operator", "name": "Private Name"});
    let own = app.with_key(text(&app.post("/keys", key).ok()["key"]));
    own.act(&quote, "accept", json!({"signed_by": "Private Name"})).ok();
    app.get(&path(&quote, "/offer.pdf"));
    let erase = || app.post("/erasures", json!({"email": "private@EXAMPLE.com"}));
    erase().conflicts("still live");

    app.act(&quote, "cancel", json!({"reason": "Private matters"})).ok();
    assert_eq!(erase().ok()["references"], json!([quote["reference"]]));
    let kept = ["--exclude-table=invoices", "--exclude-table=keys"];
    let rest = run(app.database.tool("pg_dump").arg("--data-only").args(kept));
    assert!(!rest.contains("Private") && !rest.contains("private@"));
    assert_eq!(app.database.sql("SELECT count(*) FROM documents"), "0");
    let erased = app.read(&quote);
    assert_eq!((&erased["offer"]["charge"], app.read(&other)), (&quote["offer"]["charge"], other));
    assert_eq!(each(&erased["invoices"], "customer"), ["Private Name"; 2]);
}

#[test]
fn invisible_characters_are_dropped_on_the_way_in() {
    let app = App::start();
    let pasted = home(json!({
        "applicant": {"name": "می\u{200c}خواهم", "email": "\u{feff}sam\u{200b}@example.com"},
        "premises": {"address": r"1 \u200b Road", "postcode": "PH1 ESCAPED3AQ"},
    }));
    let quote = app.send("POST", "/quotes", pasted.to_string().replace("ESCAPED", r"\u200B")).ok();
    assert_eq!(quote["applicant"], json!({"name": "می\u{200c}خواهم", "email": "sam@example.com"}));
    assert_eq!(quote["premises"], json!({"address": r"1 \u200b Road", "postcode": "PH1 3AQ"}));
    assert_eq!(app.list("/quotes?email=sam@example.com%E2%80%8B")[0]["id"], quote["id"]);
    app.cancel(&quote);
    let erased = app.post("/erasures", json!({"email": "sam@exam\u{ad}ple.com"})).ok();
    assert_eq!(erased["references"], json!([quote["reference"]]));
}

#[test]
fn typing_the_word_that_erasure_leaves_does_not_erase_a_quote() {
    let app = App::start();
    let portal = app.as_role("portal", "web");
    let application =
        home(json!({"premises": {"address": "(erased)"}, "site": {"asset": "sample-main"}}));
    let first = portal.apply(application.clone());
    app.act(&first, "notes", json!({"text": "An odd address"})).ok();
    assert_eq!(app.database.sql("SELECT address_key FROM quotes"), "PH1 3AQ ERASED");

    let unreachable = with(application, json!({"applicant": {"email": "(erased)"}}));
    assert_eq!(portal.post("/quotes", unreachable).faults(), ["/applicant/email"]);
}

#[test]
fn an_erased_quote_stays_erased_whichever_release_erased_it() {
    let app = App::start();
    let quote = app.apply(home(json!({})));
    app.mend(&quote, "withdraw").ok();
    app.post("/erasures", json!({"email": "grid@example.com"})).ok();
    let assert_is_erased = || {
        app.act(&quote, "notes", json!({"text": "Ring first"})).conflicts("erased");
        app.act(&quote, "reapply", json!({})).conflicts("erased");
    };
    assert_is_erased();

    // Release 0.2.0 stores the quote without this field.
    app.database.sql("UPDATE quotes SET state = (state::jsonb - 'erasures')::json");
    assert_is_erased();
}

#[test]
fn a_letter_that_was_being_made_during_an_erasure_is_neither_kept_nor_served() {
    let app = App::start();
    let person = json!({"applicant": {"name": "Private Name", "email": "private@example.com"}});
    let quote = app.cancel(&app.apply(with(crate::pins::four_homes(), person)));
    let letter = || app.get(&path(&quote, "/offer.pdf"));

    // The letter's plan needs the streets, which are read after the applicant's name.
    let mut holder = hold(&app, "LOCK streets");
    std::thread::scope(|scope| {
        let overtaken = scope.spawn(letter);
        await_sessions(&app, 1, "wait_event_type = 'Lock'");
        app.post("/erasures", json!({"email": "private@example.com"})).ok();
        holder.wait().unwrap();
        overtaken.join().unwrap().problem(503);
    });
    assert_eq!(app.database.sql("SELECT count(*) FROM documents"), "0");
    assert!(!words(letter()).contains("Private"));
}

#[test]
fn a_letter_that_an_earlier_release_kept_through_an_erasure_goes_in_the_upgrade() {
    let database = Database::empty();
    run(database.psql().args(["-f", "tests/releases/0.2.0/database.sql"]));
    let letters = || database.sql("SELECT count(*) FROM documents");
    assert_eq!(letters(), "1");
    database
        .sql("UPDATE quotes SET email = '(erased)' WHERE id IN (SELECT quote_id FROM documents)");
    drop(Server::sandbox(&database.url));
    assert_eq!(letters(), "0");
}
