//! Application fees, their reconciliation and their refund (sections 6 and 7, Appendices B and C).

use jiff::Span;
use jiff::civil::Date;
use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::priced::{MOST_LINES, Working};
use super::statement::{Band, FeeRow};
use super::{Calculation, TransmissionStatement};
use crate::values::{Code, Faults, Money, Number, name_of};

/// Table A is for the Host TO, and Table B for an Affected TO.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum OwnerRole {
    Host,
    Affected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum ApplicationType {
    NewEntry,
    NewExit,
    NewOffshore,
    StatementOfWorks,
    ProjectProgression,
    NonFirmStatementOfWorks,
    TecIncrease,
    ModifyEntry,
    ModifyExit,
    ModifyOffshore,
    EmbeddedGeneration,
    EmbeddedTecIncrease,
    ModifyEmbeddedGeneration,
}

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ApplicationFeeRequest {
    /// Default: the transmission statement that last took effect.
    pub statement: Option<Code>,
    pub role: OwnerRole,
    pub application: ApplicationType,
    /// The final value applied for. Not needed where the fee is flat.
    pub mw: Option<Number>,
    /// Offshore: the number of connection sites, or of Transmission Interface Sites. Default: 1.
    pub sites: Option<u32>,
    /// Project Progression: whether significant network assessment is needed.
    pub significant_assessment: Option<bool>,
}

impl ApplicationFeeRequest {
    fn is_offshore(&self) -> bool {
        matches!(self.application, ApplicationType::NewOffshore | ApplicationType::ModifyOffshore)
    }

    fn band<'a>(
        &self,
        figures: &'a TransmissionStatement,
    ) -> Result<(&'a FeeRow, &'a Band), Faults> {
        let row = figures
            .application_fees
            .iter()
            .find(|row| (row.role, row.application) == (self.role, self.application));
        let Some(row) = row.filter(|row| !row.bands.is_empty()) else {
            let doubt = row.and_then(|row| row.doubt.as_deref()).unwrap_or_default();
            return Err(Faults::one(
                "/application",
                format!("has no fee in the statement `{}` for this role. {doubt}", figures.name)
                    .trim(),
            ));
        };
        let mut faults = Faults::default();
        match self.mw {
            Some(mw) => _ = faults.between("/mw", mw.0, Decimal::ZERO, dec!(100_000)),
            None => {
                _ = faults.require(
                    row.bands.len() == 1 && row.bands[0].per_mw.is_none(),
                    "/mw",
                    "is required for this application",
                )
            }
        }
        let is_flat = row.bands.len() == 1;
        faults.require(is_flat || self.mw != Some(Number::default()), "/mw", "must be above zero");
        faults.count(
            "/sites",
            self.sites.unwrap_or(1),
            1..=if self.is_offshore() { 100 } else { 1 },
        );
        let applies = self.significant_assessment.is_none()
            || row.with_assessment.and(row.without_assessment).is_some();
        faults.require(applies, "/significant_assessment", "applies only to `project_progression`");
        faults.finish()?;
        let mw = self.mw.unwrap_or_default();
        let band = row.bands.iter().find(|band| {
            band.below_mw.is_none_or(|top| mw < top) && band.up_to_mw.is_none_or(|top| mw <= top)
        });
        Ok((row, band.ok_or_else(|| Faults::one("/mw", "is above every band in the statement"))?))
    }
}

impl Calculation for ApplicationFeeRequest {
    fn statement(&self) -> Option<&Code> {
        self.statement.as_ref()
    }

    fn work(&self, figures: &TransmissionStatement, working: &mut Working) {
        let (row, band) = match self.band(figures) {
            Ok(found) => found,
            Err(faults) => return working.faults.extend(faults),
        };
        let noted = self.significant_assessment.and_then(|significant| {
            if significant { row.with_assessment } else { row.without_assessment }
        });
        let (base, mw, sites) =
            (noted.unwrap_or(band.base), self.mw.unwrap_or_default(), self.sites.unwrap_or(1));
        let mut reason = format!("A base fee of {base}");
        reason.extend(band.per_mw.map(|rate| format!(", plus {mw} MW at {rate}")));
        reason.extend(row.factor.map(|factor| format!(", times {factor}")));
        reason.extend((sites > 1).then(|| format!(", for each of {sites} sites")));
        let fee = (base.0 + band.per_mw.unwrap_or_default().0 * mw.0)
            * row.factor.map_or(Decimal::ONE, |factor| factor.0)
            * Decimal::from(sites);
        let table = if self.role == OwnerRole::Host {
            "Appendix B, Table A"
        } else {
            "Appendix B, Table B"
        };
        working.add(
            format_args!("Application fee: {}", name_of(&self.application).replace('_', " ")),
            Money(fee),
            table,
            reason + ".",
        );
        working.warnings.extend(row.doubt.iter().chain(&band.doubt).map(ToString::to_string));
        if self.is_offshore() {
            working.warnings.push(
                "An offshore fee is an advance, and is reconciled to actual cost (6.2).".into(),
            );
        }
    }
}

/// Days worked by one grade of staff.
#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Labour {
    /// One of the statement's `charge_out_rates`.
    pub grade: Code,
    pub days: Number,
}

pub(super) fn add_labour(
    labour: &[Labour],
    figures: &TransmissionStatement,
    working: &mut Working,
) {
    working.faults.at_most("/labour", labour, MOST_LINES);
    for (index, Labour { grade, days }) in labour.iter().enumerate().take(MOST_LINES) {
        let in_range = working.faults.between(
            format_args!("/labour/{index}/days"),
            days.0,
            Decimal::ZERO,
            dec!(100_000),
        );
        match figures.charge_out_rates.get(grade) {
            Some(rate) if in_range => working.add(
                grade.replace('_', " "),
                Money(rate.0 * days.0),
                "Appendix C",
                format_args!("{days} days at {rate}."),
            ),
            Some(_) => {}
            None => {
                let grades: Vec<&str> =
                    figures.charge_out_rates.keys().map(|grade| &**grade).collect();
                working.faults.add(
                    format_args!("/labour/{index}/grade"),
                    format_args!("must be one of: {}", grades.join(", ")),
                );
            }
        }
    }
}

/// Sets actual cost against an advance.
#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ReconciliationRequest {
    pub statement: Option<Code>,
    pub work: ReconciledWork,
    /// What was paid at the start, before VAT.
    pub advance: Money,
    #[serde(default)]
    pub labour: Vec<Labour>,
    /// Out-of-pocket expenses.
    #[serde(default)]
    pub expenses: Money,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum ReconciledWork {
    VariableFee,
    FeasibilityStudy,
}

impl Calculation for ReconciliationRequest {
    fn statement(&self) -> Option<&Code> {
        self.statement.as_ref()
    }

    fn work(&self, figures: &TransmissionStatement, working: &mut Working) {
        let paragraph = if self.work == ReconciledWork::VariableFee { "6.3" } else { "7.1" };
        let (expenses, advance) =
            (working.amount("/expenses", self.expenses), working.amount("/advance", self.advance));
        add_labour(&self.labour, figures, working);
        working.add("Out-of-pocket expenses", expenses, paragraph, "Charged at cost.");
        working.add(
            "Advance",
            Money::ZERO - advance,
            paragraph,
            "An excess over the advance is invoiced, and an unused balance refunded.",
        );
    }
}

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct FeeRefundRequest {
    pub statement: Option<Code>,
    pub application_fee: Money,
    #[serde(default)]
    pub consent_payments: Money,
    #[serde(default)]
    pub external_costs: Money,
    /// Fees for modifications that were asked for before any charge became payable.
    #[serde(default)]
    pub early_modification_fees: Money,
    /// Null until the connection is commissioned.
    pub commissioned_on: Option<Date>,
}

impl Calculation for FeeRefundRequest {
    fn statement(&self) -> Option<&Code> {
        self.statement.as_ref()
    }

    fn work(&self, _: &TransmissionStatement, working: &mut Working) {
        let paid = working.amount("/application_fee", self.application_fee)
            + working.amount("/consent_payments", self.consent_payments);
        let external = working.amount("/external_costs", self.external_costs);
        let modifications =
            working.amount("/early_modification_fees", self.early_modification_fees);
        let Some(day) = self.commissioned_on else {
            return working.add(
                "Application fee and consent payments",
                Money::ZERO,
                "6.6",
                "Nothing is refunded before commissioning.",
            );
        };
        working.faults.date("/commissioned_on", day);
        let until = day.saturating_add(Span::new().years(3));
        let reason = format_args!(
            "Refunded on commissioning, or against the charges payable up to {until}."
        );
        working.add("Application fee and consent payments", Money::ZERO - paid, "6.6", reason);
        working.add(
            "External costs",
            external.min(paid),
            "6.6",
            "The refund is net of external costs.",
        );
        if modifications.is_positive() {
            let reason = format_args!(
                "{modifications} for modifications before any charge was payable is not refunded."
            );
            working.add("Modification fees", Money::ZERO, "6.6", reason);
        }
    }
}
