//! Changes to an application (2.15, 3.20).

use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::application::Agent;
use super::book::At;
use super::{Applicant, Application, Book, Curtailable, EventKind, OfferInputs, Premises, Status};
use crate::rules::calendar;
use crate::rules::charging::{Connection, Design};
use crate::rules::design::Site;
use crate::rules::statement::Category;
use crate::values::{Direction, Line, Prose, Step};

/// The days after applying in which a major change is free, if no offer has been issued.
const FREE_CHANGE_DAYS: u16 = 14;

/// Each part that is given replaces that part of the application. A `site` with no `asset` keeps
/// the old one.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Change {
    pub applicant: Option<Applicant>,
    pub agent: Option<Agent>,
    pub icp: Option<Line>,
    pub premises: Option<Premises>,
    pub connection: Option<Connection>,
    pub site: Option<Site>,
    /// `null` asks for a firm connection instead.
    #[serde(
        default,
        with = "serde_with::rust::double_option",
        skip_serializing_if = "Option::is_none"
    )]
    #[schema(value_type = Option<Curtailable>)]
    pub curtailable: Option<Option<Curtailable>>,
    /// The answer to a request for more information.
    pub information: Option<Prose>,
    /// Ops only. Issues the changed offer in this call.
    pub design: Option<Design>,
}

impl Change {
    fn applied_to(&self, before: &Application) -> Application {
        let old = before.clone();
        let mut new = Application {
            applicant: self.applicant.clone().unwrap_or(old.applicant),
            agent: self.agent.clone().or(old.agent),
            icp: self.icp.clone().or(old.icp),
            premises: self.premises.clone().unwrap_or(old.premises),
            connection: self.connection.clone().unwrap_or(old.connection),
            site: self.site.clone().unwrap_or(old.site),
            curtailable: self.curtailable.unwrap_or(old.curtailable),
        };
        if new.site.asset.is_none() && new.is_same_site(before) {
            new.site.asset.clone_from(&before.site.asset);
        }
        new
    }
}

/// The statement does not define the term. Here it is more capacity, another site or another kind
/// of connection.
fn is_major(old: &Application, new: &Application) -> bool {
    let (before, after) = (&old.connection, &new.connection);
    let grows = |side| {
        after.capacity(side) > before.capacity(side) || after.increase(side) > before.increase(side)
    };
    let other_asset = old.site.asset.is_some() && old.site.asset != new.site.asset;
    let other_kind = before.kind != after.kind || old.curtailable != new.curtailable;
    Direction::BOTH.into_iter().any(grows) || other_kind || !old.is_same_site(new) || other_asset
}

impl Book {
    /// `offered` is the inputs of the offer that stands, if one does.
    pub fn change(&mut self, at: At, change: &Change, offered: Option<OfferInputs>) -> Step {
        let reference = self.reference.clone();
        let quote = &self[at];
        quote.status.allows(
            "changed",
            &[Status::AwaitingInformation, Status::AwaitingDesign, Status::Offered],
        )?;
        let statement = &self.statement(&reference, quote.statement.as_deref())?.figures;
        let mut new =
            change.applied_to(quote.pending_change.as_ref().unwrap_or(&quote.application));
        new.allow_for_diversity(statement);
        let mut faults = self.faults_in(&new, change.design.as_ref(), self.now);
        let is_offered = quote.status == Status::Offered;
        let is_news = new != quote.application || (!is_offered && change.information.is_some());
        faults.require(is_news, "", "changes nothing in the application");
        faults.require(
            quote.application_date.is_none() || new.missing().is_empty(),
            "/agent/authority",
            "is required once the application is complete",
        );
        faults.finish()?;

        let major = is_major(&quote.application, &new);
        self.record(
            at,
            EventKind::Changed,
            json!({ "major": major, "information": change.information }),
        );
        if is_offered && !major {
            return self.revise(at, new, change.design.clone(), offered);
        }
        if major {
            self.supersede(at)?;
        }
        let quote = &mut self[at];
        quote.category = Category::expected(&new.connection, statement);
        quote.region = new.premises.region.unwrap_or(statement.region);
        quote.application = new;
        if major {
            self.renew_expenses_notice(at, statement);
        } else {
            self.allow_time_for_change(at);
        }
        self.proceed(at, self.now, change.design.as_ref())?;
        self.settle()
    }

    /// A major change makes a new application of the quote. The old one's fee stays owed, unless
    /// it is changed early and before any offer.
    fn supersede(&mut self, at: At) -> Step {
        let quote = &self[at];
        let is_late = quote.complete_at.is_some_and(|applied| {
            self.today() > calendar::days_after(calendar::date_of(applied), FREE_CHANGE_DAYS)
        });
        if is_late && quote.status != Status::Offered {
            self.invoice_abandoned_work(
                at,
                "Connection Offer Expenses for the application before its major change",
            )?;
        }
        if let Some(other) = self.linked(at) {
            self[other].linked_to = None;
        }
        let late = self[at].lateness(&self.reference, self.today());
        let quote = &mut self[at];
        quote.late = late;
        quote.clear_dates();
        quote.instalments.clear();
        (quote.linked_to, quote.terms, quote.valid_until) = (None, None, None);
        (quote.fee_invoiced, quote.curtailment) = (crate::values::Totals::default(), None);
        Ok(())
    }

    /// A minor change keeps the Application Date and the validity, and is free. Until it can be
    /// priced the offer stands, so the applicant keeps their place in any queue.
    fn revise(
        &mut self,
        at: At,
        new: Application,
        design: Option<Design>,
        offered: Option<OfferInputs>,
    ) -> Step {
        let old = &self[at].application;
        let same_works = new.connection == old.connection && new.site == old.site;
        self[at].pending_change = Some(new.clone());
        match (design, offered) {
            (Some(design), _) => self.issue_by_hand(at, design),
            (None, Some(offered)) if same_works => {
                self.restate(at, OfferInputs { application: new, ..offered })
            }
            (None, Some(OfferInputs { plan: Some(_), .. })) => {
                self.issue_automatically(at).map(drop)
            }
            (None, _) => {
                self[at].design_needs =
                    vec!["A designer must price the change. Until then the offer stands.".into()];
                Ok(())
            }
        }
    }
}
