use jiff::civil::date;

use super::*;
use Region::{EnglandWales, Scotland};

fn listed(calendar: &Calendar, region: Region, year: i16) -> String {
    let days = calendar.holidays(region, year);
    days.iter().map(|day| day.strftime("%d/%m").to_string()).collect::<Vec<_>>().join(" ")
}

#[test]
fn holidays_follow_weekends_easter_and_proclamations() {
    for (region, year, days) in [
        (EnglandWales, 2022, "03/01 15/04 18/04 02/05 02/06 03/06 29/08 19/09 26/12 27/12"),
        (EnglandWales, 2027, "01/01 26/03 29/03 03/05 31/05 30/08 27/12 28/12"),
        (EnglandWales, 2038, "01/01 23/04 26/04 03/05 31/05 30/08 27/12 28/12"),
        (Scotland, 2023, "02/01 03/01 07/04 01/05 08/05 29/05 07/08 30/11 25/12 26/12"),
        (Scotland, 2026, "01/01 02/01 03/04 04/05 25/05 15/06 03/08 30/11 25/12 28/12"),
        (Scotland, 2030, "01/01 02/01 19/04 06/05 27/05 05/08 02/12 25/12 26/12"),
    ] {
        assert_eq!(listed(&Calendar::default(), region, year), days, "{region:?} {year}");
    }
}

#[test]
fn an_application_out_of_hours_starts_from_the_next_working_day() {
    for (arrived, day) in [
        ("2026-07-03T16:00:00Z", date(2026, 7, 3)),
        ("2026-07-03T16:00:01Z", date(2026, 7, 6)),
        ("2026-07-05T10:00:00Z", date(2026, 7, 6)),
        ("2026-07-06T23:30:00Z", date(2026, 7, 7)),
        ("2026-12-24T17:30:00Z", date(2026, 12, 29)),
    ] {
        let received = Calendar::default().day_received(EnglandWales, arrived.parse().unwrap());
        assert_eq!(received, day, "{arrived}");
    }
}

#[test]
fn a_whole_year_moves_a_holiday_and_a_part_year_only_adds() {
    let load = |days: &[&str]| {
        let days = days.iter().map(|day| format!("2031-{day}").parse().unwrap()).collect();
        let changes = Calendar::default().changes(&[((EnglandWales, 2031), days)].into());
        listed(&Calendar::new(changes), EnglandWales, 2031)
    };
    assert_eq!(load(&["05-09"]), "01/01 11/04 14/04 05/05 09/05 26/05 25/08 25/12 26/12");
    assert_eq!(
        load(&["01-01", "04-11", "04-14", "05-09", "05-26", "08-25", "12-25", "12-26"]),
        "01/01 11/04 14/04 09/05 26/05 25/08 25/12 26/12"
    );
}
