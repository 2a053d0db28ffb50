//! Invoices, payments and rebates.

use super::call::Work;
use super::{Answer, Call, Error, InvoiceFilter, Result};
use crate::rules::access::{Ops, Permission};
use crate::rules::billing::{CreditRequest, Invoice, Payment, PaymentRequest, RefundRequest};
use crate::rules::offers::{Book, Changes, Scope};
use crate::rules::second_comers::{FundedWorks, Rebate};
use crate::values::{Code, InvoiceId, Page, Paging, QuoteId, RebateId, Step};

const NO_INVOICE: Error = Error::NotFound("invoice");

impl<P: Permission> Call<P> {
    pub async fn invoice(&self, id: InvoiceId) -> Result<Invoice> {
        self.up_to_date()
            .await?
            .invoice(id)
            .await?
            .filter(|invoice| self.actor.may_see(&invoice.organisation))
            .ok_or(NO_INVOICE)
    }

    pub async fn invoices(&self, filter: InvoiceFilter, paging: &Paging) -> Result<Page<Invoice>> {
        let filter =
            InvoiceFilter { organisation: self.actor.confine(filter.organisation), ..filter };
        let rows =
            self.up_to_date().await?.invoices(&filter, paging.after()?, paging.rows()).await?;
        Ok(paging.page(rows, |invoice| invoice.number))
    }

    pub async fn payments(&self, id: InvoiceId, paging: &Paging) -> Result<Page<Payment>> {
        self.invoice(id).await?;
        Ok(self.session().payments(id, paging).await?)
    }
}

impl Call<Ops> {
    /// Takes a step on the quote that an invoice belongs to.
    async fn on_invoice<T>(
        &self,
        work: &mut Work,
        id: InvoiceId,
        step: impl Fn(&mut Book, QuoteId) -> Step<T>,
    ) -> Result<(T, Changes)> {
        let quote = work.invoice(id).await?.ok_or(NO_INVOICE)?.quote_id;
        self.on_quote(work, quote, Scope::default(), |book| step(book, quote)).await
    }

    async fn move_money(
        &self,
        id: InvoiceId,
        step: impl Fn(&mut Book, QuoteId) -> Step<Payment>,
    ) -> Result<Answer<Payment>> {
        self.run(|mut work| async move {
            let (payment, _) = self.on_invoice(&mut work, id, step).await?;
            work.commit(payment).await
        })
        .await
    }

    pub async fn pay(&self, id: InvoiceId, request: PaymentRequest) -> Result<Answer<Payment>> {
        self.move_money(id, |book, quote| book.pay(quote, id, &request)).await
    }

    pub async fn refund(&self, id: InvoiceId, request: RefundRequest) -> Result<Answer<Payment>> {
        self.move_money(id, |book, quote| book.refund(quote, id, &request)).await
    }

    /// Answers with the credit note.
    pub async fn credit(&self, id: InvoiceId, request: CreditRequest) -> Result<Answer<Invoice>> {
        self.run(|mut work| async move {
            let ((), changes) = self
                .on_invoice(&mut work, id, |book, quote| book.correct(quote, id, &request))
                .await?;
            let note = changes.invoices.into_iter().rfind(|note| note.credits == Some(id));
            work.commit(note.ok_or(NO_INVOICE)?).await
        })
        .await
    }

    pub async fn funded_works(
        &self,
        asset: Option<&Code>,
        paging: &Paging,
    ) -> Result<Page<FundedWorks>> {
        let rows = self
            .session()
            .funded_works(asset, paging.after::<Code>()?.as_ref(), paging.rows())
            .await?;
        Ok(paging.page(rows, |works| works.id.clone()))
    }

    pub async fn rebates(&self, paid: Option<bool>, paging: &Paging) -> Result<Page<Rebate>> {
        Ok(self.session().rebates(paid, paging).await?)
    }

    pub async fn pay_rebate(&self, id: RebateId) -> Result<Answer<Rebate>> {
        self.run(|mut work| async move {
            let rebate =
                work.mark_rebate_paid(id, self.today()).await?.ok_or(Error::NotFound("rebate"))?;
            work.commit(rebate).await
        })
        .await
    }
}
