//! Storing the models of networks.

use crate::harness::*;

const STREET: &str = include_str!("../../samples/street.dss");
const MODEL: &str = "/assets/kiosk/model";

fn with_kiosk() -> App {
    let app = App::start();
    app.put_asset("kiosk", 100, json!({"level": "hv_lv_substation"})).ok();
    app
}

#[test]
fn each_version_is_kept_and_comes_back_in_both_formats() {
    let app = with_kiosk();
    let first = app.send("PUT", MODEL, STREET).ok();
    assert_eq!([&first["version"], &first["findings"]["homes"]], [1, 6]);
    let unrated = STREET.replace("normamps=220", "");
    let tried =
        app.send("PUT", &format!("{MODEL}?dry_run=true&businesses=vicarage"), &unrated).ok();
    assert_eq!(tried["findings"]["homes"], 5);
    assert_eq!(each(&tried["findings"]["warnings"], "kind"), ["missing_ratings"]);
    assert_eq!(app.get(MODEL).ok(), first);

    let mut versions = at_once(4, |_| app.send("PUT", MODEL, &unrated).ok()["version"].as_u64());
    versions.sort_unstable();
    assert_eq!(versions, [2, 3, 4, 5].map(Some));
    for format in ["dss", "geojson"] {
        let export = app.get(&format!("{MODEL}.{format}?version=1")).bytes;
        assert_eq!(app.send("PUT", MODEL, export).ok()["findings"], first["findings"]);
    }

    app.send("DELETE", "/assets/kiosk", "").conflicts("a model");
    assert_eq!(app.send("DELETE", MODEL, "").ok()["version"], 7);
    app.get(MODEL).problem(404);
    app.get(&format!("{MODEL}.dss")).problem(404);
    app.send("DELETE", "/assets/kiosk", "").ok();
    assert_eq!(each(&app.list(&format!("{MODEL}/versions")), "version"), [7, 6, 5, 4, 3, 2, 1]);
}

#[test]
fn a_model_that_is_broken_or_misplaced_is_not_stored() {
    let app = with_kiosk();
    let broken = app.send("PUT", MODEL, STREET.replace("=main_185 length", "=lost length"));
    assert!(text(&broken.problem(422)["detail"]).contains("line 11"), "{}", broken.text());
    // The server's working folder has this file.
    app.send("PUT", MODEL, "Redirect samples/street.dss").problem(422);
    app.send("PUT", "/assets/nowhere/model", STREET).problem(404);
    app.send("PUT", "/assets/sample-rural-feeder/model", STREET).conflicts("hv_lv_substation");
    assert_eq!(app.list(&format!("{MODEL}/versions")), json!([]));
}

#[test]
fn the_command_line_imports_a_model_with_its_includes() {
    let (app, folder) = (with_kiosk(), open_folder());
    std::fs::write(folder.path().join("street.dss"), STREET).unwrap();
    std::fs::write(folder.path().join("master.dss"), "Redirect STREET.DSS").unwrap();
    let command = |words: &str| {
        let mut command = gridquote();
        command.current_dir(&folder).args(words.split(' '));
        run(command
            .env("GRIDQUOTE_URL", format!("http://{}", app.address))
            .env("GRIDQUOTE_KEY", KEY))
    };
    assert!(
        command("import model master.dss --asset kiosk --equipment vicarage").contains("homes 5")
    );
    command("export model back.dss --asset kiosk");
    assert_eq!(command("flow back.dss"), command("flow master.dss --equipment vicarage"));
}
