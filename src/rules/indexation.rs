//! The sums of the Electricity (Connection Standards of Performance) Regulations 2015, by year.

use std::collections::BTreeMap;

use jiff::civil::{Date, date};
use rust_decimal::{Decimal, RoundingStrategy, dec};

use crate::values::{Money, Number};

/// CPIH in each January from the base year on. The last is as reported, and the others as ONS gives them.
const JANUARIES: [(i16, Decimal); 4] =
    [(2023, dec!(124.8)), (2024, dec!(130.0)), (2025, dec!(135.1)), (2026, dec!(139.4))];
const BASE_YEAR: i16 = JANUARIES[0].0;

/// The months of CPIH that the operator has loaded, by their first days.
#[derive(Clone, Debug, Default)]
pub struct Cpih(pub BTreeMap<Date, Number>);

/// What the Regulations' own sums come to on one day.
#[derive(Clone, Copy, Debug)]
pub struct Indexation {
    base: Decimal,
    now: Decimal,
    /// The year's index is not loaded, so an earlier year's stands in.
    pub is_provisional: bool,
}

impl Cpih {
    fn january(&self, year: i16) -> Option<Decimal> {
        let loaded = self.0.get(&date(year, 1, 1)).map(|index| index.0);
        loaded.or(JANUARIES.iter().find(|known| known.0 == year).map(|known| known.1))
    }

    /// From each 1 April, the index is that of the January before.
    pub fn on(&self, day: Date) -> Indexation {
        let wanted = (day.year() - i16::from(day.month() < 4)).max(BASE_YEAR);
        let base = self.january(BASE_YEAR).unwrap_or(Decimal::ONE);
        let found = (BASE_YEAR..=wanted).rev().find_map(|year| Some((year, self.january(year)?)));
        let (year, now) = found.unwrap_or((BASE_YEAR, base));
        Indexation { base, now, is_provisional: year < wanted }
    }
}

impl Indexation {
    /// To the nearest £5. The ratio is not rounded.
    pub fn of(self, pounds: u16) -> Money {
        let fivers = Decimal::from(pounds) * self.now / (self.base * dec!(5));
        Money(fivers.round_dp_with_strategy(0, RoundingStrategy::MidpointAwayFromZero) * dec!(5))
    }

    /// A statement's sum is indexed if it is the Regulations' own. Any other is the operator's to keep up.
    pub fn of_stated(self, stated: Money, statutory: u16) -> Money {
        if stated.0 == statutory.into() { self.of(statutory) } else { stated }
    }
}

#[test]
fn sums_rise_each_april_to_the_nearest_five_pounds() {
    let sums = |cpih: &Cpih, day| [75, 160, 235, 395, 785].map(|sum| cpih.on(day).of(sum).0);
    let mut cpih = Cpih::default();
    assert_eq!(sums(&cpih, date(2024, 3, 31)), [75, 160, 235, 395, 785].map(Decimal::from));
    assert_eq!(sums(&cpih, date(2024, 4, 1)), [80, 165, 245, 410, 820].map(Decimal::from));
    assert_eq!(sums(&cpih, date(2027, 3, 31)), [85, 180, 260, 440, 875].map(Decimal::from));
    assert!(cpih.on(date(2027, 4, 1)).is_provisional);
    cpih.0.insert(date(2027, 1, 1), Number(dec!(249.6)));
    assert_eq!(sums(&cpih, date(2027, 4, 1)), [150, 320, 470, 790, 1570].map(Decimal::from));
    assert!(!cpih.on(date(2027, 4, 1)).is_provisional);
}
