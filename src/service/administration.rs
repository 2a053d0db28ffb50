//! Statements, calendars, and the sandbox's clock.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::cache::LEASE;
use super::{Answer, Call, Error, Holdings, QuoteFilter, Result, blocking};
use crate::documents;
use crate::files::holidays::GovUkFile;
use crate::rules::access::{Admin, Permission};
use crate::rules::calendar::{self, Calendar, Correction, Region};
use crate::rules::quote::Repricing;
use crate::rules::statement::{Statement, Succession, Version};
use crate::rules::transmission::TransmissionStatement;
use crate::store::Family;
use crate::values::{Code, Faults, Line, Page, Paging, ensure};

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Clock {
    pub now: Timestamp,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct StatementSummary {
    pub name: Code,
    pub version: u32,
    pub operator: Line,
    pub effective_from: Date,
    pub sample: bool,
    /// It is the one that prices a quote made today.
    pub current: bool,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct LoadedStatement {
    pub version: u32,
    pub figures: Statement,
    #[serde(flatten)]
    pub succession: Succession,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct LoadedTransmissionStatement {
    pub version: u32,
    pub figures: TransmissionStatement,
    #[serde(flatten)]
    pub succession: Succession,
}

/// Give a loaded statement's name, or a draft that is not loaded.
#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct RepricingRequest {
    /// Its latest version is used, even if that is not yet in force.
    pub statement: Option<Code>,
    pub draft: Option<Statement>,
}

#[derive(Clone, Copy, Debug, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct HolidayYear {
    /// Default: this year.
    pub year: Option<i16>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Holidays {
    pub year: i16,
    pub england_wales: Vec<Date>,
    pub scotland: Vec<Date>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct LoadedHolidays {
    #[serde(flatten)]
    pub this_year: Holidays,
    /// Each day, in any year, that the file made a holiday or a working day.
    pub changes: Vec<Correction>,
}

impl Holidays {
    fn of(calendar: &Calendar, year: i16) -> Self {
        let [england_wales, scotland] =
            [Region::EnglandWales, Region::Scotland].map(|region| calendar.holidays(region, year));
        Self { year, england_wales, scotland }
    }
}

impl<P: Permission> Call<P> {
    pub fn statements(&self, paging: &Paging) -> Result<Page<StatementSummary>> {
        let statements = &self.reference().statements;
        let current = statements.current(self.today()).ok();
        Ok(paging.slice(statements.0.iter().map(|known| {
            let Statement { name, operator, effective_from, sample, .. } = &known.figures;
            let current = current.is_some_and(|current| std::ptr::eq(current, known));
            StatementSummary {
                name: name.clone(),
                version: known.version,
                operator: operator.clone(),
                effective_from: *effective_from,
                sample: *sample,
                current,
            }
        }))?)
    }

    /// One version, or the latest.
    pub fn statement(&self, name: &str, version: Option<u32>) -> Result<&Version> {
        let named = self.reference().statements.named(name);
        named
            .filter(|known| version.is_none_or(|wanted| wanted == known.version))
            .last()
            .ok_or(Error::NotFound("statement"))
    }

    pub fn holidays(&self, HolidayYear { year }: HolidayYear) -> Result<Holidays> {
        let (mut faults, year) = (Faults::default(), year.unwrap_or(self.today().year()));
        faults.require((1900..=9000).contains(&year), "/year", "must be from 1900 to 9000");
        faults.finish()?;
        Ok(Holidays::of(&self.reference().calendar, year))
    }

    pub fn clock(&self) -> Clock {
        Clock { now: self.view.now() }
    }
}

impl Call<Admin> {
    pub async fn holdings(&self) -> Result<Holdings> {
        Ok(self.session().holdings().await?)
    }

    pub async fn load_statement(&self, figures: Statement) -> Result<Answer<LoadedStatement>> {
        figures.check()?;
        if let Some(logo) = figures.letterhead.as_ref().and_then(|head| head.logo.clone()) {
            let turn = self.service.0.renderer.take(&self.party(), 1).await;
            blocking(move || (documents::check_logo(&logo), turn).0)
                .await?
                .map_err(|detail| Faults::one("/letterhead/logo", detail))?;
        }
        self.run(|mut work| async move {
            work.change_cached().await?;
            let mut succession = work.statements().await?.succession(&figures);
            succession.warnings.extend(figures.wording_warnings());
            let version = work.add_statement(Family::Distribution, &figures.name, &figures).await?;
            work.commit(LoadedStatement { version, figures, succession }).await
        })
        .await
    }

    pub async fn load_transmission_statement(
        &self,
        figures: TransmissionStatement,
    ) -> Result<Answer<LoadedTransmissionStatement>> {
        figures.check()?;
        self.run(|mut work| async move {
            work.change_cached().await?;
            let succession = work.transmission_statements().await?.succession(&figures);
            let version = work.add_statement(Family::Transmission, &figures.name, &figures).await?;
            work.commit(LoadedTransmissionStatement { version, figures, succession }).await
        })
        .await
    }

    /// A page of quotes, as another statement would price them. Those with no offer are left out.
    pub async fn reprice(
        &self,
        request: RepricingRequest,
        filter: &QuoteFilter,
        paging: &Paging,
    ) -> Result<Page<Repricing>> {
        let statement = match (request.statement, request.draft) {
            (Some(name), None) => self
                .statement(&name, None)
                .map_err(|_| Faults::one("/statement", "is not the name of a statement"))?
                .clone(),
            (None, Some(figures)) => figures
                .faults()
                .under("/draft")
                .finish()
                .map(|()| Version { version: 0, figures })?,
            _ => {
                return Err(
                    Faults::one("/statement", "or `draft` is required, and not both").into()
                );
            }
        };
        let Page { data, next_cursor } = self.up_to_date().await?.quotes(filter, paging).await?;
        let repriced = data.into_iter().filter_map(move |stored| {
            Some(stored.offer?.reprice(stored.quote.reference, stored.quote.kind, &statement))
        });
        Ok(Page {
            data: blocking(|| repriced.collect::<serde_json::Result<_>>()).await??,
            next_cursor,
        })
    }

    /// Deadlines that are already set do not move.
    pub async fn load_holidays(&self, file: &GovUkFile) -> Result<Answer<LoadedHolidays>> {
        let listed = file.years()?;
        self.run(|mut work| async move {
            work.change_cached().await?;
            let changes = work.calendar().await?.changes(&listed);
            work.correct_calendar(&changes).await?;
            let this_year = Holidays::of(&work.calendar().await?, self.today().year());
            work.commit(LoadedHolidays { this_year, changes }).await
        })
        .await
    }

    /// Answers once every replica has the new time, and all that fell due has happened.
    pub async fn freeze_clock(&self, Clock { now }: Clock) -> Result<Clock> {
        let mut faults = Faults::default();
        faults.date("/now", calendar::date_of(now));
        faults.finish()?;
        let now = calendar::to_microsecond(now);
        let mut session = self.database().transaction().await?;
        ensure(session.freeze_clock(now).await?, "The clock cannot go back once a quote exists.")?;
        session.commit().await?;
        tokio::time::sleep(LEASE).await;
        self.service.sweep(&self.service.view().await?).await?;
        Ok(Clock { now })
    }
}
