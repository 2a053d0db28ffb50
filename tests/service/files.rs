//! Applicants' files.

use crate::harness::*;

#[test]
fn files_answer_a_request_come_back_only_as_downloads_and_are_erased() {
    let app = App::start();
    app.load_statement(json!({"requires": ["files"]}));
    let applicant = app.as_role("portal", "portal");
    let quote = applicant.apply(home(json!({})));
    let add = |query: &str, content: &[u8]| {
        applicant.send("POST", &path(&quote, &format!("/files?name={query}")), content)
    };
    assert_eq!(quote["status"], "awaiting_information");
    add("big", &vec![0; (10 << 20) + 1]).problem(413);
    add("empty", b"").problem(422);

    let page = b"<script>alert(1)</script>\0\xff";
    let answered = add("..%2FT%C5%B7%20%22a%22.html&answers=true", page).ok();
    assert_eq!([&answered["status"], &answered["files"][0]["name"]], ["offered", "Tŷ \"a\".html"]);
    let file = path(&quote, &format!("/files/{}", text(&answered["files"][0]["id"])));
    let download = applicant.get(&file);
    assert_eq!(
        (download.header("content-type"), &download.bytes[..]),
        ("application/octet-stream", &page[..])
    );
    assert_eq!(
        download.header("content-disposition"),
        "attachment; filename=\"T___a_.html\"; filename*=UTF-8''T%C5%B7%20%22a%22.html"
    );

    let statuses = at_once(24, |_| add("more", b"a").status);
    assert_eq!(statuses.iter().filter(|&&status| status == 201).count(), 19);
    assert_eq!(app.send("DELETE", &file, "").ok()["files"].as_array().unwrap().len(), 19);
    app.get(&file).problem(404);

    app.cancel(&quote);
    app.post("/erasures", json!({"email": "grid@example.com"})).ok();
    assert_eq!(app.read(&quote)["files"], json!([]));
    assert_eq!(run(app.database.psql().args(["-Atc", "SELECT count(*) FROM files"])).trim(), "0");
}
