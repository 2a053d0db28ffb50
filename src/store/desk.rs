//! What needs attention.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::query::Query;
use super::{Result, Session};
use crate::rules::billing::Invoice;
use crate::rules::quote::Quote;
use crate::values::{Line, Page, Paging, QuoteId, name_of};

const DUTY: &str = "d.due_on";
const IS_REPEAT: &str = " AND q.claims_on IS NOT NULL AND EXISTS (
    SELECT FROM quotes earlier
    WHERE earlier.email = q.email AND earlier.created_at BETWEEN q.created_at - interval '1 year' AND q.created_at
      AND earlier.number < q.number AND earlier.status IN ('cancelled', 'expired')
      AND earlier.state #> '{stage,ended,load}' IS NOT NULL
      AND (earlier.postcode = q.postcode
           OR (earlier.state #> '{stage,ended,load}')::jsonb = (q.state #> '{stage,live,claim,load}')::jsonb))";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum DeskList {
    /// All that wait for a designer, whenever they are due.
    AwaitingDesign,
    /// Waiting for a design, and past `due_on`.
    Late,
    /// Waiting for a design, and due soon.
    Due,
    /// Offers that lapse soon.
    Expiring,
    /// Open invoices.
    Unpaid,
    /// Invoices on which money is to go back.
    Refunds,
    /// Quotes that were issued late, with the payment owed.
    IssuedLate,
    /// Curtailment notices and payments that are still to be made.
    Curtailment,
    /// Offers that lost their capacity to a payment that has since been reversed.
    Reinstatements,
    /// Accepted offers that have ended or been reduced, and whose costs are still to be settled.
    Settlements,
    /// Signed offers that were to use the works of an offer that has since ended, and that are yet to be
    /// revised or cancelled.
    Stranded,
    /// Accepted offers that have not been energised in a year (SHEPD 6.23).
    Stalled,
    /// Embedded networks whose yearly review is due soon (Schedule 22, 1.53).
    Reviews,
    /// Accepted offers with a condition that is not yet met.
    Conditions,
    /// Milestones and remedy notices that run out soon or have done, and evidence that waits for an answer.
    Milestones,
    /// Security that is still held for a job that is energised or has ended.
    Securities,
    /// Accepted offers whose customer is to be contacted, or whose works are to be done, soon or already.
    Standards,
    /// Guaranteed payments that are not yet recorded as paid or exempt.
    Compensation,
    /// Claims under the Quotation Accuracy Scheme that wait for a decision.
    Claims,
    /// The unpaid offers of each applicant who holds over half of an asset's spare capacity with them.
    LargeHoldings,
    /// Unpaid offers whose applicant gave up an offer for the same postcode or the same load in the year before.
    RepeatApplications,
    /// Temporary supplies that end soon, or have ended.
    Disconnections,
}

#[derive(Deserialize)]
pub struct DeskEntry {
    pub date: Date,
    pub number: i64,
    pub quote: Quote,
    pub invoice: Option<Invoice>,
    pub assigned_to: Option<Line>,
}

/// What to list, and for whom. `soon` is the last day that counts as soon.
#[derive(Clone, Copy)]
pub struct DeskQuery<'a> {
    pub list: DeskList,
    pub today: Date,
    pub soon: Date,
    pub assigned_to: Option<&'a Line>,
    /// For a list whose quotes have been picked out already.
    pub among: Option<&'a [QuoteId]>,
}

impl DeskQuery<'_> {
    /// The column of the date that puts an entry on the list, and its first and last values.
    fn dates(self) -> (&'static str, Option<Date>, Option<Date>) {
        let Self { today, soon, .. } = self;
        match self.list {
            DeskList::AwaitingDesign => ("q.design_due_on", None, None),
            DeskList::Late => ("q.design_due_on", None, today.yesterday().ok()),
            DeskList::Due => ("q.design_due_on", Some(today), Some(soon)),
            DeskList::Expiring => ("q.lapses_after", None, Some(soon)),
            DeskList::LargeHoldings | DeskList::RepeatApplications => {
                ("q.lapses_after", None, None)
            }
            DeskList::Unpaid => ("i.next_due_on", None, None),
            DeskList::Refunds => ("i.issued_on", None, None),
            DeskList::IssuedLate => ("q.issued_late_on", None, None),
            DeskList::Curtailment => ("q.curtailment_due_on", None, None),
            DeskList::Stalled
            | DeskList::Standards
            | DeskList::Milestones
            | DeskList::Reviews
            | DeskList::Disconnections => (DUTY, None, Some(soon)),
            _ => (DUTY, None, None),
        }
    }

    /// The tables, the column that orders entries of one date, and the entry's invoice.
    fn source(self) -> (&'static str, &'static str, &'static str) {
        match self.list {
            DeskList::Unpaid | DeskList::Refunds => {
                ("invoices i JOIN quotes q ON q.id = i.quote_id", "i.number", "i")
            }
            _ if self.dates().0 == DUTY => {
                ("duties d JOIN quotes q ON q.id = d.quote_id", "d.number", "NULL")
            }
            _ => ("quotes q", "q.number", "NULL"),
        }
    }

    fn select<'s>(self, session: &'s mut Session, select: &str) -> Query<'s> {
        let ((date, from, to), (source, ..)) = (self.dates(), self.source());
        session
            .sql(format!("{select} FROM {source} WHERE {date} IS NOT NULL"))
            .push(if self.list == DeskList::Refunds { " AND i.refund_due > 0" } else { "" })
            .push(if self.list == DeskList::RepeatApplications { IS_REPEAT } else { "" })
            .and_json("q.id IN (SELECT json_array_elements_text($?::json)::uuid)", self.among)
            .and("lower(assigned_to) = lower($?)", self.assigned_to)
            .and("d.list = $?", (date == DUTY).then(|| name_of(&self.list)))
            .and(&format!("{date} >= $?::date"), from)
            .and(&format!("{date} <= $?::date"), to)
    }
}

impl Session {
    /// Earliest first.
    pub async fn desk(&mut self, query: DeskQuery<'_>, paging: &Paging) -> Result<Page<DeskEntry>> {
        let ((date, ..), (_, number, invoice)) = (query.dates(), query.source());
        let rows = query
            .select(self, &format!("SELECT json_build_object('date', {date}, 'number', {number}, 'quote', q.state, 'invoice', {invoice}, 'assigned_to', assigned_to)"))
            .and_json(&format!("({date}, {number}) > (($?::json ->> 0)::date, ($?::json ->> 1)::bigint)"), paging.after::<(Date, i64)>()?)
            .order(&format!("{date}, {number}"), paging.rows())
            .all()
            .await?;
        Ok(paging.page(rows, |entry: &DeskEntry| (entry.date, entry.number)))
    }

    /// It stops counting at `most`.
    pub async fn count_on_desk(&mut self, query: DeskQuery<'_>, most: u32) -> Result<u32> {
        let listed = query
            .select(self, "SELECT to_json(count(*)) FROM (SELECT")
            .order(query.dates().0, most.into());
        listed.push(") listed").one().await
    }
}
