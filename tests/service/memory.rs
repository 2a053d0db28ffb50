//! Files and bodies that are small to send, and would be huge to hold.

use std::io::{Cursor, Write};

use crate::harness::*;

/// A workbook that the service exported, with one of its parts replaced.
fn workbook_with(app: &App, name: &str, content: &str) -> Vec<u8> {
    let mut sound =
        zip::ZipArchive::new(Cursor::new(app.get("/exports/assets?format=xlsx").bytes)).unwrap();
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..sound.len() {
        let part = sound.by_index_raw(index).unwrap();
        if part.name_raw() != name.as_bytes() {
            archive.raw_copy_file(part).unwrap();
        }
    }
    archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(content.as_bytes()).unwrap();
    archive.finish().unwrap().into_inner()
}

#[test]
fn many_swollen_files_at_once_are_refused_within_the_memory_limit() {
    let app = App::start();
    let styles = format!(
        "<styleSheet><fonts><font><name val='{}'/></font></fonts><cellXfs>{}</cellXfs></styleSheet>",
        "a".repeat(100_000),
        "<xf fontId='0'/>".repeat(10_000)
    );
    let one_endless_row = format!("\"\n\"{}", ",".repeat(900_000)).repeat(10);
    let empty_studies = format!(
        r#"{{"direction": "import", "new": {{"kva": 1}}, "assets": [{}{{}}]}}"#,
        "{},".repeat(149_000)
    );
    let bodies = [
        ("/profiles", workbook_with(&app, "xl/styles.xml", &styles), "unpacks to too much"),
        ("/profiles", format!("time,kW\n2025-01-01 00:00,1\n{one_endless_row}").into(), "/rows/3"),
        ("/curtailment/limits", empty_studies.into(), "from 1 to 12 entries"),
    ];
    let portals = ["a", "b"].map(|name| app.as_role("portal", name));
    at_once(18, |index| {
        let (path, body, words) = &bodies[index % 3];
        let refusal = portals[index % 2].send("POST", path, body).problem(422);
        assert!(text(&refusal["detail"]).contains(words), "{refusal}");
    });
    app.assert_memory_stayed_within(512);
}

#[test]
fn a_study_of_more_half_hours_than_would_fit_is_refused_before_they_are_loaded() {
    let app = App::start();
    let profile =
        app.send("POST", "/profiles", "time,kW\n2025-01-01 00:00,1\n2025-01-01 00:30,2").ok();
    let assets = json!([{"capacity_kva": 100, "measured": profile["id"]}]);
    let study = json!({"direction": "import", "new": {"kva": 1}, "assets": assets});
    app.post("/curtailment/limits", study.clone()).ok();
    app.database.sql(
        "ALTER TABLE profiles DISABLE TRIGGER USER;
        UPDATE profiles SET points = repeat('twelve bytes', 4000001)::bytea",
    );
    assert_eq!(app.post("/curtailment/limits", study).faults(), ["/assets"]);
}
