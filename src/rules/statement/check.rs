//! Faults in a statement.

use std::collections::BTreeSet;

use rust_decimal::{Decimal, dec};

use super::{AutomaticDesign, Statement, UnitRate};
use crate::values::{Faults, Money, name_of};

const MOST_BANDS: usize = 100;
pub const MOST_RATES: usize = 2000;

impl Statement {
    /// Checks a statement that an operator is loading.
    pub fn check(&self) -> Result<(), Faults> {
        let mut faults = self.faults();
        faults.require(
            !self.is_shipped(),
            "/name",
            "is that of a statement that ships with the service: choose another",
        );
        faults.finish()
    }

    pub fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        faults.slug("/name", &self.name);
        faults.date("/effective_from", self.effective_from);
        faults.at_most("/sources", &self.sources, MOST_BANDS);
        faults.at_most("/terms", &self.terms, MOST_BANDS);
        faults.count("/validity_days", self.validity_days.into(), 1..=730);
        faults.count("/interactive_validity_days", self.interactive_validity_days.into(), 1..=730);
        faults.count("/payment_days", self.payment_days.into(), 0..=365);
        faults.pence("/staged_payments_above", self.staged_payments_above);
        faults.pence("/recovered_equipment_floor", self.recovered_equipment_floor);
        faults.pence("/feasibility_study_fee", self.feasibility_study_fee.unwrap_or_default());
        faults.percent("/vat/standard_percent", self.vat.standard_percent);
        faults.percent("/vat/reduced_percent", self.vat.reduced_percent);
        let upkeep = self.operation_and_maintenance;
        faults.percent("/operation_and_maintenance/demand_percent", upkeep.demand_percent);
        faults.percent("/operation_and_maintenance/generation_percent", upkeep.generation_percent);
        for (segment, &percent) in &self.margin_percent {
            faults.percent(format_args!("/margin_percent/{}", name_of(segment)), percent);
        }
        faults.rating("/usual_voltages/lv_up_to_kva", self.usual_voltages.lv_up_to_kva);
        faults.rating("/usual_voltages/hv_up_to_kva", self.usual_voltages.hv_up_to_kva);
        if let Some(policy) = self.second_comers {
            faults.pence("/second_comers/administrative_expenses", policy.administrative_expenses);
        }
        if let Some(pricing) = self.curtailment_pricing {
            faults.extend(pricing.faults().under("/curtailment_pricing"));
        }
        self.check_fees(&mut faults);
        faults.extend(self.conditions().faults().under("/conditions"));
        faults.extend(self.supply().faults().under("/supply"));
        if let Some(policy) = &self.automatic_design {
            faults.extend(policy.faults().under("/automatic_design"));
        }
        if faults.at_most("/unit_rates", &self.unit_rates, MOST_RATES) {
            let mut seen = BTreeSet::new();
            for (index, rate) in self.unit_rates.iter().enumerate() {
                let at = format!("/unit_rates/{index}");
                faults.extend(rate.faults().under(&at));
                let is_new = seen.insert((rate.item, rate.surface, rate.size_kva));
                faults.require(
                    is_new,
                    format_args!("{at}/item"),
                    "repeats an earlier rate for the same surface and size",
                );
            }
        }
        faults
    }

    fn check_fees(&self, faults: &mut Faults) {
        faults.at_most("/offer_expenses", &self.offer_expenses, MOST_BANDS);
        for (index, band) in self.offer_expenses.iter().enumerate().take(MOST_BANDS) {
            let at = format_args!("/offer_expenses/{index}");
            faults.require(
                !band.categories.iter().any(|category| category.is_free()),
                format_args!("{at}/categories"),
                "must not include single LV services, small projects or unmetered supplies, whose fee is nil (SHEPD 4.11)",
            );
            faults.capacity(format_args!("{at}/above_kva"), band.above_kva);
            faults.pence(format_args!("{at}/on_issue"), band.on_issue);
            faults
                .pence(format_args!("{at}/on_acceptance_all_works"), band.on_acceptance_all_works);
            faults.pence(format_args!("{at}/on_acceptance_poc_only"), band.on_acceptance_poc_only);
        }
        for (category, charges) in &self.cic_charges {
            for (field, amount) in [
                ("design_approval", charges.design_approval),
                ("inspection", charges.inspection),
                ("adoption", charges.adoption),
                ("extra_inspection", charges.extra_inspection),
            ] {
                faults.pence(format_args!("/cic_charges/{}/{field}", name_of(category)), amount);
            }
        }
        let Some(payments) = &self.guaranteed_payments else { return };
        faults.pence("/guaranteed_payments/late_budget_estimate", payments.late_budget_estimate);
        for (field, table) in [
            ("late_quote_per_working_day", &payments.late_quote_per_working_day),
            ("inaccurate_quote", &payments.inaccurate_quote),
        ] {
            for (category, &amount) in table {
                faults.pence(
                    format_args!("/guaranteed_payments/{field}/{}", name_of(category)),
                    amount,
                );
            }
        }
    }
}

impl AutomaticDesign {
    fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        for (at, metres) in [
            ("/longest_lv_metres", self.longest_lv_metres),
            ("/longest_service_metres", self.longest_service_metres.unwrap_or_default()),
            ("/longest_hv_metres", self.longest_hv_metres),
        ] {
            faults.between(at, metres.0, Decimal::ZERO, dec!(100_000));
        }
        faults.capacity("/largest_lv_export_kva", self.largest_lv_export_kva);
        faults.between(
            "/fault_kva_per_export_kva",
            self.fault_kva_per_export_kva.0,
            Decimal::ZERO,
            dec!(10),
        );
        faults.extend(self.diversity().faults());
        if let Some(small) = self.small_jobs {
            faults.capacity("/small_jobs/import_kva", small.import_kva);
            faults.capacity("/small_jobs/export_kva", small.export_kva);
        }
        faults.between(
            "/same_site_metres",
            self.same_site_metres.unwrap_or_default().0,
            Decimal::ZERO,
            dec!(200),
        );
        faults.percent("/large_holding_percent", self.large_holding_percent.unwrap_or_default());
        if let Some(study) = &self.network_study {
            faults.extend(study.faults().under("/network_study"));
        }
        faults.at_most("/binding", &self.binding, MOST_BANDS);
        for (index, limit) in self.binding.iter().enumerate().take(MOST_BANDS) {
            faults.rating(format_args!("/binding/{index}/up_to_kva"), limit.up_to_kva);
            faults.amount(format_args!("/binding/{index}/up_to_cost"), limit.up_to_cost);
        }
        faults
    }
}

impl UnitRate {
    pub fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        let figures: [(_, Money); 3] =
            [("/low", self.low), ("/likely", self.likely), ("/high", self.high)];
        for (at, amount) in figures {
            faults.amount(at, amount);
        }
        faults.require(
            self.low <= self.likely && self.likely <= self.high,
            "/likely",
            "must be from `low` to `high`",
        );
        let is_cable = self.item.is_new_cable();
        faults.require(
            self.surface.is_some() == is_cable,
            "/surface",
            "must be given for new cable priced by the metre, and only for that",
        );
        if let Some(size) = self.size_kva {
            faults.rating("/size_kva", size);
        }
        faults
    }
}

#[cfg(test)]
mod tests {
    use crate::rules::statement::Statements;

    #[test]
    fn shipped_statements_are_sound_and_marked_as_samples() {
        for version in Statements::shipped().0 {
            assert_eq!(version.figures.faults().finish(), Ok(()));
            assert!(version.figures.sample && version.figures.is_shipped());
        }
    }
}
