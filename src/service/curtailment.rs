//! Profiles, instructions, notices and prices.

use jiff::civil::Date;
use serde::Serialize;
use utoipa::ToSchema;

use super::usage::LARGEST_WORK;
use super::{Answer, Call, DryRun, Error, Result};
use crate::files::export::{File, FileFormat, Writer};
use crate::files::flexibility::FlexibilityOptions;
use crate::files::profile::{ProfileOptions, ProfileSummary};
use crate::files::table::FileReport;
use crate::files::table::options::TableOptions;
use crate::files::{instructions, limit_data};
use crate::rules::access::{Admin, Ops, Permission};
use crate::rules::curtailment::*;
use crate::rules::offers::Scope;
use crate::values::{
    Code, Direction, Faults, InstructionId, Money, Page, Paging, ProfileId, QuoteId, ensure,
};

const MOST_APPLICANT_PROFILES: i64 = 500;
/// Twelve assets can each have four profiles of more than four years.
const MOST_HALF_HOURS_STUDIED: usize = 4_000_000;
const NOT_CURTAILABLE: Error = Error::NotFound("curtailable connection");

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Instructed {
    pub instructions: usize,
    pub dry_run: bool,
    #[serde(flatten)]
    pub file: FileReport,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct ImportedPrices {
    #[serde(flatten)]
    pub statement: PriceStatement,
    #[serde(flatten)]
    pub file: FileReport,
}

#[derive(Clone, Copy, Debug, Serialize, ToSchema)]
pub struct PricePeriod {
    pub period_start: Date,
    /// Null where each connection's cost of reinforcement sets the price.
    pub import_per_mvah: Option<Money>,
    pub export_per_mvah: Option<Money>,
}

impl<P: Permission> Call<P> {
    pub async fn add_profile(
        &self,
        file: Vec<u8>,
        options: ProfileOptions,
    ) -> Result<Answer<ProfileSummary>> {
        let (profile, summary) =
            self.blocking(move || crate::files::profile::read(&file, &options)).await??;
        self.run(|mut work| async move {
            let has_room = self.actor.is_staff()
                || work.profiles_of(&self.actor.organisation).await? < MOST_APPLICANT_PROFILES;
            ensure(has_room, "An applicant can keep at most 500 profiles.")?;
            work.add_profile(&self.actor.organisation, &profile, &summary).await?;
            work.commit(summary).await
        })
        .await
    }

    pub async fn profiles(&self, paging: &Paging) -> Result<Page<ProfileSummary>> {
        Ok(self.session().profiles(self.actor.confine(None).as_ref(), None, paging).await?)
    }

    pub async fn profile(&self, id: ProfileId) -> Result<ProfileSummary> {
        let mut found = self
            .session()
            .profiles(self.actor.confine(None).as_ref(), Some(id), &Paging::default())
            .await?;
        found.data.pop().ok_or(Error::NotFound("profile"))
    }

    /// Loads profiles, with the memory that a study of them will need.
    pub(super) async fn library(&self, ids: &[ProfileId], owner: Option<&Code>) -> Result<Library> {
        let half_hours = self.session().half_hours_in(ids, owner).await?;
        if half_hours > MOST_HALF_HOURS_STUDIED {
            let detail = "must have profiles with at most 4,000,000 half-hours between them";
            return Err(Faults::one("/assets", detail).into());
        }
        self.reserve_memory(half_hours * (LARGEST_WORK / MOST_HALF_HOURS_STUDIED)).await;
        Ok(self.session().library(ids, owner).await?)
    }

    async fn curtailed(&self, id: QuoteId) -> Result<CurtailedConnection> {
        self.stored(id).await?.quote.curtailment().cloned().ok_or(NOT_CURTAILABLE)
    }

    pub async fn curtailment_account(&self, id: QuoteId) -> Result<Account> {
        let curtailed = self.curtailed(id).await?;
        let instructions = self.session().instructions(id).await?;
        Ok(curtailed.account(
            &instructions,
            &self.reference().curtailment_prices(self.today()),
            self.today(),
        ))
    }

    pub async fn instructions(&self, id: QuoteId, paging: &Paging) -> Result<Page<Instruction>> {
        self.curtailed(id).await?;
        Ok(paging.slice(self.session().instructions(id).await?)?)
    }

    /// The half-hours behind the limit as it was issued.
    pub async fn curtailment_data(
        &self,
        id: QuoteId,
        direction: Option<Direction>,
        format: FileFormat,
    ) -> Result<File> {
        let terms = self.curtailed(id).await?.terms;
        let side = terms.sides().find(|(side, _)| direction.is_none_or(|asked| asked == *side));
        let study = side.ok_or(Error::NotFound("limit in that direction"))?.1.study.clone();
        let library = self.library(&study.profile_ids(), None).await?;
        self.blocking(move || {
            Ok(Writer::whole(
                format,
                &limit_data::HEADINGS,
                study.data(&library)?.map(limit_data::row),
            )?)
        })
        .await?
    }

    pub fn price_periods(&self, paging: &Paging) -> Result<Page<PricePeriod>> {
        let periods = self.reference().curtailment_prices.iter();
        Ok(paging.slice(periods.map(|(&period_start, &[import_per_mvah, export_per_mvah])| {
            PricePeriod { period_start, import_per_mvah, export_per_mvah }
        }))?)
    }

    pub async fn price_statement(&self, period_start: Date) -> Result<PriceStatement> {
        let is_known = self.reference().curtailment_prices.contains_key(&period_start);
        if is_known { self.session().prices(period_start).await? } else { None }
            .ok_or(Error::NotFound("period"))
    }
}

fn with_instructions(id: QuoteId) -> Scope {
    Scope { instructions_of: Some(id), ..Scope::default() }
}

impl Call<Ops> {
    pub async fn instruct(
        &self,
        id: QuoteId,
        request: InstructionRequest,
    ) -> Result<Answer<Instruction>> {
        self.record_instructions(id, vec![(String::new(), request)], false, |new| new[0]).await
    }

    pub async fn import_instructions(
        &self,
        id: QuoteId,
        file: Vec<u8>,
        table: TableOptions,
        DryRun { dry_run }: DryRun,
    ) -> Result<Answer<Instructed>> {
        self.curtailed(id).await?;
        let (requests, file) = self.blocking(move || instructions::read(&file, &table)).await??;
        self.record_instructions(id, requests, dry_run, |new| Instructed {
            instructions: new.len(),
            dry_run,
            file,
        })
        .await
    }

    async fn record_instructions<T: Serialize>(
        &self,
        id: QuoteId,
        requests: Vec<(String, InstructionRequest)>,
        dry_run: bool,
        answer: impl FnOnce(&[Instruction]) -> T,
    ) -> Result<Answer<T>> {
        self.run(|mut work| async move {
            let (new, _) = self
                .on_quote(&mut work, id, with_instructions(id), |book| book.instruct(id, &requests))
                .await?;
            work.add_instructions(&new).await?;
            work.finish(answer(&new), dry_run).await
        })
        .await
    }

    pub async fn void_instruction(
        &self,
        id: QuoteId,
        instruction: InstructionId,
    ) -> Result<Answer<Instruction>> {
        self.run(|mut work| async move {
            let (voided, _) = self
                .on_quote(&mut work, id, with_instructions(id), |book| {
                    book.void_instruction(id, instruction)
                })
                .await?;
            let voided = voided.ok_or(Error::NotFound("instruction"))?;
            work.void_instruction(instruction).await?;
            work.commit(voided).await
        })
        .await
    }

    pub async fn give_curtailment_notice(
        &self,
        id: QuoteId,
        request: QuarterRequest,
    ) -> Result<Answer<QuarterReport>> {
        self.run(|mut work| async move {
            let (report, _) = self
                .on_quote(&mut work, id, with_instructions(id), |book| {
                    book.give_curtailment_notice(id, &request)
                })
                .await?;
            work.commit(report).await
        })
        .await
    }
}

impl Call<Admin> {
    pub async fn set_prices(
        &self,
        request: PriceRequest,
        dry_run: bool,
    ) -> Result<Answer<PriceStatement>> {
        self.save_prices(request, dry_run, |statement| statement).await
    }

    pub async fn import_prices(
        &self,
        file: Vec<u8>,
        table: TableOptions,
        options: FlexibilityOptions,
    ) -> Result<Answer<ImportedPrices>> {
        let dry_run = options.dry_run == Some(true);
        let (request, file) = self.blocking(move || options.read(&file, table)).await??;
        self.save_prices(request, dry_run, |statement| ImportedPrices { statement, file }).await
    }

    async fn save_prices<T: Serialize>(
        &self,
        request: PriceRequest,
        dry_run: bool,
        answer: impl FnOnce(PriceStatement) -> T,
    ) -> Result<Answer<T>> {
        let statement = request.statement()?;
        self.run(|mut work| async move {
            work.change_cached().await?;
            work.add_prices(&statement).await?;
            work.finish(answer(statement), dry_run).await
        })
        .await
    }
}
