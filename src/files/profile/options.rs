//! How to read a file of readings, where it does not say for itself.

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use crate::files::table::Selection;
use crate::files::table::stamp::DateOrder;
use crate::files::table::units::Unit;
use crate::rules::curtailment::profile::{Oddity, POWER_FACTOR, ProfileKind};
use crate::values::{Faults, Line, parse_exact};

const ROOT_THREE: Decimal = dec!(1.732050807569);

#[derive(Clone, Debug, Default, Serialize, Deserialize, IntoParams, ToSchema)]
#[serde(deny_unknown_fields, default)]
#[into_params(parameter_in = Query)]
pub struct ProfileOptions {
    /// Default: `measured`.
    #[param(inline)]
    pub kind: Option<ProfileKind>,
    /// The heading of the values, if more than one column could be meant. Join several with `|` to
    /// sum them. For a day on each row, give one of its headings, or `FIRST..LAST`.
    pub column: Option<Line>,
    /// Needed only where the heading does not give it. Real power is divided by 0.95.
    #[param(inline)]
    pub unit: Option<Unit>,
    /// The line voltage, for readings in amps.
    #[param(value_type = Option<String>)]
    pub kv: Option<Line>,
    /// The heading of the column that names each transformer, if it is not plain which that is.
    pub series: Option<Line>,
    /// The heading of the dates, or of the dates with their times.
    pub date: Option<Line>,
    /// The heading of the times or the settlement periods, if they have a column of their own.
    pub time: Option<Line>,
    /// Which end of its interval a time marks. Default: as its heading says, or else `start`.
    #[param(inline)]
    pub stamps: Option<Stamps>,
    /// The clock that the times follow. `london` overrides a mark of UTC that every stamp has.
    #[param(inline)]
    pub clock: Option<Clock>,
    /// The order in a date such as `01-02-03`. Default: `dmy`.
    #[param(inline)]
    pub dates: Option<DateOrder>,
    /// The sheet to read, in a workbook. Default: the one that has the table.
    pub sheet: Option<Line>,
    /// Keeps only some rows, as `HEADING:VALUE`. Put `|` between several.
    pub only: Option<Line>,
    /// Turns every value's sign round.
    pub reverse_sign: Option<bool>,
    /// Oddities to leave out, with commas between: `zeros`, `spikes`, `duplicates`.
    pub exclude: Option<Line>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Stamps {
    Start,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = ProfileClock)]
pub enum Clock {
    Utc,
    London,
}

impl ProfileOptions {
    pub(super) fn selection(&self) -> Selection<'_> {
        Selection { sheet: self.sheet.as_deref(), only: self.only.as_deref() }
    }

    pub(super) fn excluded(&self) -> Result<Vec<Oddity>, Faults> {
        let names = self.exclude.iter().flat_map(|names| names.split(','));
        let known = |name: &str| {
            serde_plain::from_str(name.trim())
                .ok()
                .filter(|o| matches!(o, Oddity::Zeros | Oddity::Spikes | Oddity::Duplicates))
        };
        names.map(known).collect::<Option<_>>().ok_or_else(|| {
            Faults::one("/exclude", "must list only `zeros`, `spikes` and `duplicates`")
        })
    }

    pub(super) fn is_daylight(&self) -> bool {
        self.kind == Some(ProfileKind::Daylight)
    }

    /// A daylight profile may be in `true` and `false`.
    pub(super) fn flag(&self, cell: &str) -> Option<Decimal> {
        let lit = cell.to_ascii_lowercase().parse::<bool>().ok().filter(|_| self.is_daylight());
        lit.map(|lit| u8::from(lit).into())
    }

    /// Milliwatts for each unit. Energy is counted as if it were spread over an hour.
    pub(super) fn size_of(&self, unit: Unit) -> Result<Decimal, Faults> {
        let kw = match unit {
            Unit::Amps => {
                let kv = self.kv.as_ref().and_then(|kv| parse_exact(kv));
                let kv = kv.filter(|kv| (dec!(0.1)..=dec!(400)).contains(kv)).ok_or_else(|| {
                    Faults::one(
                        "/kv",
                        "is required for readings in amps: the line voltage, from 0.1 to 400",
                    )
                })?;
                POWER_FACTOR * ROOT_THREE * kv
            }
            _ if unit.is_apparent_power() => POWER_FACTOR * unit.thousands(),
            _ => unit.thousands(),
        };
        let size = (kw * dec!(1_000_000)).normalize();
        Ok(if self.reverse_sign == Some(true) { -size } else { size })
    }
}
