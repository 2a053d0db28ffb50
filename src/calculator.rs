//! The rules with no server, for the command line and for other programs.

use std::path::Path;

use crate::files::json::{self, JsonError};
use crate::files::model::{self, Imported};
use crate::files::profile::{ProfileOptions, ProfileSummary};
use crate::rules::calendar;
use crate::rules::charging::{Charge, ChargeRequest};
use crate::rules::curtailment::{Library, Limit, LimitRequest};
use crate::rules::flow::{Complex, Flow, Limits, Load};
use crate::rules::statement::{Statement, Statements, Version};
use crate::values::{Direction, Faults};

/// What is wrong with an input. It prints a line for each fault, with a pointer to the field.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct Error(JsonError);

/// Takes and gives the same JSON as the service.
#[derive(Clone, Debug)]
pub struct Calculator {
    statements: Statements,
    profiles: Library,
}

fn invalid(faults: Faults) -> Error {
    Error(JsonError::Invalid(faults))
}

fn to_json(value: &impl serde::Serialize) -> Result<String, Error> {
    serde_json::to_string(value).map_err(|error| invalid(Faults::one("", error)))
}

impl Default for Calculator {
    fn default() -> Self {
        Self::new()
    }
}

impl Calculator {
    /// Knows the statements `illustrative` and `sample`.
    pub fn new() -> Self {
        Self { statements: Statements::shipped(), profiles: Library::new() }
    }

    /// Does what `POST /statements` does.
    pub fn load_statement(&mut self, statement: &[u8]) -> Result<(), Error> {
        let figures: Statement = json::read(statement).map_err(Error)?;
        figures.check().map_err(invalid)?;
        let version = self.statements.named(&figures.name).count() as u32 + 1;
        self.statements.0.push(Version { version, figures });
        Ok(())
    }

    /// Does what `POST /charges` does.
    pub fn charge(&self, request: &[u8]) -> Result<String, Error> {
        to_json(&self.price(request)?)
    }

    /// Does what `POST /profiles` does. `options` is its query, such as `kind=generation&unit=mw`.
    pub fn load_profile(&mut self, file: &[u8], options: &str) -> Result<String, Error> {
        to_json(&self.read_profile(file, options)?)
    }

    /// Does what `POST /curtailment/limits` does, with profiles that were loaded here.
    pub fn curtailment_limit(&self, request: &[u8]) -> Result<String, Error> {
        to_json(&self.limit(&json::read(request).map_err(Error)?)?)
    }

    pub(crate) fn price(&self, request: &[u8]) -> Result<Charge, Error> {
        let request: ChargeRequest = json::read(request).map_err(Error)?;
        request.price(&self.statements, calendar::date_of(jiff::Timestamp::now())).map_err(invalid)
    }

    pub(crate) fn read_profile(
        &mut self,
        file: &[u8],
        options: &str,
    ) -> Result<ProfileSummary, Error> {
        let options: ProfileOptions = json::read_query(options, |_| true).map_err(invalid)?;
        let (profile, summary) = crate::files::profile::read(file, &options).map_err(invalid)?;
        self.profiles.insert(summary.id, profile);
        Ok(summary)
    }

    pub(crate) fn limit(&self, request: &LimitRequest) -> Result<Limit, Error> {
        request.limit(&self.profiles).map_err(invalid)
    }
}

/// A network that is read once, and solved again whenever a load changes.
#[derive(Clone, Debug)]
pub struct Feeder {
    loads: Vec<Load>,
    flow: Flow,
}

impl Feeder {
    /// Takes what `gridquote flow` does: the contents of a file, and where it is.
    pub fn read(file: &[u8], path: &Path) -> Result<Self, Error> {
        let Imported { model, network, .. } =
            model::read_file(file, path, &Default::default()).map_err(invalid)?;
        Ok(Self { flow: Flow::new(&network, &model.loads), loads: model.loads })
    }

    /// The loads and generators are known by their places in this list. Any other place panics.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.loads.iter().map(|load| &*load.name)
    }

    /// What a load draws from now on.
    pub fn set_power(&mut self, load: usize, kw: f64, kvar: f64) {
        self.flow.set_kva(load, Complex::new(kw, kvar));
    }

    /// Each load's lowest phase to neutral, or nothing if there is no solution.
    pub fn volts(&mut self) -> Option<Vec<f64>> {
        let solved = self.flow.solve()?;
        Some((0..self.loads.len()).map(|load| solved.volts(load)).collect())
    }

    /// How much more could be drawn beside a load, within the statutory voltages and any ratings.
    /// Nothing, if the network is outside them already.
    pub fn hosting_kw(&self, load: usize) -> Option<f64> {
        self.flow.hosting(self.loads[load].terminal, Direction::Import, &Limits::STATUTORY).kw
    }
}
