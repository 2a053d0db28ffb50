//! What an operator asks for between acceptance and energisation.

use std::sync::LazyLock;

use rust_decimal::dec;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use crate::rules::calendar::Region;
use crate::values::{Code, Faults, Kva, Line};

const MOST_CONDITIONS: usize = 50;

#[expect(clippy::expect_used, reason = "the file is compiled in, and tested")]
static USUAL: LazyLock<Vec<Condition>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("conditions.json")).expect("it is well formed")
});

/// Whatever is left out has its usual value.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ConditionPolicy {
    /// Each replaces the usual condition of its name, or adds one. At most 50.
    #[serde(default)]
    pub list: Vec<Condition>,
    /// The least time that a remedy notice gives. Default: 60.
    pub remedy_days: Option<u16>,
    /// Export of this much needs a transmission assessment. Default: from 5,000 in England and Wales,
    /// and above 200 in Scotland.
    pub assessment_from_kva: Option<Kva>,
    /// Default: 1,000.
    pub large_export_kva: Option<Kva>,
    /// Default: 5,000.
    pub large_import_kva: Option<Kva>,
}

/// Something that must be shown after acceptance.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(as = ConditionTerms)]
pub struct Condition {
    pub name: Code,
    pub description: Line,
    /// Months from acceptance, up to 120. With this it is a milestone: an offer that misses it can be
    /// terminated, after a remedy notice.
    pub due_months: Option<u8>,
    /// Only a statement may set this.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub blocks_energisation: bool,
    /// In a statement: the jobs that have it. Default: all.
    pub applies: Option<Applies>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Applies {
    Never,
    PocOffer,
    /// The scheme has an item for them.
    LandRights,
    Security,
    TransmissionAssessment,
    NewMeter,
    /// The scheme has a new substation.
    NewSubstation,
    /// The job is fed through another offer's works, which are not yet energised.
    EarlierWorks,
    /// The job is to export more, and has more than the 16 A a phase that G98 covers.
    Generator,
    /// Anything but a single LV service, a small project or an unmetered supply.
    NotSmall,
    /// By its import or its export, or because it needs a transmission assessment.
    Large,
}

impl ConditionPolicy {
    pub const USUAL: &Self = &Self {
        list: Vec::new(),
        remedy_days: None,
        assessment_from_kva: None,
        large_export_kva: None,
        large_import_kva: None,
    };

    /// The usual conditions as this policy leaves them, and then its own.
    pub fn all(&self) -> impl Iterator<Item = &Condition> {
        USUAL
            .iter()
            .filter(|usual| self.list.iter().all(|own| own.name != usual.name))
            .chain(&self.list)
    }

    pub fn remedy_days(&self) -> u16 {
        self.remedy_days.unwrap_or(60)
    }

    pub fn needs_assessment(&self, region: Region, export: Kva) -> bool {
        match (self.assessment_from_kva, region) {
            (Some(least), _) => export >= least,
            (None, Region::EnglandWales) => export >= Kva(dec!(5000)),
            (None, Region::Scotland) => export > Kva(dec!(200)),
        }
    }

    pub fn is_large(&self, import: Kva, export: Kva) -> bool {
        import >= self.large_import_kva.unwrap_or(Kva(dec!(5000)))
            || export >= self.large_export_kva.unwrap_or(Kva(dec!(1000)))
    }

    pub(super) fn faults(&self) -> Faults {
        let mut faults = Condition::faults(&self.list).under("/list");
        faults.count("/remedy_days", self.remedy_days().into(), 1..=365);
        for (at, kva) in [
            ("/assessment_from_kva", self.assessment_from_kva),
            ("/large_export_kva", self.large_export_kva),
            ("/large_import_kva", self.large_import_kva),
        ] {
            kva.map(|kva| faults.rating(at, kva));
        }
        faults
    }
}

impl Condition {
    pub fn faults(list: &[Self]) -> Faults {
        let mut faults = Faults::default();
        faults.at_most("", list, MOST_CONDITIONS);
        for (index, one) in list.iter().enumerate().take(MOST_CONDITIONS) {
            let at = format!("/{index}/name");
            faults.slug(&at, &one.name);
            faults.require(
                list[..index].iter().all(|other| other.name != one.name),
                at,
                "is that of an earlier condition",
            );
            faults.count(
                format_args!("/{index}/due_months"),
                one.due_months.unwrap_or(1).into(),
                1..=120,
            );
        }
        faults
    }
}
