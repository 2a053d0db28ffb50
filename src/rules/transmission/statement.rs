//! A transmission owner's figures, as dated data.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::fees::{ApplicationType, OwnerRole};
use crate::rules::statement::{Dated, Succession};
use crate::values::{Code, Faults, Line, Money, Number, Percent, Prose};

const SHIPPED: &str = "shet-2019";
/// No asset is depreciated over more years than this (3.10).
pub(super) const LONGEST_LIFE: u16 = 40;
const MOST_ROWS: usize = 200;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct TransmissionStatement {
    pub name: Code,
    pub owner: Line,
    pub effective_from: Date,
    #[serde(default)]
    pub sources: Vec<Prose>,
    pub vat_percent: Percent,
    pub return_percent: Percent,
    pub maintenance_percent: Percent,
    pub running_cost_percent: Percent,
    pub life_years: u16,
    pub metering_electronics_life_years: u16,
    #[serde(default)]
    pub application_fees: Vec<FeeRow>,
    /// Pounds a day, by grade.
    #[serde(default)]
    pub charge_out_rates: BTreeMap<Code, Money>,
    #[serde(default)]
    pub indicative_assets: BTreeMap<Code, IndicativeAsset>,
}

/// A row of Table A or B. The fee is (base + MW × rate) × factor × sites.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct FeeRow {
    pub role: OwnerRole,
    pub application: ApplicationType,
    /// The first that fits applies. Empty where the source has no usable figure.
    pub bands: Vec<Band>,
    pub factor: Option<Number>,
    /// For Project Progression: the fees with and without significant network assessment.
    pub with_assessment: Option<Money>,
    pub without_assessment: Option<Money>,
    /// What the source has lost, or how it contradicts itself.
    pub doubt: Option<Prose>,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Band {
    pub below_mw: Option<Number>,
    pub up_to_mw: Option<Number>,
    pub base: Money,
    pub per_mw: Option<Money>,
    pub doubt: Option<Prose>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct IndicativeAsset {
    pub description: Line,
    /// For one, or for one kilometre.
    pub cost: Money,
    #[serde(default)]
    pub per_km: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct TransmissionVersion {
    pub version: u32,
    pub figures: TransmissionStatement,
}

/// Every version of every statement, in the order in which they were loaded.
#[derive(Clone, Debug, Default)]
pub struct TransmissionStatements(pub Vec<TransmissionVersion>);

impl TransmissionStatements {
    #[expect(clippy::expect_used, reason = "the file is compiled in, and tested")]
    pub fn shipped() -> Self {
        let figures = serde_json::from_str(include_str!("shet-2019.json"))
            .expect("the shipped statement is well formed");
        Self(vec![TransmissionVersion { version: 1, figures }])
    }

    /// What loading `new` would do to the other versions of its name.
    pub fn succession(&self, new: &TransmissionStatement) -> Succession {
        let named = self.0.iter().filter(|known| known.figures.name == new.name);
        let dated = named.map(|TransmissionVersion { version, figures }| Dated {
            name: &figures.name,
            version: *version,
            effective_from: figures.effective_from,
            figures,
        });
        Succession::of(&dated.collect::<Vec<_>>(), new, new.effective_from)
    }

    /// The latest version under a name, or with no name the statement that last took effect.
    pub fn find(&self, name: Option<&Code>, today: Date) -> Result<&TransmissionVersion, Faults> {
        let found = match name {
            Some(name) => self.0.iter().rfind(|known| known.figures.name == *name),
            None => self
                .0
                .iter()
                .filter(|known| known.figures.effective_from <= today)
                .max_by_key(|known| known.figures.effective_from),
        };
        found.ok_or_else(|| {
            Faults::one("/statement", "must name a transmission statement, such as `shet-2019`")
        })
    }
}

impl TransmissionStatement {
    /// Checks a statement that an operator is loading.
    pub fn check(&self) -> Result<(), Faults> {
        let mut faults = self.faults();
        faults.require(
            &*self.name != SHIPPED,
            "/name",
            "is that of the statement that ships with the service: choose another",
        );
        faults.finish()
    }

    pub(super) fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        faults.slug("/name", &self.name);
        faults.date("/effective_from", self.effective_from);
        faults.at_most("/sources", &self.sources, MOST_ROWS);
        faults.percent("/vat_percent", self.vat_percent);
        faults.percent("/return_percent", self.return_percent);
        faults.percent("/maintenance_percent", self.maintenance_percent);
        faults.percent("/running_cost_percent", self.running_cost_percent);
        faults.count("/life_years", self.life_years.into(), 1..=LONGEST_LIFE.into());
        faults.count(
            "/metering_electronics_life_years",
            self.metering_electronics_life_years.into(),
            1..=LONGEST_LIFE.into(),
        );
        for (grade, &rate) in &self.charge_out_rates {
            faults.amount(format_args!("/charge_out_rates/{grade}"), rate);
        }
        for (name, asset) in &self.indicative_assets {
            faults.amount(format_args!("/indicative_assets/{name}/cost"), asset.cost);
        }
        let mut seen = BTreeSet::new();
        for (index, row) in self.application_fees.iter().enumerate() {
            let at = format_args!("/application_fees/{index}");
            faults.require(
                seen.insert((row.role, row.application)),
                format_args!("{at}/application"),
                "repeats an earlier row",
            );
            faults.between(
                format_args!("{at}/factor"),
                row.factor.unwrap_or_default().0,
                Decimal::ZERO,
                dec!(100),
            );
            faults.amount(
                format_args!("{at}/with_assessment"),
                row.with_assessment.unwrap_or_default(),
            );
            faults.amount(
                format_args!("{at}/without_assessment"),
                row.without_assessment.unwrap_or_default(),
            );
            faults.at_most(format_args!("{at}/bands"), &row.bands, MOST_ROWS);
            for (index, band) in row.bands.iter().enumerate() {
                faults.amount(format_args!("{at}/bands/{index}/base"), band.base);
                faults.amount(
                    format_args!("{at}/bands/{index}/per_mw"),
                    band.per_mw.unwrap_or_default(),
                );
            }
        }
        faults
    }
}
