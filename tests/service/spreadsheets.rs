use crate::harness::*;

const HEADINGS: &str = "ID,Name,Level,Spare import (MVA),Spare export (kVA),Parent";

#[test]
fn an_import_has_a_dry_run_and_takes_children_before_parents() {
    let app = App::start();
    let file = format!(
        "Our register\n{HEADINGS},Owner\nb,=Bridge,HV network,1.5,\"1,200\",a,us\na,Alness,EHV/HV substation,9,0,,us\n"
    );
    let report = app.send("POST", "/imports/assets?dry_run=true", &file).ok();
    assert_eq!(json!([report["changed"], report["ignored_columns"]]), json!([2, ["Owner"]]));
    app.get("/assets/b").problem(404);
    app.send("POST", "/imports/assets", &file).ok();
    let asset = app.get("/assets/b").ok();
    assert_eq!(
        [&asset["spare_import_kva"], &asset["spare_export_kva"], &asset["parent"]],
        ["1500", "1200", "a"]
    );

    for format in ["csv", "xlsx"] {
        let exported = app.get(&format!("/exports/assets?format={format}")).bytes;
        let report = app.send("POST", "/imports/assets", exported).ok();
        assert_eq!([&report["entries"], &report["changed"]], [8, 0]);
    }
}

#[test]
fn one_bad_row_saves_nothing_and_every_one_is_reported() {
    let app = App::start();
    let import = |rows: &str| {
        app.send(
            "POST",
            "/imports/assets",
            format!("{HEADINGS}\ngood,Good,hv_network,1,1,\n{rows}"),
        )
        .faults()
    };
    assert_eq!(
        import("x,X,mid,1,1,\ny,Y,hv_network,99999,1,\n"),
        ["/rows/3/level", "/rows/4/spare_import_kva"]
    );
    assert_eq!(import("x,X,hv_network,1,1,nowhere\n"), ["/rows/3/parent"]);
    assert_eq!(
        import("x,X,hv_network,1,1,y\ny,Y,hv_network,1,1,x\n"),
        ["/rows/3/parent", "/rows/4/parent"]
    );
    app.get("/assets/good").problem(404);
}

#[test]
fn an_import_moves_queues_and_keeps_promises() {
    let app = App::start();
    app.put_asset("feeder", 1000, json!({})).ok();
    app.sign_and_pay(&app.apply(claim("feeder", 600, json!({}))));
    let open = app.apply(claim("feeder", 400, json!({})));
    let import = |mva| {
        app.send("POST", "/imports/assets", format!("{HEADINGS}\nfeeder,F,hv_network,{mva},0,\n"))
    };
    assert_eq!(import("0.5").faults(), ["/rows/2/id"]);
    import("0.7").ok();
    assert_eq!(app.status(&open), "withdrawn");
}

#[test]
fn imported_rates_make_a_new_version_of_a_statement() {
    let app = App::start();
    app.load_statement(json!({}));
    let rates =
        app.get("/exports/unit-rates").text().replace("service_joint,430.00", "service_joint,£500");
    assert_eq!(app.send("POST", "/imports/unit-rates?statement=own", rates).ok()["changed"], 1);
    let charge = &app.apply(home(json!({})))["offer"]["charge"];
    assert_eq!(
        json!([charge["all_works"]["net"], charge["statement"]["version"]]),
        json!(["1620.00", 2])
    );
}

#[test]
fn imported_adopted_works_are_valued_by_imported_rpi() {
    let app = App::start();
    app.put_asset("spur", 1500, json!({})).ok();
    let works = "id,asset,description,funding,cost,capacity kVA,connected on,paid by,paid,adopted estimate on\n\
        w1,spur,Cable,Extension,\"£40,000.00\",1000,15/06/2020,First Ltd,30000,01/01/2026\n";
    app.send("POST", "/imports/funded-works", works).ok();
    assert_eq!(
        app.send("POST", "/imports/funded-works", app.get("/exports/funded-works").bytes).ok()["changed"],
        0
    );
    app.post("/quotes", claim("spur", 100, json!({}))).conflicts("RPI for June 2020");

    let rpi = "\"Title\",\"RPI\"\n\"CDID\",\"CHAW\"\n\"2020\",\"1\"\n\"2020 Q2\",\"1\"\n\"2020 JUN\",\"300\"\n\"2026 JAN\",\"400\"\n";
    assert_eq!(app.send("POST", "/imports/rpi", rpi).ok()["entries"], 2);
    // A tenth of £40,000 × 300 ÷ 400.
    assert_eq!(app.apply(claim("spur", 100, json!({})))["offer"]["price"]["net"], "13000.00");
}

#[test]
fn a_transmission_schedule_downloads_with_numbers_as_numbers() {
    use calamine::{Data, Reader, Xlsx};
    let app = App::start();
    let later = with(
        app.list("/transmission/statements")[0]["figures"].take(),
        json!({"name": "later", "running_cost_percent": "0.9"}),
    );
    app.post("/transmission/statements", later).ok();
    for (statement, total) in [("shet-2019", 332_006.25), ("later", 314_006.25)] {
        let request = json!({"statement": statement, "gav": "3000000", "commissioned_on": "2019-04-01", "years": 1});
        let mut workbook = Xlsx::new(std::io::Cursor::new(
            app.post("/transmission/annual-charges.xlsx", request).bytes,
        ))
        .unwrap();
        assert_eq!(workbook.worksheet_range_at(0).unwrap().unwrap()[(1, 7)], Data::Float(total));
    }
}
