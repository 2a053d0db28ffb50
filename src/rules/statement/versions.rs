//! The statements that a service knows, and which is in force when.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::{AutomaticDesign, Dated, Diversity, Statement, Succession};
use crate::values::{Code, Faults, Prose};

const SHIPPED: [&str; 2] = [include_str!("illustrative.json"), include_str!("sample.json")];
const SAMPLE: &str = "sample";
const NOT_REAL: &str = "This is not a real offer or price. It comes from sample figures, which are \
                        no network operator's price list.";

const STUDY_SOURCES: &str = "In `network_study`, the volts are those of the Electricity Safety, Quality and \
    Continuity Regulations 2002. The step change is as reported from EREC P28, and the loop impedance from a \
    superseded recommendation. The mains' impedances and the service's resistance are from Electricity North \
    West's models, and the ratings from SP Energy Networks'; their pairing is model-labelled. The rest is made up.";

const PLANNING_SOURCES: &str = "In `supply`, the loop impedance and fault currents are those that operators \
    commonly declare, and are unconfirmed. Made up: the other uses that get no PME terminal beside caravans and \
    boats, the size of a small job, the tolerance, the margins, a home's peak, the larger service and the feeder fuses.";

/// Adds each field of `new` to `figures`, at whatever depth it is.
fn add_fields(figures: &mut serde_json::Value, new: serde_json::Value) {
    match new {
        serde_json::Value::Object(fields) => {
            fields.into_iter().for_each(|(name, value)| add_fields(&mut figures[name], value));
        }
        value => *figures = value,
    }
}

/// One version of a statement. Versions count from 1 under each name.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Version {
    pub version: u32,
    pub figures: Statement,
}

/// The statement that a charge was priced from.
#[skip_serializing_none]
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct StatementUsed {
    pub name: Code,
    pub version: u32,
    pub sample: bool,
    /// For sample figures: says that the price is not a real one.
    pub notice: Option<&'static str>,
}

impl Version {
    pub fn cite(&self) -> StatementUsed {
        let Statement { name, sample, .. } = &self.figures;
        StatementUsed {
            name: name.clone(),
            version: self.version,
            sample: *sample,
            notice: sample.then_some(NOT_REAL),
        }
    }
}

impl Statement {
    /// Whether the name is that of a statement that ships with the service.
    pub fn is_shipped(&self) -> bool {
        matches!(&*self.name, "illustrative" | SAMPLE)
    }
}

/// Every version of every statement, in the order in which they were loaded.
#[derive(Clone, Debug, Default)]
pub struct Statements(pub Vec<Version>);

impl Statements {
    /// A released version never changes. Each later one is its forerunner with what is new.
    pub fn shipped() -> Self {
        #[expect(clippy::expect_used, reason = "the files are compiled in, and tested")]
        fn read<T: serde::de::DeserializeOwned>(json: &str) -> T {
            serde_json::from_str(json).expect("a shipped statement is well formed")
        }
        let [illustrative, sample]: [Statement; 2] = SHIPPED.map(read);
        let mut second = sample.clone();
        second.sources.push(Prose::own("The diversity table is as reported from SP Energy Networks' calculator, and unchecked."));
        if let Some(policy) = &mut second.automatic_design {
            policy.diversity = read(include_str!("sample-diversity.json"));
        }
        let mut third = second.clone();
        third.sources.push(Prose::own(STUDY_SOURCES));
        let (study, rates): (_, Vec<_>) = read(include_str!("sample-study.json"));
        third.unit_rates.extend(rates);
        if let Some(policy) = &mut third.automatic_design {
            policy.network_study = study;
        }
        let mut fourth = serde_json::json!(third);
        add_fields(&mut fourth, read(include_str!("sample-planning.json")));
        let mut fourth: Statement = read(&fourth.to_string());
        fourth.sources.push(Prose::own(PLANNING_SOURCES));
        let all = [(1, illustrative), (1, sample), (2, second), (3, third), (4, fourth)];
        Self(all.map(|(version, figures)| Version { version, figures }).into())
    }

    /// One table serves every claim, whatever priced it: the current statement's, or the last before it.
    pub fn diversity(&self, today: Date) -> Diversity<'_> {
        let own = self
            .latest(today, |figures| !figures.is_shipped() && figures.automatic_design.is_some());
        let version = own.or_else(|| self.named(SAMPLE).last());
        version
            .and_then(|version| version.figures.automatic_design.as_ref())
            .map(AutomaticDesign::diversity)
            .unwrap_or_default()
    }

    /// Of the versions that `wanted` picks, the latest to take effect, and of those the last loaded.
    fn latest(&self, day: Date, wanted: impl Fn(&Statement) -> bool) -> Option<&Version> {
        self.0
            .iter()
            .filter(|version| version.figures.effective_from <= day && wanted(&version.figures))
            .max_by_key(|version| version.figures.effective_from)
    }

    /// The operator's statement that last took effect, or `sample` until there is one.
    pub fn current_name(&self, today: Date) -> &str {
        self.latest(today, |figures| !figures.is_shipped())
            .map_or(SAMPLE, |version| &version.figures.name)
    }

    pub fn current(&self, today: Date) -> Result<&Version, Faults> {
        self.in_force(self.current_name(today), today, "/statement")
    }

    pub fn exactly(&self, name: &str, version: u32) -> Option<&Version> {
        self.0.iter().find(|known| &*known.figures.name == name && known.version == version)
    }

    /// A date before every version is a fault of the field at `date_field`.
    pub fn in_force(&self, name: &str, day: Date, date_field: &str) -> Result<&Version, Faults> {
        self.latest(day, |figures| &*figures.name == name).ok_or_else(|| {
            if self.named(name).next().is_some() {
                Faults::one(
                    date_field,
                    format_args!("no version of the statement `{name}` is in force on {day}"),
                )
            } else {
                Faults::one("/statement", format_args!("there is no statement named `{name}`"))
            }
        })
    }

    /// What loading `new` would do to the operator's other versions, under any name.
    pub fn succession(&self, new: &Statement) -> Succession {
        let own = self.0.iter().filter(|known| !known.figures.is_shipped());
        let dated = own.map(|Version { version, figures }| Dated {
            name: &figures.name,
            version: *version,
            effective_from: figures.effective_from,
            figures,
        });
        Succession::of(&dated.collect::<Vec<_>>(), new, new.effective_from)
    }

    pub fn named(&self, name: &str) -> impl Iterator<Item = &Version> {
        self.0.iter().filter(move |version| &*version.figures.name == name)
    }
}
