//! The layouts of suppliers' files, each against the same readings written plainly.

use serde_json::Value;

use super::*;
use crate::files::json::read_query;
use crate::files::profile::read;
use crate::rules::curtailment::profile::{Power, Slot};

type Points = Vec<(Slot, Power)>;

fn plain(start: &str, count: i32) -> Points {
    try_read(file_of(start, 100..100 + count), "").unwrap().0.points
}

#[track_caller]
fn loaded(file: &str, options: &str) -> (Points, Vec<Value>) {
    let (profile, summary) = read(file.as_bytes(), &read_query(options, |_| true).unwrap())
        .unwrap_or_else(|faults| panic!("{faults}\n{file}"));
    (profile.points, each(&json!(summary.warnings), "kind").into_iter().cloned().collect())
}

fn refusal(file: &str, options: &str) -> String {
    read(file.as_bytes(), &read_query(options, |_| true).unwrap()).unwrap_err().to_string()
}

/// Two days, a day to a row. `heading` and `cell` are patterns, and the readings count from 100.
fn days(before: &str, starts: [&str; 2], heading: &str, cell: &str) -> String {
    let clock = |index: i32, gap: &str| format!("{:02}{gap}{:02}", index / 2, index % 2 * 30);
    let heading = |index: i32| {
        [
            ("{start}", clock(index, ":")),
            ("{end}", clock(index + 1, ":")),
            ("{wrapped}", clock((index + 1) % 48, ":")),
            ("{bare}", clock(index + 1, "")),
            ("{short}", clock(index + 1, "").trim_start_matches('0').into()),
            ("{dotted}", clock(index, ".")),
            ("{n}", (index + 1).to_string()),
            (
                "{letters}",
                format!(
                    "{}{}",
                    char::from(b'a' + index as u8 / 8),
                    char::from(b'a' + index as u8 % 8)
                ),
            ),
        ]
        .iter()
        .fold(format!(",{heading}"), |text, (name, value)| text.replace(name, value))
    };
    let row = |day: usize| {
        (0..48)
            .map(|index| format!(",{}", cell.replace("{}", &(100 + 48 * day + index).to_string())))
            .collect::<String>()
    };
    format!(
        "{before}{}\n{}{}\n{}{}\n",
        (0..48).map(heading).collect::<String>(),
        starts[0],
        row(0),
        starts[1],
        row(1)
    )
}

const DATES: [&str; 2] = ["A1,13/01/2025", "A1,14/01/2025"];

#[test]
fn a_day_to_a_row_loads_however_its_columns_are_headed() {
    for (heading, cell) in [
        ("[{end}]", "{}"),
        ("{wrapped}", "{}"),
        ("H{bare}", "{}"),
        ("{short}", "{}"),
        ("{dotted}", "{}"),
        ("{start} - {end}", "{}"),
        ("{end}:00", "{}"),
        ("ID{n}", "{}"),
        ("Consumption(kVA) HH{n}", "{}"),
        ("{start},{start} Flag", "{},A"),
        ("{start},Type", "{},0"),
        ("{start},{start}", "{},E"),
        ("status_{n},interval_{n}", "1,{}"),
        ("kVArh_{n},kVA_{n}", "7,{}"),
    ] {
        let file = days("Meter,Date", DATES, heading, cell);
        assert_eq!(
            loaded(&file, "unit=kva"),
            (plain("2025-01-13T00:00Z", 96), vec![]),
            "{heading}"
        );
    }
}

#[test]
fn following_a_refusal_never_loads_one_reading_a_day() {
    let both = days("Meter,Date", DATES, "Out {n},In {n}", "0,{}");
    assert!(refusal(&both, "unit=kva").contains("`Out 1`, `In 1`"));
    assert_eq!(loaded(&both, "unit=kva&column=In 1").0, plain("2025-01-13T00:00Z", 96));
    let unknown = days("Meter,Date", DATES, "{letters}", "{}");
    assert!(refusal(&unknown, "unit=kva&column=aa").contains("`column=FIRST..LAST`"));
    assert_eq!(loaded(&unknown, "unit=kva&column=aa..fh").0, plain("2025-01-13T00:00Z", 96));
    assert!(refusal("Date,kWh\n13/01/2025,5\n", "").contains("one reading a day"));
    assert!(
        refusal("Date,kWh\n2025-01-13 00:00,5\n2025-01-14 00:00,5\n", "")
            .contains("1440 minutes apart")
    );
}

#[test]
fn dates_are_found_in_any_column_and_any_form() {
    for (before, starts, after, warnings) in [
        ("Meter,Date", ["A1,00:00:00 Mon 13/01/2025", "A1,00:00:00 Tue 14/01/2025"], "", json!([])),
        ("Serial,Date", ["20110312,20250113", "20110312,20250114"], "", json!([])),
        ("Meter,Read date", ["A1,45670", "A1,45671"], "", json!([])),
        ("Meter,Date", ["A1,13/01/25", "A1,14/01/25"], "", json!([])),
        ("Meter,Date", ["A1,25-01-13", "A1,25-01-14"], "", json!(["date_order"])),
        ("Meter,Date", DATES, "\"Times are as the meter keeps them\"\n", json!(["layout"])),
        ("Report,Half-hourly\nFrom,13/01/2025,2\n\nMeter,Date", DATES, "", json!([])),
    ] {
        let (points, kinds) = loaded(&(days(before, starts, "{start}", "{}") + after), "unit=kva");
        assert_eq!(
            (points, json!(kinds)),
            (plain("2025-01-13T00:00Z", 96), warnings),
            "{starts:?}"
        );
    }
    let american = days("Meter,Date", ["A1,01/13/2025", "A1,01/14/2025"], "{start}", "{}");
    assert!(refusal(&american, "unit=kva").contains("`dates=mdy`"));
    assert_eq!(loaded(&american, "unit=kva&dates=mdy").0, plain("2025-01-13T00:00Z", 96));
    let unclear = days("Meter,Date", ["A1,01/02/2025", "A1,01/03/2025"], "{start}", "{}");
    assert_eq!(loaded(&unclear, "unit=kva").1[0], "date_order");
}

/// A reading to a row, from `start`. The pattern has the London time of its start or of its end.
fn stamped(headings: &str, start: &str, count: usize, is_end: bool, pattern: &str) -> String {
    let rows = half_hours_from(start).skip(is_end.into()).zip(100..).take(count);
    let rows =
        rows.map(|(at, kva)| format!("{},{kva}\n", at.to_zoned(LONDON.clone()).strftime(pattern)));
    format!("{headings},kVA\n{}", rows.collect::<String>())
}

#[test]
fn a_stamp_marks_the_end_where_its_heading_or_an_option_says_so() {
    for start in ["2025-01-13T00:00Z", "2025-03-30T00:00Z", "2025-10-25T23:00Z"] {
        for (headings, pattern, options) in [
            ("Period End", "%F %T", ""),
            ("intervalEnd", "%d/%m/%Y %H:%M", ""),
            ("Date,HH ending", "%F,%H:%M", ""),
            ("Date,ReadTime", "%F,%-H%M", "stamps=end"),
        ] {
            assert_eq!(
                loaded(&stamped(headings, start, 48, true, pattern), options).0,
                plain(start, 48),
                "{start} {headings}"
            );
        }
    }
    let (start, later) = ("2025-01-13T00:00Z", plain("2025-01-13T00:30Z", 48));
    assert_eq!(
        loaded(&stamped("Period End", start, 48, true, "%F %T"), "stamps=start"),
        (later.clone(), vec![])
    );
    let unsaid = stamped("Time", start, 48, true, "%F %T");
    assert_eq!(loaded(&unsaid, ""), (later, vec!["end_stamps".into()]));
    assert_eq!(loaded(&unsaid.replace("01-14", "01-13"), "stamps=end").0, plain(start, 48));
}

#[test]
fn clock_time_is_never_taken_for_utc_in_silence() {
    let (autumn, summer) = ("2024-10-26T23:00Z", "2025-07-01T00:00Z");
    let mismarked = stamped("Time", autumn, 8, false, "%F %T+00:00");
    assert_eq!(loaded(&mismarked, "").1[0], "local_time");
    assert_eq!(loaded(&mismarked, "clock=london").0, plain(autumn, 8));
    assert_eq!(
        loaded(&stamped("Time", autumn, 8, false, "%F %T%:z"), "clock=london").0,
        plain(autumn, 8)
    );
    let unmarked = stamped("Time", summer, 8, false, "%F %T");
    assert_eq!(loaded(&unmarked, "").1, ["unknown_clock"]);
    assert_eq!(loaded(&unmarked, "clock=london").0, plain(summer, 8));
    assert_eq!(loaded(&unmarked.replace("Time", "Local time"), "").0, plain(summer, 8));
}

#[test]
fn meters_and_channels_that_cannot_be_summed_are_refused_with_the_cause() {
    let rows = |meter, day| {
        format!("{meter},{day} Jan 2025 11:00,{meter}\n{meter},{day} Jan 2025 11:30,5\n")
    };
    let apart = format!("MPR,Read time,kWh\n{}{}{}", rows(1, 13), rows(2, 13), rows(3, 14));
    for options in ["", "series=MPR"] {
        assert!(refusal(&apart, options).contains(
            "no half-hour in common, so they cannot be summed. To read one, send `only=MPR:1`"
        ));
    }
    assert_eq!(loaded(&apart, "only=MPR:1|MPR:2").0.len(), 2);

    let channels =
        days("Quantity ID,Units,Date", ["AI,kVA,13/01/2025", "AE,kVA,13/01/2025"], "HH{n}", "{}");
    assert!(refusal(&channels, "").contains("`only=Quantity ID:VALUE`"));
    assert_eq!(loaded(&channels, "only=Quantity ID:AI").0, plain("2025-01-13T00:00Z", 48));
}

#[test]
fn what_is_not_the_load_of_an_interval_is_never_read_as_it() {
    let file = |headings: &str, cells: &str| {
        format!("{headings}\n2025-01-01 00:00,{cells}\n2025-01-01 00:30,{cells}\n")
    };
    for rate in ["Unit rate (p/kWh)", "Carbon kg/kWh", "Price per MWh"] {
        assert!(
            refusal(&file(&format!("time,{rate},Consumption"), "24,3"), "")
                .contains("`Consumption`"),
            "{rate}"
        );
    }
    assert!(refusal(&file("time,Cumulative kWh", "24"), "").contains("each interval"));
    assert!(refusal(&file("Time (UTC+1),kVA", "24"), "").contains("another time zone"));
    for [one, other] in
        [["A+", "A-"], ["Consumption", "Generation"], ["Main", "Check"], ["T1", "Total"]]
    {
        let both = file("time,Channel,kVA", &format!("{one},5")) + &file("", &format!("{other},7"));
        assert!(refusal(&both, "series=Channel").contains("only=Channel:"), "{one}");
    }
}

#[test]
fn periods_of_a_day_of_utc_start_at_its_midnight() {
    let rows: String =
        (0..48).map(|index| format!("01/07/2025,{},{}\n", index + 1, 100 + index)).collect();
    assert_eq!(
        loaded(&format!("UTC Date,UTC Period,kVA\n{rows}"), "").0,
        plain("2025-07-01T00:00Z", 48)
    );
    assert_eq!(
        loaded(&format!("Date,Settlement Period,kVA\n{rows}"), "").0,
        plain("2025-06-30T23:00Z", 48)
    );
}
