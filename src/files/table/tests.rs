use std::io::Write;

use serde_json::{Value, json};

use super::columns::{Column, Measure};
use super::options::TableOptions;
use super::record::{self, Record};
use super::stamp::Stamp;
use crate::files::export::{Cell, FileFormat, Writer, row};
use crate::testing::pointers;
use crate::values::{Kva, Line, Money};

const HEADINGS: [&str; 4] = ["name", "cost", "size_kva", "built_on"];
const COLUMNS: &[Column] = &[
    Column::required("name"),
    Column::required("cost").of(Measure::Money),
    Column::required("size_kva").of(Measure::Capacity),
    Column::required("built_on"),
];

fn read(file: impl AsRef<[u8]>) -> Result<Vec<Value>, Vec<String>> {
    let mut rows = Vec::new();
    let reading = record::read(file.as_ref(), COLUMNS, &TableOptions::default(), |row| {
        let name: Option<Line> = row.required("name", Record::text);
        rows.push(json!([name, row.money("cost"), row.kva("size_kva"), row.date("built_on")]));
        true
    });
    reading.faults.finish().map(|()| rows).map_err(pointers)
}

fn written(format: FileFormat, name: &str) -> Vec<u8> {
    let cells: Vec<Cell> =
        row![name, Money(1200.into()), Kva(1500.into()), jiff::civil::date(2025, 4, 3)];
    Writer::whole(format, &HEADINGS, [cells]).unwrap().bytes
}

fn meaning(name: &str) -> Result<Vec<Value>, Vec<String>> {
    Ok(vec![json!([name, "1200.00", "1500", "2025-04-03"])])
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let typed = "Rates for 2025\r\n\r\nNAME, Cost (£) ,Size (MVA),Built On\r\n\r\nCafé,\"£1,200.00\",1.5,03/04/2025\r\n,,,\r\n";
    let utf16 = |order: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{typed}").encode_utf16().flat_map(order).collect()
    };
    let files: [Vec<u8>; 9] = [
        typed.into(),
        format!("\u{feff}{typed}").into(),
        encoding_rs::WINDOWS_1252.encode(typed).0.into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        "sep=;\nname;cost;size_kva;built_on\nCafé;1.200,00;1,5 MVA;3 April 2025".into(),
        "built_on\tname\tsize kVA\tcost\r3-Apr-25\tCafé\t1500\t1200".into(),
        written(FileFormat::Csv, "Café"),
        written(FileFormat::Xlsx, "Café"),
    ];
    for (index, file) in files.iter().enumerate() {
        assert_eq!(read(file), meaning("Café"), "file {index}");
    }
}

#[test]
fn every_bad_cell_is_named_by_its_row_and_column() {
    let file = "name,cost,size_kva,built_on\n\n,lots,1,2025-01-01\nB,1,1,31/02/2025\nC,1,200,1,2025-01-01\n";
    assert_eq!(
        read(file).unwrap_err(),
        ["/rows/3/name", "/rows/3/cost", "/rows/4/built_on", "/rows/5"]
    );
    assert_eq!(read("name,cost,size_kva\nA,1,1\n").unwrap_err(), ["/columns/built_on"]);
}

#[test]
fn a_number_that_could_be_read_two_ways_is_refused() {
    assert_eq!(
        read("name;cost;size_kva;built_on\nA;1,200;1;2025-01-01\n").unwrap_err(),
        ["/rows/2/cost"]
    );
}

#[test]
fn exported_text_is_never_a_formula_and_reads_back_as_typed() {
    for name in ["=1+1", "+44", "-x", "@SUM(A1)", "'=1"] {
        let csv = written(FileFormat::Csv, name);
        assert!(String::from_utf8_lossy(&csv).contains(&format!("\n'{name},")));
        assert_eq!(read(csv), meaning(name));
        assert_eq!(read(written(FileFormat::Xlsx, name)), meaning(name));
    }
}

#[test]
fn a_workbook_that_unpacks_to_far_more_is_refused() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("xl/sharedStrings.xml", zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(&vec![b' '; 17 << 20]).unwrap();
    let file = archive.finish().unwrap().into_inner();
    let reading = record::read(&file, COLUMNS, &TableOptions::default(), |_| true);
    assert!(reading.faults.to_string().contains("unpacks to too much"));
}

#[test]
fn stamps_put_the_day_before_the_month() {
    for text in [
        "03/04/2025 13:30",
        "2025-04-03T13:30:00.000Z",
        "3rd April 2025, 1:30 PM",
        "Apr 3, 2025 13:30",
        "13:30:00 Thu 03/04/2025",
        "1:30 PM 3 Apr 2025",
        "202504031330",
        "20250403T133000Z",
        "03APR25 13:30",
    ] {
        assert_eq!(
            Stamp::parse(text).unwrap().civil().to_string(),
            "2025-04-03T13:30:00",
            "{text}"
        );
    }
    assert!(Stamp::parse("04/13/2025").is_none());
}

#[test]
fn a_table_on_two_sheets_is_refused_and_not_half_read() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for _ in 0..2 {
        workbook
            .add_worksheet()
            .write_row_matrix(0, 0, [HEADINGS, ["A", "1", "1", "2025-01-01"]])
            .unwrap();
    }
    assert_eq!(read(workbook.save_to_buffer().unwrap()).unwrap_err(), [""]);
}

#[test]
fn text_in_a_mixed_or_an_eastern_encoding_is_refused() {
    for name in [&b"M\xc3\xb2r-Bh\xc3\xb9th \xe9"[..], b"\xc3\xee\xe1\xe0"] {
        let file = [b"name,cost,size_kva,built_on\n", name, b",1,1,2025-01-01"].concat();
        assert_eq!(read(file).unwrap_err(), [""]);
    }
}

#[test]
fn the_rpi_file_is_read_under_any_delimiter() {
    for mark in [",", ";", "\t"] {
        let file =
            "Title|RPI\nNotes|\"One, two\"\nContact|a b\n2026 JAN|400.5\n".replace('|', mark);
        assert_eq!(
            json!(
                crate::files::price_index::read(
                    crate::files::price_index::Series::Rpi,
                    file.as_bytes(),
                    &TableOptions::default()
                )
                .unwrap()
                .0
            ),
            json!({"2026-01-01": "400.5"})
        );
    }
}

#[test]
fn two_numbers_in_a_cell_are_not_one() {
    let cost =
        |cell: &str| read(format!("name,cost,size_kva,built_on\nA,\"{cell}\",1500,2025-04-03"));
    for cell in ["500\n300", "1 2", "12 00", "1200 000", "1.5 200", "1\t200"] {
        assert_eq!(cost(cell).unwrap_err(), ["/rows/2/cost"], "{cell}");
    }
    for cell in ["1 200", "1\u{a0}200.00", "£ 1,200", "1200 GBP"] {
        assert_eq!(cost(cell), meaning("A"), "{cell}");
    }
}

#[test]
fn ditto_marks_are_refused_wherever_they_stand() {
    let row = ["A", "1", "1", "2025-01-01"];
    for column in 0..4 {
        for (mark, count) in
            [("\"", 1), ("\"", 2), ("\"", 3), (" \" ", 2), ("\"\"\"\"", 1), ("〃", 1)]
        {
            let mut ditto = row;
            ditto[column] = mark;
            let rows = [HEADINGS, row].into_iter().chain([ditto].repeat(count)).chain([row]);
            let file = rows.map(|row| row.join(",") + "\r\n").collect::<String>();
            assert!(read(&file).unwrap_err()[0].starts_with("/rows/3"), "{file}");
        }
    }
    let quoted = "name,cost,size_kva,built_on\n\"Mill \"\"A\"\",\nPerth\",1200,1500,2025-04-03";
    assert_eq!(read(quoted), meaning("Mill \"A\", Perth"));
}

#[test]
fn units_under_the_headings_and_notes_under_the_table_are_not_rows() {
    let file = "name,cost,size,built_on\n,£,MVA,\nA,1200,1.5,2025-04-03\nTotal,1200,1.5\nSource: our records\n";
    assert_eq!(read(file), meaning("A"));
    let report = record::read(file.as_bytes(), COLUMNS, &TableOptions::default(), |_| true)
        .finish()
        .unwrap();
    assert_eq!(report.skipped.iter().map(|skipped| skipped.row).collect::<Vec<_>>(), [4, 5]);
}

#[test]
fn a_format_or_a_heading_that_changes_what_a_figure_means_is_refused() {
    let shown = |column: u16, code: &str| {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        let sheet = workbook.add_worksheet();
        sheet.write_row_matrix(0, 0, [HEADINGS, ["A", "1200", "1500", "2025-04-03"]]).unwrap();
        let format = rust_xlsxwriter::Format::new().set_num_format(code);
        sheet
            .write_number_with_format(1, column, [1200, 1500][usize::from(column) - 1], &format)
            .unwrap();
        read(workbook.save_to_buffer().unwrap())
    };
    for code in [r#""£"0.0"m""#, r#"£0"k""#, "[$€-2] #,##0.00", "0.0,"] {
        assert_eq!(shown(1, code).unwrap_err(), ["/rows/2/cost"], "{code}");
    }
    for code in [r#"0" A""#, r#"0.0" MVAr""#] {
        assert_eq!(shown(2, code).unwrap_err(), ["/rows/2/size_kva"], "{code}");
    }
    for code in [
        r#"£#,##0,"k""#,
        "[$£-809]#,##0.00",
        r#"_-"£"* #,##0.00_-;-"£"* #,##0.00_-"#,
        "0.00E+00",
        "General",
        "@",
    ] {
        assert_eq!(shown(1, code), meaning("A"), "{code}");
    }
    for heading in ["cost (€)", "Cost (£/km)", "Cost inc VAT", "Cost £'000"] {
        let options =
            TableOptions::from_query::<serde_json::Map<_, _>>(&format!("cost={heading}"), COLUMNS)
                .unwrap()
                .0;
        let file = format!("name,{heading},size_kva,built_on\nA,1,1,2025-01-01");
        assert!(
            record::read(file.as_bytes(), COLUMNS, &options, |_| true)
                .faults
                .to_string()
                .contains("cannot be"),
            "{heading}"
        );
    }
}

#[test]
fn a_raised_digit_is_warned_of() {
    use rust_xlsxwriter::{Format, FormatScript, Workbook};
    let (mut workbook, raised) =
        (Workbook::new(), Format::new().set_font_script(FormatScript::Superscript));
    let sheet = workbook.add_worksheet();
    sheet.write_row_matrix(0, 0, [HEADINGS, ["A", "1", "1", "2025-04-03"]]).unwrap();
    sheet.write_rich_string(1, 2, &[(&Format::new(), "500"), (&raised, "1")]).unwrap();
    let reading = record::read(
        &workbook.save_to_buffer().unwrap(),
        COLUMNS,
        &TableOptions::default(),
        |_| true,
    );
    assert!(reading.finish().unwrap().warnings[0].contains("raised digit"));
}

#[test]
fn an_instruction_keeps_its_time_and_its_zone() {
    let start = |file: &str| {
        let read = crate::files::instructions::read(file.as_bytes(), &TableOptions::default());
        read.map(|(found, _)| found[0].1.start.to_string()).map_err(pointers)
    };
    for file in [
        "start,end,kva\n01/07/2026 11:00,01/07/2026 12:00,5",
        "Start (UTC),End (UTC),kva\n01/07/2026 10:00,01/07/2026 11:00,5",
        "Start Date,Start Time,End Date,End Time,kva\n01/07/2026,11:00,01/07/2026,12:00,5",
        "From,To,kva,Time Zone\n01/07/2026 10:00,01/07/2026 11:00,5,UTC",
        "start,end,kva,Time Zone\n01/07/2026 10:00,01/07/2026 11:00,5,GMT",
    ] {
        assert_eq!(start(file).unwrap(), "2026-07-01T10:00:00Z", "{file}");
    }
    assert_eq!(
        start("start,end,kva,zone\n01/07/2026 10:00,01/07/2026 11:00,5,CET").unwrap_err(),
        ["/rows/2/start", "/rows/2/end"]
    );
}

fn refusal_of(file: &[u8]) -> String {
    record::read(file, COLUMNS, &TableOptions::default(), |_| true).faults.to_string()
}

/// A sound workbook, with one part added or replaced.
fn workbook_with(name: &str, content: &[u8]) -> Vec<u8> {
    let sound = written(FileFormat::Xlsx, "a");
    let mut sound = zip::ZipArchive::new(std::io::Cursor::new(sound)).unwrap();
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for index in 0..sound.len() {
        let part = sound.by_index_raw(index).unwrap();
        if part.name_raw() != name.as_bytes() {
            archive.raw_copy_file(part).unwrap();
        }
    }
    archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(content).unwrap();
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_small_workbook_that_would_fill_the_memory_is_refused() {
    const SHEET: &str = "xl/worksheets/sheet1.xml";
    let megabyte = "a".repeat(1 << 20);
    let row =
        |cells: String| format!("<worksheet><sheetData><row>{cells}</row></sheetData></worksheet>");
    let cell = |text: &str| format!("<c t='inlineStr'><is>{text}</is></c>");
    let styles = format!(
        "<styleSheet><fonts><font><name val='{megabyte}'/></font></fonts><cellXfs>{}</cellXfs></styleSheet>",
        "<xf fontId='0'/>".repeat(1000)
    );
    for (part, content, words) in [
        (SHEET, row(cell(&format!("<t>{}</t>", megabyte.repeat(5)))), "longer than 4 MB"),
        (SHEET, row(cell(&format!("<r><t>{megabyte}</t></r>").repeat(6))), "longer than 4 MB"),
        (SHEET, row(cell(&format!("<t>{megabyte}</t>")).repeat(2)), "/rows/1: is longer than 1 MB"),
        (SHEET, row(cell(&format!("<t>{}</t>", &megabyte[..2000])).repeat(40)), "more than 64 KB"),
        (SHEET, "<a>".repeat(6000), "nested too deeply"),
        ("xl/styles.xml", styles.clone(), "unpacks to too much"),
        ("xl/worksheets/any-name", styles, "unpacks to too much"),
    ] {
        let refusal = refusal_of(&workbook_with(part, content.as_bytes()));
        assert!(refusal.contains(words), "{words}: {refusal}");
    }
}

#[test]
fn a_workbook_with_a_large_picture_or_as_many_styles_as_excel_allows_is_read() {
    let picture = workbook_with("xl/media/image1.bmp", &vec![0xff; 5 << 20]);
    assert_eq!(read(picture), meaning("a"));
    let style = "<xf numFmtId='0' fontId='0' fillId='0' borderId='0' xfId='0' applyFont='1' applyFill='1'/>";
    let styles = format!(
        "<styleSheet><fonts><font><sz val='11'/><color theme='1'/><name val='Calibri'/></font></fonts>
        <cellStyleXfs>{0}</cellStyleXfs><cellXfs>{0}</cellXfs></styleSheet>",
        style.repeat(65_490)
    );
    assert!(
        super::workbook::size::check(&workbook_with("xl/styles.xml", styles.as_bytes())).is_ok()
    );
}

#[test]
fn quoted_line_breaks_do_not_let_a_row_pass_its_limit() {
    let (top, row) = ("name,cost,size_kva,built_on\n", "\"a\",1200,1500,2025-04-03\n");
    let endless = format!("\"a\nb\"{}", ",".repeat(500_000)).repeat(5);
    assert_eq!(
        refusal_of(format!("{top}{row}{endless}").as_bytes()),
        "/rows/3: is longer than 1 MB"
    );
    let gap = "\n".repeat(3 << 20);
    assert!(refusal_of(format!("{top}{row}{gap}{row}").as_bytes()).contains("empty lines"));
    let long_row = row.replace("\"a", &format!("\"a{}", " ".repeat(50_000)));
    assert_eq!(read(top.to_owned() + &long_row.repeat(70)).unwrap().len(), 70);
}
