//! Why a person must look before the operator is bound.

use jiff::civil::Date;

use super::Facts;
use crate::rules::charging::{Design, ServiceWork};
use crate::rules::ledger::Headroom;
use crate::rules::mains::real;
use crate::rules::quote::{Assumption, Attention, Quote, Status};
use crate::rules::statement::{Category, Fact};
use crate::values::{Direction, email_key};

impl Facts<'_> {
    /// The facts that the operator does not take this applicant's word for. An application that waits for
    /// one of these holds no capacity meanwhile.
    ///
    /// `chain` is the site's asset and those upstream. `draft` is the service's own, if it made one.
    pub fn untrusted(&self, chain: &[Headroom<'_>], draft: Option<&Design>) -> Vec<String> {
        let (connection, vouched) = (&self.connection, self.quote.vouched);
        let is_small = Category::expected(connection, self.statement).is_small();
        let reinforces = draft.is_some_and(|design| !design.minimum_scheme.sections.is_empty());
        let is_childless = chain.first().is_some_and(|nearest| !nearest.asset.feeds_others);
        // A small job need name no asset, so one that fits where it says it is gains nothing by it.
        let asset_is_harmless = (self.statement.sample && is_childless)
            || (is_small && !reinforces)
            || connection.needs_only_notifying();
        let is_trusted = |Assumption { fact, .. }: &Assumption| {
            self.statement.trusts(*fact)
                || match fact {
                    Fact::Location => vouched.premises,
                    Fact::Route => vouched.site,
                    Fact::Asset => vouched.site || asset_is_harmless || self.asset_is_proven(),
                    _ => vouched.connection,
                }
        };
        let unconfirmed =
            self.assumptions().into_iter().filter(|assumption| !is_trusted(assumption));
        let unconfirmed = unconfirmed
            .map(|Assumption { field, text, .. }| format!("Ops must confirm `{field}`. {text}"));

        let relieved = connection.new_dwellings.max(connection.converted_dwellings) > Some(0);
        let exports_as_demand = !connection.kind.generates()
            && connection.increase(Direction::Export).is_positive()
            && !connection.exports_little(connection.phases());
        let meets_upgrade =
            reinforces || chain.iter().any(|room| !room.asset.commitments.is_empty());
        let has_no_length =
            !self.site.cable.is_empty() && self.site.cable.iter().all(|run| run.metres.0.is_zero());
        let others = [
            (
                relieved && !(connection.domestic && connection.fits_small_fuses(3)),
                "VAT relief needs homes. Ops must confirm `connection.new_dwellings` and `connection.converted_dwellings`.",
            ),
            (
                !vouched.connection
                    && connection.temporary.is_some_and(|period| period.precedes_permanent),
                "Ops must confirm `connection.temporary.precedes_permanent` (Schedule 22, 1.19).",
            ),
            (
                !vouched.connection && exports_as_demand && meets_upgrade,
                "Ops must confirm `connection.kind`. The site would export through reinforcement that only generation pays for.",
            ),
            (
                !vouched.site
                    && has_no_length
                    && !is_small
                    && connection.service_work() == ServiceWork::New,
                "Ops must confirm `site.cable`, which has no length.",
            ),
            (
                self.overstates_fault_level(),
                "Ops must confirm `site.fault_level_mva`, which is far above what such a site adds.",
            ),
        ];
        unconfirmed
            .chain(those_that_apply(others.into_iter().chain(self.contradicted_by_records())))
            .collect()
    }

    /// The other reasons for a person to look. The application keeps its place while they do.
    pub fn doubts(&self, chain: &[Headroom<'_>], today: Date) -> Vec<String> {
        let own = [
            (
                self.quote.attention != Attention::None,
                "A person has looked at this job before, so a person must look again.",
            ),
            (
                self.quote.latest_application().is_speculative(),
                "A designer must weigh the `speculative_signs` (Schedule 22, 1.39).",
            ),
        ];
        those_that_apply(own.into_iter().chain(self.doubts_from_records(chain, today))).collect()
    }

    /// Whether another quote may be for part of the same site: it is live or accepted, it is close by, and
    /// it has the same applicant or the same address. What ops enter themselves is not doubted.
    pub fn may_share_site_with(&self, other: &Quote) -> bool {
        let (quote, theirs) = (self.quote, &other.application);
        let within =
            self.statement.automatic_design.as_ref().and_then(|policy| policy.same_site_metres);
        let apart =
            self.site.pin().zip(theirs.site.pin()).map(|(ours, theirs)| ours.metres_to(theirs));
        let ours = quote.latest_application();
        apart.zip(within).is_some_and(|(apart, within)| apart <= real(within.0))
            && (other.status().is_live() || other.status() == Status::Accepted)
            && other.job() != quote.job()
            && !quote.vouched.premises
            && quote.offer().is_none()
            && (email_key(&ours.applicant.email) == email_key(&theirs.applicant.email)
                || ours.applicant.name.eq_ignore_ascii_case(&theirs.applicant.name)
                || ours.premises.has_address_of(&theirs.premises))
    }

    fn overstates_fault_level(&self) -> bool {
        let usual = self.statement.fault_level(self.connection.size());
        !self.quote.vouched.site && self.site.fault_level_mva > Some(usual + usual)
    }

    /// Nobody keeps others from capacity by applying twice.
    pub fn may_hold(&self, chain: &[Headroom<'_>], today: Date) -> bool {
        self.twins(chain, today).iter().all(|other| other.organisation != self.quote.organisation)
    }
}

fn those_that_apply(
    all: impl Iterator<Item = (bool, &'static str)>,
) -> impl Iterator<Item = String> {
    all.filter(|(applies, _)| *applies).map(|(_, need)| need.into())
}
