//! The lists that ops work from.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::{Call, DeskList, Result};
use crate::rules::access::Ops;
use crate::rules::calendar::Region;
use crate::rules::ledger::{Headroom, Shortfall};
use crate::rules::quote::{Kind, Lateness, Status};
use crate::store::{DeskEntry, DeskQuery};
use crate::values::{Code, InvoiceId, Line, Money, Page, Paging, QuoteId};

#[derive(Clone, Debug, Default, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct DeskFilter {
    /// How many working days ahead count as soon, for the lists that look ahead. Default: 5.
    pub working_days: Option<u8>,
    /// Only the jobs of this person or team, in any case.
    pub assigned_to: Option<Line>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct DeskItem {
    pub quote_id: QuoteId,
    pub reference: String,
    pub kind: Kind,
    pub status: Status,
    pub organisation: Code,
    pub customer: Line,
    pub assigned_to: Option<Line>,
    /// The deadline that puts it on the list. For a refund, the invoice's date.
    pub date: Date,
    pub late: Option<Lateness>,
    pub invoice_id: Option<InvoiceId>,
    /// What is unpaid, to be refunded, offered or owed, by the list.
    pub amount: Option<Money>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Overcommitted {
    pub asset: Code,
    pub name: Line,
    pub limits: Vec<Shortfall>,
}

impl Call<Ops> {
    pub async fn overcommitted(&self, paging: &Paging) -> Result<Page<Overcommitted>> {
        const BATCH: usize = 2000;
        let diversity = self.reference().statements.diversity(self.today());
        let (mut session, mut after, mut found) =
            (self.session(), paging.after::<Code>()?, Vec::new());
        loop {
            let mut batch = session.fully_held_assets(after.as_ref(), BATCH as i64).await?;
            found.extend(batch.iter().filter_map(|(asset, tally)| {
                let limits =
                    Vec::from_iter(Headroom::new(asset, tally, diversity).overcommitments());
                (!limits.is_empty()).then(|| Overcommitted {
                    asset: asset.id.clone(),
                    name: asset.details.name.clone(),
                    limits,
                })
            }));
            if batch.len() < BATCH || found.len() as i64 >= paging.rows() {
                return Ok(paging.page(found, |one| one.asset.clone()));
            }
            after = batch.pop().map(|(asset, _)| asset.id);
        }
    }

    /// The quotes of a list that takes the rules to work out, and not only a query.
    async fn picked_for(&self, list: DeskList) -> Result<Option<Vec<QuoteId>>> {
        const MOST_ASSETS: i64 = 2000;
        if list != DeskList::LargeHoldings {
            return Ok(None);
        }
        let (statements, today) = (&self.reference().statements, self.today());
        let share = statements.current(today)?.figures.large_holding_percent();
        let assets = self.up_to_date().await?.much_offered_assets(share, MOST_ASSETS).await?;
        let holdings = assets.iter().flat_map(|(asset, tally, offers)| {
            Headroom::new(asset, tally, statements.diversity(today)).large_holdings(offers, share)
        });
        Ok(Some(holdings.collect()))
    }

    fn desk_query<'f>(
        &self,
        list: DeskList,
        filter: &'f DeskFilter,
        among: Option<&'f [QuoteId]>,
    ) -> DeskQuery<'f> {
        let (reference, today) = (self.reference(), self.today());
        let region = reference
            .statements
            .current(today)
            .map_or(Region::EnglandWales, |statement| statement.figures.region);
        let soon = reference.calendar.working_days_after(
            region,
            today,
            filter.working_days.unwrap_or(5).into(),
        );
        DeskQuery { list, today, soon, assigned_to: filter.assigned_to.as_ref(), among }
    }

    pub async fn count_on_desk(
        &self,
        list: DeskList,
        filter: &DeskFilter,
        most: u32,
    ) -> Result<u32> {
        let among = self.picked_for(list).await?;
        Ok(self
            .up_to_date()
            .await?
            .count_on_desk(self.desk_query(list, filter, among.as_deref()), most)
            .await?)
    }

    pub async fn desk(
        &self,
        list: DeskList,
        filter: DeskFilter,
        paging: &Paging,
    ) -> Result<Page<DeskItem>> {
        let (reference, today) = (self.reference(), self.today());
        let among = self.picked_for(list).await?;
        let entries = self
            .up_to_date()
            .await?
            .desk(self.desk_query(list, &filter, among.as_deref()), paging)
            .await?;
        Ok(entries.map(|DeskEntry { date, quote, invoice, assigned_to, .. }| {
            let late = quote.lateness(reference, today);
            let amount = match list {
                DeskList::AwaitingDesign
                | DeskList::Late
                | DeskList::IssuedLate
                | DeskList::Due => late.and_then(|late| late.payment),

                DeskList::Unpaid | DeskList::Refunds => {
                    invoice.as_ref().map(|invoice| invoice.outstanding + invoice.refund_due)
                }
                DeskList::Curtailment => quote.curtailment().map(|curtailed| {
                    curtailed
                        .payments
                        .iter()
                        .filter(|p| p.paid_on.is_none())
                        .map(|p| p.amount)
                        .sum()
                }),
                DeskList::Standards | DeskList::Compensation => Some(
                    quote.compensation(reference, today).iter().map(|one| one.outstanding).sum(),
                ),
                DeskList::Securities => Some(quote.security_held()),
                _ => quote.terms().map(|terms| terms.price.gross),
            };
            DeskItem {
                quote_id: quote.id,
                status: quote.status(),
                reference: quote.reference,
                kind: quote.kind,
                organisation: quote.organisation,
                customer: quote.application.applicant.name,
                assigned_to,
                date,
                late,
                invoice_id: invoice.map(|invoice| invoice.id),
                amount,
            }
        }))
    }
}
