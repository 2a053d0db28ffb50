//! From acceptance to energisation (3.21 to 3.23, 6.10, 6.20).

use jiff::civil::Date;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::book::At;
use super::{Book, EventKind, InspectionOutcome, InvoiceKind, Kind, Status};
use crate::values::{Code, Faults, Line, Money, Prose, Step, ensure};

/// When each condition of a POC offer was met (3.3, 3.21). All must be before energisation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Conditions {
    pub accreditation: Option<Date>,
    pub design_approval: Option<Date>,
    pub adoption_agreement: Option<Date>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Condition {
    Accreditation,
    DesignApproval,
    AdoptionAgreement,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ConditionMet {
    pub condition: Condition,
    /// Such as the ICP's registration number.
    pub evidence: Option<Line>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct InspectionReport {
    /// Visits beyond those that the offer includes, which are invoiced now. At most 100.
    #[serde(default)]
    pub extra_visits: u32,
    /// Moves the builder back an inspection level, once for each job.
    #[serde(default)]
    pub significant_issues: bool,
    pub findings: Option<Prose>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Energisation {
    /// The asset that the job's Extension Assets have become. Later customers who use it pay
    /// towards them. It needs a `rating_kva`.
    pub extension_asset: Option<Code>,
}

impl Conditions {
    fn unmet(self) -> Vec<&'static str> {
        [
            ("accreditation", self.accreditation),
            ("design_approval", self.design_approval),
            ("adoption_agreement", self.adoption_agreement),
        ]
        .into_iter()
        .filter_map(|(name, met_on)| met_on.is_none().then_some(name))
        .collect()
    }
}

impl Book {
    pub fn meet_condition(&mut self, at: At, met: ConditionMet) -> Step {
        let today = self.today();
        let quote = &mut self[at];
        ensure(quote.kind == Kind::PocOffer, "Only a POC offer has these conditions.")?;
        let open = [
            Status::Offered,
            Status::ConditionallyAccepted,
            Status::AwaitingPayment,
            Status::Accepted,
        ];
        quote.status.allows("shown to meet a condition", &open)?;
        let conditions = quote.conditions.get_or_insert_default();
        let needs_accreditation =
            met.condition != Condition::Accreditation && conditions.accreditation.is_none();
        ensure(
            !needs_accreditation,
            "The ICP's accreditation must be confirmed first (SHEPD 3.3).",
        )?;
        let met_on = match met.condition {
            Condition::Accreditation => &mut conditions.accreditation,
            Condition::DesignApproval => &mut conditions.design_approval,
            Condition::AdoptionAgreement => &mut conditions.adoption_agreement,
        };
        ensure(met_on.replace(today).is_none(), "This condition has been met already.")?;
        self.record(at, EventKind::ConditionMet, json!(met));
        Ok(())
    }

    pub fn inspect(&mut self, at: At, report: InspectionReport) -> Step {
        let mut faults = Faults::default();
        faults.count("/extra_visits", report.extra_visits, 0..=100);
        faults.finish()?;
        self[at].status.allows("inspected", &[Status::Accepted, Status::Energised])?;
        let each = self[at].terms.as_ref().map(|terms| terms.extra_inspection).unwrap_or_default();
        ensure(
            report.extra_visits == 0 || each.is_positive(),
            "The offer's statement has no charge for extra inspections. Invoice them as a variation.",
        )?;
        self.record(at, EventKind::Inspected, json!(report));
        let description = format!("Extra inspections: {} at {each}", report.extra_visits);
        self.invoice_under_terms(
            at,
            InvoiceKind::Inspection,
            &description,
            Money(each.0 * Decimal::from(report.extra_visits)),
        )?;
        if report.significant_issues && !std::mem::replace(&mut self[at].failed_inspection, true) {
            self.record_workmanship(at, false);
        }
        Ok(())
    }

    pub fn energise(&mut self, at: At, energisation: &Energisation) -> Step {
        self[at].status.allows("energised", &[Status::Accepted])?;
        let owed = self.outstanding(at);
        ensure(
            !owed.is_positive(),
            format_args!(
                "Nothing is energised until all is paid (SHEPD 6.20), and {owed} is outstanding."
            ),
        )?;
        let unmet = self[at].conditions.map(Conditions::unmet).unwrap_or_default();
        ensure(
            unmet.is_empty(),
            format_args!("These conditions are not yet met (SHEPD 3.21): {}.", unmet.join(", ")),
        )?;
        self.move_to(at, Status::Energised, json!({}))?;
        let today = self.today();
        if let Some(ledger) = &mut self[at].curtailment {
            ledger.energised_on = Some(today);
        }
        if !self[at].failed_inspection {
            self.record_workmanship(at, true);
        }
        self.pass_on_contributions(at);
        self.register_works(at, energisation.extension_asset.as_ref())
    }

    /// The operator's own work is held to the same levels as an ICP's (6.14).
    fn record_workmanship(&mut self, at: At, passed: bool) {
        let quote = &self[at];
        let builder = match (quote.kind, &quote.application.icp) {
            (Kind::PocOffer, Some(icp)) => icp.to_string(),
            (Kind::PocOffer, None) => quote.organisation.to_string(),
            _ => InspectionOutcome::OPERATOR.to_owned(),
        };
        let outcome = InspectionOutcome {
            quote_id: quote.id,
            builder,
            voltage: quote.category.voltage(),
            passed,
        };
        self.new.inspections.push(outcome);
    }
}
