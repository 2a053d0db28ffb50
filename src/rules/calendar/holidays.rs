//! Bank holidays by rule, for any year, and the one-off days proclaimed so far.

use jiff::civil::{Date, Weekday, date};

use super::{Region, is_weekend};

/// Proclaimed for all of Great Britain, as an extra day or in place of one in `MOVED`.
const PROCLAIMED: [Date; 12] = [
    date(1995, 5, 8),
    date(1999, 12, 31),
    date(2002, 6, 3),
    date(2002, 6, 4),
    date(2011, 4, 29),
    date(2012, 6, 4),
    date(2012, 6, 5),
    date(2020, 5, 8),
    date(2022, 6, 2),
    date(2022, 6, 3),
    date(2022, 9, 19),
    date(2023, 5, 8),
];
const PROCLAIMED_IN_SCOTLAND: [Date; 1] = [date(2026, 6, 15)];
/// Usual holidays that were worked, because the holiday was moved.
const MOVED: [Date; 5] =
    [date(1995, 5, 1), date(2002, 5, 27), date(2012, 5, 28), date(2020, 5, 4), date(2022, 5, 30)];

pub(super) fn is_built_in(region: Region, day: Date) -> bool {
    is_usual(region, day)
        || PROCLAIMED.contains(&day)
        || (region == Region::Scotland && PROCLAIMED_IN_SCOTLAND.contains(&day))
}

/// A holiday that comes round every year. One that falls at a weekend moves to the next weekday.
fn is_usual(region: Region, day: Date) -> bool {
    if is_weekend(day) || MOVED.contains(&day) {
        return false;
    }
    let scotland = region == Region::Scotland;
    let monday = day.weekday() == Weekday::Monday;
    let tuesday = day.weekday() == Weekday::Tuesday;
    match (day.month(), day.day()) {
        (1, 1) | (12, 25 | 26) => true,
        (1, 2) => scotland || monday,
        (1, 3) => monday || (scotland && tuesday),
        (1, 4) => scotland && (monday || tuesday),
        (3 | 4, _) => {
            let from_easter = i32::from(day.day_of_year()) - easter_day_of_year(day);
            from_easter == -2 || (from_easter == 1 && !scotland)
        }
        (5, 1..=7 | 25..) => monday,
        (8, 1..=7) => monday && scotland,
        (8, 25..) => monday && !scotland,
        (11, 30) => scotland && day.year() >= 2007,
        (12, 1 | 2) => monday && scotland && day.year() >= 2007,
        (12, 27 | 28) => monday || tuesday,
        _ => false,
    }
}

/// Easter Sunday of the year of `day`, by the anonymous Gregorian computus.
fn easter_day_of_year(day: Date) -> i32 {
    let year = i32::from(day.year());
    let (golden, century, within) = (year % 19, year / 100, year % 100);
    let lunar = (century - (century + 8) / 25 + 1) / 3;
    let full_moon = (19 * golden + century - century / 4 - lunar + 15) % 30;
    let to_sunday = (32 + 2 * (century % 4) + 2 * (within / 4) - full_moon - within % 4) % 7;
    let correction = (golden + 11 * full_moon + 22 * to_sunday) / 451;
    let march_22 = 81 + i32::from(day.in_leap_year());
    march_22 + full_moon + to_sunday - 7 * correction
}
