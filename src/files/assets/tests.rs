use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet, XlsxError};
use serde_json::{Value, json};

use super::*;
use crate::files::table::options::TableOptions;
use crate::testing::{each, pointers};
use crate::values::Faults;

/// Each asset by its id, and the file's `report`.
pub fn load(file: impl AsRef<[u8]>, query: &str) -> Result<Value, Faults> {
    let (table, options) = TableOptions::from_query(query, COLUMNS)?;
    let (assets, report) = read_alone(file.as_ref(), &table, options)?;
    let assets = assets.iter().map(|asset| (asset.id.to_string(), json!(asset.details)));
    Ok(assets.chain([("report".into(), json!(report))]).collect())
}

/// The refusal must give `advice`, and `query` follows it.
#[track_caller]
fn advised(file: impl AsRef<[u8]>, advice: &str, query: &str) -> Value {
    let refusal = load(&file, "").unwrap_err().to_string();
    assert!(refusal.contains(advice), "{refusal}");
    load(file, query).unwrap()
}

fn says(report: &Value, words: &str) -> bool {
    report["warnings"].to_string().contains(words)
}

const OWN: &str = "id,name,level,spare_import_kva,spare_export_kva,parent";

#[test]
fn operators_headings_are_known() {
    for headings in [
        "AssetID,Substation,Substation Type,Estimated Demand Headroom (MVA),Estimated Generation Headroom (MW),Upstream Demand Headroom,Demand Headroom RAG",
        "Network Reference ID,Substation Name,Asset Type,Demand Headroom (MVA),Generation Headroom (MVA),Substation Number,Primary Substation",
        "substationID,name,type,demandContractedHeadroomMW,generationContractedHeadroomMW,demandContractedRAG,primary",
        "mrid,name,type,dem_hr_firm_mw,gen_hr_inverter_mw,area,description",
    ] {
        let loaded =
            load(format!("{headings}\n7,Mill Lane,Primary,2.5,-1.25,9,Mill Lane"), "").unwrap();
        let fields = ["name", "level", "spare_import_kva", "spare_export_kva", "parent"]
            .map(|field| &loaded["7"][field]);
        assert_eq!(
            json!(fields),
            json!(["Mill Lane", "ehv_hv_substation", "2500", "-1250", null]),
            "{headings}"
        );
        assert_eq!(loaded["report"]["columns"][3]["heading"], headings.split(',').nth(3).unwrap());
    }
}

#[test]
fn a_column_that_cannot_be_told_is_named_by_an_option() {
    let file = "No,Place,Firm demand headroom,Non-firm demand headroom,Fault level headroom (kA)\n1,Mill,2,3,4";
    let named = "id=No&name=Place&level=all:BSP&spare_export_kva=all:0&spare_import_kva=Firm demand headroom";
    let refusal = load(file, "").unwrap_err();
    assert!(refusal.to_string().contains("could be any of `Firm demand headroom`, `Non-firm"));
    assert_eq!(
        pointers(refusal),
        ["id", "name", "level", "spare_import_kva", "spare_export_kva"]
            .map(|c| format!("/columns/{c}"))
    );
    assert!(load(file, named).unwrap_err().to_string().contains("`unit=kva`"));
    for unit in ["&unit=mva", " (MVA)", "|Non-firm demand headroom&unit=mw"] {
        let asset = &load(file, &format!("{named}{unit}")).unwrap()["1"];
        assert_eq!(
            json!([asset["level"], asset["spare_import_kva"], asset["fault_headroom_mva"]]),
            json!(["132kv_ehv_substation", "2000", null])
        );
    }
    let in_amps =
        load(file, &format!("{named}&unit=mva&fault_headroom_mva=Fault level headroom (kA)"));
    assert_eq!(pointers(in_amps.unwrap_err()), ["/columns/fault_headroom_mva"]);
}

#[test]
fn megawatts_are_read_cautiously() {
    let file = "id,name,level,spare import (kVA),spare export (MW)\na,A,33/11kV,1,1.9";
    let cautious = load(file, "").unwrap();
    assert_eq!(cautious["a"]["spare_export_kva"], "1900");
    assert!(says(&cautious["report"], "power_factor"));
    assert_eq!(load(file, "power_factor=0.95").unwrap()["a"]["spare_export_kva"], "2000");
}

#[test]
fn rows_with_no_figure_are_left_out_only_on_request() {
    let file =
        format!("{OWN}\ng,G,GSP,N/A,,\nt,T,Primary,TBC,1,\ns,S,Switchroom,1,1,\np,P,Primary,1,1,");
    let loaded = advised(&file, "`skip_incomplete=true`", "skip_incomplete=true");
    assert_eq!(each(&loaded["report"]["skipped"], "row"), [2, 3, 4]);
    assert_eq!(loaded["report"]["rows"], 1);
    for cell in ["1 2", ">10", "#REF!", "#N/A"] {
        let mistyped = load(format!("{file}\nx,X,Primary,{cell},1,"), "skip_incomplete=true");
        assert_eq!(pointers(mistyped.unwrap_err()), ["/rows/6/spare_import_kva"], "{cell}");
    }
    assert!(load(format!("{OWN}\ng,G,GSP,Red,Green,"), "skip_incomplete=true").is_err());
}

#[test]
fn a_parent_is_found_by_its_id_or_by_a_name_that_only_one_could_mean() {
    let file = "AssetID,Substation,Type,Demand Headroom (MVA),Generation Headroom (MVA),Upstream GSP,Upstream BSP\n\
        p1,Alness,Primary,1,1,Beauly,ALNESS\np2,Dingwall,Primary,1,1,Beauly,N/A\nb,Alness,BSP,1,1,Beauly,Alness\ng,Beauly,GSP,1,1,Beauly,\n";
    let loaded = load(file, "").unwrap();
    assert_eq!(
        json!(["p1", "p2", "b", "g"].map(|id| &loaded[id]["parent"])),
        json!(["b", "g", "g", null])
    );
    // A primary's namesake is no bulk supply point, and two that are cannot be told apart.
    for more in [
        "x,X,Primary,1,1,,Dingwall",
        "x,X,Primary,1,1,,Nowhere",
        "x,X,Primary,1,1,,Tain\nt1,Tain,BSP,1,1,,\nt2,Tain,BSP,1,1,,",
    ] {
        let loaded =
            advised(format!("{file}{more}"), "`unknown_parents=ignore`", "unknown_parents=ignore");
        assert!(
            loaded["x"]["parent"].is_null() && says(&loaded["report"], "Row 6: `parent`"),
            "{loaded}"
        );
    }
}

#[test]
fn an_id_may_repeat_only_with_the_same_details() {
    let file = format!("{OWN}\na,A,BSP,1,1,\nb,B,BSP,1,1,\na,A,BSP,1.0,1,\n");
    assert!(says(&load(&file, "").unwrap()["report"], "Row 4: the asset is on an earlier row"));
    let file = format!("{file}b,B,Primary,5,5,");
    let loaded = advised(&file, "`repeated_ids=skip`", "repeated_ids=skip");
    assert_eq!(each(&loaded["report"]["skipped"], "row"), [3, 5]);
    assert_eq!(load(&file, "only=level:primary").unwrap()["b"]["spare_import_kva"], "5");
    assert_eq!(load(&file, "id=id|level").unwrap()["b-BSP"]["spare_import_kva"], "1");
    assert_eq!(
        pointers(load(format!("{OWN}\n1.23457E+11,A,BSP,1,1,"), "").unwrap_err()),
        ["/rows/2/id"]
    );
}

fn workbook(edit: impl FnOnce(&mut Worksheet) -> Result<&mut Worksheet, XlsxError>) -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write_row(0, 0, ["About", "this file"]).unwrap();
    let rows =
        [OWN, "top,Top,BSP,9,9", "a,A,Primary,1,1", "b,B,Primary,1,1"].map(|row| row.split(','));
    edit(workbook.add_worksheet().write_row_matrix(0, 0, rows).unwrap()).unwrap();
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_workbook_is_read_as_it_is_shown() {
    let shown = |code| Format::new().set_num_format(code);
    let file = workbook(|sheet| {
        sheet.merge_range(2, 5, 3, 5, "top", &Format::new())?.merge_range(
            5,
            0,
            5,
            5,
            "Figures are for the winter peak",
            &Format::new(),
        )?;
        sheet.write_with_format(2, 0, 123, &shown("00000"))?.write_with_format(
            3,
            0,
            7,
            &shown("\"SS-\"000"),
        )?;
        sheet.write_with_format(2, 3, 2.5, &shown("0.0\" MVA\""))?.write_with_format(
            2,
            4,
            1250,
            &shown("#,##0.0,\\ \"MVA\""),
        )?;
        sheet.write(3, 3, Formula::new("=2*4").set_result("8"))?.set_row_hidden(3)
    });
    let loaded = load(file, "").unwrap();
    let figures = |id: &str| {
        json!([
            loaded[id]["parent"],
            loaded[id]["spare_import_kva"],
            loaded[id]["spare_export_kva"]
        ])
    };
    assert_eq!(
        [figures("00123"), figures("SS-007")],
        [json!(["top", "2500", "1250"]), json!(["top", "8", "1"])]
    );
    assert!(says(&loaded["report"], "Row 4: hidden"));
    assert_eq!(
        json!([loaded["report"]["sheet"], loaded["report"]["skipped"][0]["row"]]),
        json!(["Sheet2", 6])
    );
}

#[test]
fn a_cell_that_a_workbook_has_not_worked_out_is_refused() {
    for (column, at) in [(1, "name"), (3, "spare_import_kva"), (5, "parent")] {
        for result in ["", "0", "#N/A", "#REF!"] {
            let file =
                workbook(|sheet| sheet.write(2, column, Formula::new("=Z9").set_result(result)));
            assert_eq!(
                pointers(load(file, "skip_incomplete=true").unwrap_err()),
                [format!("/rows/3/{at}")],
                "{result}"
            );
        }
    }
    let unread = workbook(|sheet| sheet.write(0, 6, "Check")?.write(2, 6, Formula::new("=Z9")));
    assert_eq!(load(unread, "").unwrap()["report"]["ignored_columns"], json!(["Check"]));
}

#[test]
fn a_figure_that_may_not_be_plain_headroom_is_refused_or_warned_of() {
    let file = |import: &str| {
        format!("id,name,level,{import},Generation Headroom (kVA)\n1,Mill,Primary,2,3")
    };
    for heading in [
        "Demand Headroom Used (MVA)",
        "Demand Headroom Shortfall (MVA)",
        "Demand Headroom (000 kVA)",
        "Demand Headroom x1000 kVA",
    ] {
        assert_eq!(
            pointers(load(file(heading), "").unwrap_err()),
            ["/columns/spare_import_kva"],
            "{heading}"
        );
    }
    for heading in ["Non-Firm Demand Headroom (MVA)", "Demand Headroom 2050 (MVA)"] {
        assert!(says(&load(file(heading), "").unwrap()["report"], "as it is today"), "{heading}");
    }
    advised(
        format!("{OWN}\n1,Mill,Primary,2,3,TBC"),
        "unknown_parents=ignore",
        "unknown_parents=ignore",
    );
    advised(
        format!("{OWN},rating_kva\n1,Mill,Primary,1,3,,2 x 15"),
        "rating_kva=none",
        "rating_kva=none",
    );
    let two = format!(
        "{OWN}\n1,Mill,Primary,2,3,\nid,name,level,Import (MVA),Export (MVA),\n2,Ford,Primary,2,3,"
    );
    assert_eq!(
        pointers(load(two, "skip_incomplete=true").unwrap_err()),
        ["/rows/3/spare_import_kva"]
    );
}

#[test]
fn units_and_groups_may_stand_apart_from_their_headings() {
    for file in [
        "id,name,level,Demand Headroom,Generation Headroom,Unit\n1,Mill,Primary,2,3,MVA\n2,Ford,Primary,2000,3000,kVA",
        "id,name,level,Demand,,Generation,\n,,,Headroom (MVA),RAG,Headroom (MVA),RAG\n1,Mill,Primary,2,G,3,G\n2,Ford,Primary,2,G,3,G",
        "id,name,level,Demand Headroom,Generation Headroom\n-,-,-,MVA,MVA\n1,Mill,Primary,2,3\n2,Ford,Primary,2,3",
    ] {
        let loaded = load(file, "").unwrap();
        for id in ["1", "2"] {
            assert_eq!(
                json!([loaded[id]["spare_import_kva"], loaded[id]["spare_export_kva"]]),
                json!(["2000", "3000"]),
                "{file}"
            );
        }
    }
}

#[test]
fn any_transformation_is_a_level() {
    for (text, level) in [
        ("66/33", "ehv_network"),
        ("275/33 kV", "ehv_network"),
        ("400/132kV", "132kv_network"),
        ("132/33/11", "132kv_ehv_substation"),
        ("11/6.6", "hv_network"),
        ("11000/433V", "hv_lv_substation"),
    ] {
        assert_eq!(json!(levels::level_in(text)), level);
    }
    assert_eq!(levels::level_in("11/33"), None);
}

#[test]
fn only_so_many_assets_wait_in_memory_for_their_later_rows() {
    let rows = String::from_iter((0..=50_000).map(|id| format!("a{id},A,lv_network,1,1\n")));
    let file = format!("id,name,level,spare_import_kva,spare_export_kva\n{rows}{rows}");
    let refusal = load(file, "").unwrap_err().to_string();
    assert!(refusal.contains("/rows/50002/id: is one of over 50,000"), "{refusal}");
}
