//! From acceptance to energisation (3.21 to 3.23, 6.10, 6.20).

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::{Book, InspectionOutcome};
use crate::rules::billing::InvoiceKind;
use crate::rules::quote::{EventKind, Kind, Status};
use crate::values::{Code, Faults, Money, Prose, QuoteId, Step, ensure};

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
    /// towards them. It needs a `rating_kva`, and must be fed from an asset that the job was designed on.
    pub extension_asset: Option<Code>,
    /// From the day of acceptance to today. Default: today.
    pub energised_on: Option<jiff::civil::Date>,
    /// With this and `energised_on`, an energised connection has its date corrected.
    pub reason: Option<Prose>,
}

impl Book {
    pub fn inspect(&mut self, id: QuoteId, report: &InspectionReport) -> Step {
        let mut faults = Faults::default();
        faults.count("/extra_visits", report.extra_visits, 0..=100);
        faults.finish()?;
        self[id].status().allows("inspected", &[Status::Accepted, Status::Energised])?;
        let each = self[id].terms().map(|terms| terms.extra_inspection).unwrap_or_default();
        ensure(
            report.extra_visits == 0 || each.is_positive(),
            "The offer's statement has no charge for extra inspections. Invoice them as a variation.",
        )?;
        self.record(id, EventKind::Inspected, json!(report));
        let description = format!("Extra inspections: {} at {each}", report.extra_visits);
        self.invoice_under_terms(
            id,
            InvoiceKind::Inspection,
            &description,
            Money(each.0 * Decimal::from(report.extra_visits)),
        )?;
        if report.significant_issues && !self[id].has_failed_inspection() {
            self[id].fail_inspection();
            self.record_workmanship(id, false);
        }
        Ok(())
    }

    pub fn energise(&mut self, id: QuoteId, energisation: &Energisation) -> Step {
        let Energisation { extension_asset, energised_on, reason } = energisation;
        let is_redated =
            self[id].status() == Status::Energised && energised_on.and(reason.as_ref()).is_some();
        if !is_redated {
            self[id].status().allows("energised", &[Status::Accepted])?;
        }
        if let Some(asset) = extension_asset {
            let mut faults = Faults::default();
            faults.require(
                !is_redated,
                "/extension_asset",
                "cannot be changed here: import the funded works again",
            );
            faults.require(
                self.could_have_built(id, asset),
                "/extension_asset",
                "is not on the part of the network that this job was designed on",
            );
            faults.finish()?;
        }
        let accepted_on = self[id].accepted_on().unwrap_or(self.today());
        let on = self.day_within("/energised_on", *energised_on, accepted_on)?;
        let detail = json!({ "energised_on": on, "reason": reason });
        if is_redated {
            self[id].date_energisation(on);
            self.redate_works(id, on);
            self.record(id, EventKind::Redated, detail);
            return self.ensure_discharges_stand(id);
        }
        let owed = self.account(id).outstanding();
        ensure(
            !owed.is_positive(),
            format_args!(
                "Nothing is energised until all is paid (SHEPD 6.20), and {owed} is outstanding."
            ),
        )?;
        let unmet = self[id].unmet_conditions().filter(|item| item.blocks_energisation);
        let unmet = Vec::from_iter(unmet.map(|item| item.name.to_string()));
        ensure(
            unmet.is_empty(),
            format_args!("These conditions are not yet met (SHEPD 3.21): {}.", unmet.join(", ")),
        )?;
        self.register_hosts(id)?;
        self.take(id, detail, |quote, now| quote.energise(on, now))?;
        if !self[id].has_failed_inspection() {
            self.record_workmanship(id, true);
        }
        self.pass_on_contributions(id, on)?;
        self.register_works(id, extension_asset.as_ref(), on)
    }

    /// It is one of the assets that the job loads, or lies below the nearest of them.
    fn could_have_built(&self, id: QuoteId, asset: &Code) -> bool {
        let (Some(claim), true) = (self[id].claim(), self.network.0.contains_key(asset)) else {
            return true;
        };
        let loaded = || claim.assets.iter().filter_map(|id| self.network.0.get(id));
        let is_nearest = |id: &Code| {
            claim.loads(id) && loaded().all(|other| other.details.parent.as_ref() != Some(id))
        };
        claim.loads(asset) || self.network.chain(asset).any(|above| is_nearest(&above.id))
    }

    /// The operator's own work is held to the same levels as an ICP's (6.14).
    fn record_workmanship(&mut self, id: QuoteId, passed: bool) {
        let quote = &self[id];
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
