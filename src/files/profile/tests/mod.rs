mod suppliers;

use std::fmt::Write;

use jiff::{SignedDuration, Timestamp, Zoned};
use serde_json::json;

use crate::rules::calendar::LONDON;
use crate::testing::each;
use crate::testing::profiles::{file_of, half_hours_from, try_read};

/// 2025, with a value that is different in each half-hour of a week.
fn year() -> impl Iterator<Item = (Timestamp, i32)> + Clone {
    half_hours_from("2025-01-01T00:00Z").zip((0..17_520).map(|index| 1000 + index % 337))
}

fn rows(headings: &str, row: impl Fn(Zoned, i32) -> String) -> String {
    year().fold(format!("{headings}\n"), |file, (at, kva)| {
        file + &row(at.to_zoned(LONDON.clone()), kva) + "\n"
    })
}

fn period(at: &Zoned) -> i64 {
    at.duration_since(&at.start_of_day().unwrap()).as_mins() / 30 + 1
}

fn a_day_to_a_row() -> String {
    let mut file = (1..=50).fold("Date".to_owned(), |file, period| format!("{file},HH{period:02}"));
    for (at, kva) in year().map(|(at, kva)| (at.to_zoned(LONDON.clone()), kva)) {
        if period(&at) == 1 {
            write!(file, "\n{}", at.strftime("%d/%m/%Y")).unwrap();
        }
        write!(file, ",{kva}").unwrap();
    }
    file
}

#[test]
fn the_same_year_reads_the_same_in_every_layout() {
    let clean = try_read(file_of("2025-01-01T00:00Z", year().map(|(_, kva)| kva)), "").unwrap().0;
    assert_eq!(clean.points.len(), 17_520);
    let quarter_past = |at: &Zoned| at.timestamp() + SignedDuration::from_mins(15);
    for (layout, file, options) in [
        (
            "plain ISO",
            rows("time,kVA", |at, kva| format!("{},{kva}.0", at.timestamp().strftime("%F %T"))),
            "",
        ),
        (
            "plain ISO on the UK clock",
            rows("time,kVA", |at, kva| format!("{},{kva}", at.strftime("%FT%T"))),
            "",
        ),
        (
            "UK clock",
            rows("Time,Load (kVA)", |at, kva| format!("{},{kva}", at.strftime("%d/%m/%Y %H:%M"))),
            "",
        ),
        (
            "periods",
            rows("Settlement Date,Settlement Period,MVA", |at, kva| {
                format!("{},{},{kva}e-3", at.strftime("%d-%b-%y"), period(&at))
            }),
            "",
        ),
        ("a day to a row", a_day_to_a_row(), "unit=kva"),
        (
            "two transformers",
            rows("time,tx,kVA", |at, kva| {
                format!("{0},T1,400\n{0},T2,{1}", at.timestamp(), kva - 400)
            }),
            "",
        ),
        (
            "15 minutes",
            rows("time,kVA", |at, kva| {
                format!("{},{}\n{},{}", at.timestamp(), kva - 5, quarter_past(&at), kva + 5)
            }),
            "",
        ),
        ("energy", rows("time,kWh", |at, kva| format!("{},{}e-3", at.timestamp(), kva * 475)), ""),
    ] {
        assert!(try_read(file, options).unwrap().0.points == clean.points, "{layout}");
    }
}

#[test]
fn days_of_46_and_50_periods_come_out_whole() {
    let day = |date, periods| {
        let rows: String = (1..=periods).map(|period| format!("{date},{period},5\n")).collect();
        try_read(format!("date,period,MW\n{rows}"), "")
            .map(|(_, summary)| summary["half_hours"].clone())
    };
    assert_eq!(day("30/03/2025", 46), Ok(json!(46)));
    assert_eq!(day("26/10/2025", 50), Ok(json!(50)));
    assert_eq!(day("30/03/2025", 47).unwrap_err(), ["/rows/48/period"]);
}

#[test]
fn a_half_hour_that_any_transformer_lacks_is_left_out() {
    let file = "time,tx,MW\n2025-01-01 00:00,a,0.95\n2025-01-01 00:00,b,1.9\n2025-01-01 00:30,a,9\n2025-01-01 00:30,b,\n";
    let summary = try_read(file, "").unwrap().1;
    assert_eq!(json!([summary["half_hours"], summary["peak_kva"]]), json!([1, "3000"]));
}

#[test]
fn oddities_are_reported_and_left_out_only_on_request() {
    let values = (0..400).map(|index| match index {
        10..13 => 0,
        200 => 9000,
        _ => 100,
    });
    let file = file_of("2025-01-01T00:00Z", values) + "2025-01-01T00:00Z,120\n";
    let kept = try_read(&file, "").unwrap().1;
    assert_eq!(each(&kept["warnings"], "kind"), ["duplicates", "zeros", "spikes"]);
    assert_eq!(kept["warnings"][1]["periods"][0]["from"], "2025-01-01T05:00:00Z");
    assert_eq!(kept["half_hours"], 400);
    assert_eq!(try_read(&file, "exclude=zeros,spikes,duplicates").unwrap().1["half_hours"], 395);

    let reversed = try_read(file_of("2025-01-01T00:00Z", [-5; 4]), "").unwrap().1;
    assert_eq!(each(&reversed["warnings"], "kind"), ["reversed_sign"]);
}

#[test]
fn an_ambiguous_file_names_the_option_that_settles_it() {
    for (headings, values, option, settled) in [
        ("time,load", "1", "/unit", "unit=mw"),
        ("time,a_mw,b_mw", "1,2", "/column", "column=B MW"),
        ("time,Amps", "100", "/kv", "kv=11"),
    ] {
        let file = format!("{headings}\n2025-01-01 00:00,{values}\n");
        assert_eq!(try_read(&file, "").unwrap_err(), [option]);
        assert_eq!(try_read(&file, settled).unwrap().1["half_hours"], 1);
    }
}

#[test]
fn forty_eight_columns_are_utc_however_they_are_headed() {
    let clean = try_read(file_of("2025-03-30T00:00Z", 100..196), "").unwrap().0;
    let days = |last| {
        [("30/03/2025", 100..last), ("31/03/2025", 148..196)]
            .map(|(day, values)| values.fold(format!("{day},x"), |row, kva| format!("{row},{kva}")))
            .join("\n")
    };
    let headings: [fn(i32) -> String; 4] = [
        |index| format!("HH{:02}", index + 1),
        |index| format!("hh_{index}"),
        |index| format!("{:02}{:02}", index / 2, index % 2 * 30),
        |index| format!("{:02}:{:02} kVA", index / 2, index % 2 * 30),
    ];
    for heading in headings {
        let head =
            (0..48).fold("Date,Address 1".to_owned(), |head, index| head + "," + &heading(index));
        assert!(
            try_read(format!("{head}\n{}", days(148)), "unit=kva").unwrap().0.points
                == clean.points,
            "{head}"
        );
        assert_eq!(
            try_read(format!("{head}\n{}", days(146)), "unit=kva").unwrap_err(),
            ["/rows/2/date"]
        );
    }
}

#[test]
fn other_columns_and_rows_do_not_mislead() {
    let clean = try_read(file_of("2025-01-13T00:30Z", [0, 0, 7]), "").unwrap().0;
    let (times, values) = (["00:30", "01:00", "01:30"], ["0", "-5.551115123125783e-17", "7"]);
    for (before, row, after) in [
        ("Date,Time,kVA\n13/01/2025,00:00,", "13/01/2025,{time},{value}", "Total,,7"),
        ("Time,Site demand", "Mon 13/01/2025 {time},{value}", ""),
        ("Time,Meter status,Load", "2025-01-13 {time},at {time},{value}", ""),
        ("Time,Demand,Firm capacity (kVA)", "2025-01-13 {time},{value},23000", ""),
        ("Date,Timestamp,kVA", "2025-01-13,2025-01-13 {time},{value}", ""),
        ("Published,Date,Time,kVA", "2025-01-18,2025-01-13,{time},{value}", ""),
        ("Day,Time,kVA", "20250113,{time},{value}", ""),
    ] {
        let rows = times
            .iter()
            .zip(values)
            .map(|(time, value)| row.replace("{time}", time).replace("{value}", value) + "\n");
        let file = format!("{before}\n{}{after}", rows.collect::<String>());
        assert_eq!(
            try_read(&file, "unit=kva").map(|read| read.0.points).as_ref(),
            Ok(&clean.points),
            "{file}"
        );
    }
    assert_eq!(try_read("Time,T1 kVA,T2 kVA\n2025-01-13 00:00,,5\n", "").unwrap_err(), ["/column"]);
}

#[test]
fn a_transformer_that_stops_and_an_interval_that_changes_are_not_silent() {
    let stops = try_read(
        "time,tx,kVA\n2025-01-01 00:00,a,1\n2025-01-01 00:00,b,1\n2025-01-01 00:30,a,1\n",
        "",
    )
    .unwrap()
    .1;
    assert_eq!(each(&stops["warnings"], "kind"), ["summed", "missing"]);

    let minutes = (0..6).map(|step| step * 30).chain((12..24).map(|step| step * 15));
    let rows: String = minutes
        .map(|minute| format!("2025-01-01 {:02}:{:02},5\n", minute / 60, minute % 60))
        .collect();
    assert_eq!(try_read(format!("time,kWh\n{rows}"), "").unwrap_err(), [""]);
}
