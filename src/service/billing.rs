//! Invoices, payments and rebates.

use super::call::Work;
use super::{Answer, Call, Error, InvoiceFilter, Result};
use crate::rules::access::{Ops, Permission};
use crate::rules::offers::{
    At, Book, CreditRequest, Invoice, Payment, PaymentRequest, Rebate, RefundRequest,
};
use crate::rules::second_comers::FundedWorks;
use crate::store::Scope;
use crate::values::{Code, InvoiceId, Page, Paging, RebateId};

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
    async fn open_at_invoice(&self, work: &mut Work, id: InvoiceId) -> Result<(Book, At)> {
        let quote = work.invoice(id).await?.ok_or(NO_INVOICE)?.quote_id;
        self.open_at(work, quote, Scope::default()).await
    }

    async fn move_money(
        &self,
        id: InvoiceId,
        step: impl FnOnce(&mut Book, At) -> crate::values::Step<Payment>,
    ) -> Result<Answer<Payment>> {
        self.run(|mut work| async move {
            let (mut book, at) = self.open_at_invoice(&mut work, id).await?;
            let payment = step(&mut book, at)?;
            work.save(&mut book.close()).await?;
            work.commit(payment).await
        })
        .await
    }

    pub async fn pay(&self, id: InvoiceId, request: PaymentRequest) -> Result<Answer<Payment>> {
        self.move_money(id, |book, at| book.pay(at, id, request)).await
    }

    pub async fn refund(&self, id: InvoiceId, request: RefundRequest) -> Result<Answer<Payment>> {
        self.move_money(id, |book, at| book.refund(at, id, request)).await
    }

    /// Answers with the credit note.
    pub async fn credit(&self, id: InvoiceId, request: CreditRequest) -> Result<Answer<Invoice>> {
        self.run(|mut work| async move {
            let (mut book, at) = self.open_at_invoice(&mut work, id).await?;
            book.correct(at, id, &request)?;
            let mut changes = book.close();
            work.save(&mut changes).await?;
            work.commit(
                changes
                    .invoices
                    .into_iter()
                    .rfind(|note| note.credits == Some(id))
                    .ok_or(NO_INVOICE)?,
            )
            .await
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
