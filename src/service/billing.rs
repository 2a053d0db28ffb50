//! Invoices, payments and rebates.

use super::call::Work;
use super::outcome::Corrected;
use super::{Answer, Call, DryRun, Error, InvoiceFilter, QuoteView, Result};
use crate::rules::access::{Ops, Permission};
use crate::rules::billing::*;
use crate::rules::offers::{Affected, Book, Changes, Reason, Scope};
use crate::rules::second_comers::{FundedWorks, Rebate};
use crate::values::{Code, InvoiceId, Page, Paging, PaymentId, QuoteId, RebateId, Step};

const NO_INVOICE: Error = Error::NotFound("invoice");

impl<P: Permission> Call<P> {
    pub async fn invoice(&self, id: InvoiceId) -> Result<Invoice> {
        let mut session = self.up_to_date().await?;
        let mut invoice = session.invoice(id).await?.ok_or(NO_INVOICE)?;
        if self.actor.may_see(&invoice.organisation) {
            return Ok(invoice);
        }
        // After a transfer, the quote's new owner may have some of it to pay.
        let stored = session.quote(invoice.quote_id).await?;
        let stored = stored.filter(|stored| self.actor.may_see(&stored.quote.organisation));
        self.withheld(&stored.ok_or(NO_INVOICE)?).blank_invoice(&mut invoice);
        Ok(invoice)
    }

    pub async fn invoices(&self, filter: InvoiceFilter, paging: &Paging) -> Result<Page<Invoice>> {
        let filter =
            InvoiceFilter { organisation: self.actor.confine(filter.organisation), ..filter };
        let rows =
            self.up_to_date().await?.invoices(&filter, paging.after()?, paging.rows()).await?;
        Ok(paging.page(rows, |invoice| invoice.number))
    }

    pub async fn latest_invoices(
        &self,
        filter: InvoiceFilter,
        paging: &Paging,
    ) -> Result<Page<Invoice>> {
        let filter =
            InvoiceFilter { organisation: self.actor.confine(filter.organisation), ..filter };
        Ok(self.up_to_date().await?.latest_invoices(&filter, paging).await?)
    }

    /// The one that some typed text is the number of.
    pub async fn invoice_called(&self, text: &str) -> Result<Option<Invoice>> {
        let Some(number) = crate::store::invoice_number(text) else { return Ok(None) };
        let filter = InvoiceFilter { number: Some(number), ..InvoiceFilter::default() };
        Ok(self.invoices(filter, &Paging::default()).await?.data.pop())
    }

    /// The view is proof that the caller may see them.
    pub async fn payments_for(&self, quote: &QuoteView) -> Result<Vec<Payment>> {
        let ids = quote.invoices.iter().map(|invoice| invoice.id);
        Ok(self.session().payments_of(ids).await?)
    }

    pub async fn payment(&self, id: PaymentId) -> Result<Payment> {
        const NO_PAYMENT: Error = Error::NotFound("payment");
        let payment = self.session().payment(id).await?.ok_or(NO_PAYMENT)?;
        match self.invoice(payment.invoice_id).await {
            Err(Error::NotFound(_)) => Err(NO_PAYMENT),
            other => other.map(|_| payment),
        }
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
    ) -> Result<((T, Vec<Affected>), Changes)> {
        let quote = work.invoice(id).await?.ok_or(NO_INVOICE)?.quote_id;
        let scope = Scope { offer_of: Some(quote), ..Scope::default() };
        self.watching(work, quote, scope, |book| step(book, quote)).await
    }

    async fn move_money(
        &self,
        id: InvoiceId,
        dry_run: DryRun,
        step: impl Fn(&mut Book, QuoteId) -> Step<Payment>,
    ) -> Corrected<Payment> {
        self.run(|mut work| async move {
            let ((payment, affected), _) = self.on_invoice(&mut work, id, step).await?;
            work.conclude(payment, affected, dry_run).await
        })
        .await
    }

    /// Answers with the last new invoice or credit note.
    async fn reinvoice(
        &self,
        id: InvoiceId,
        dry_run: DryRun,
        step: impl Fn(&mut Book, QuoteId) -> Step,
    ) -> Corrected<Invoice> {
        self.run(|mut work| async move {
            let (((), affected), changes) = self.on_invoice(&mut work, id, step).await?;
            let is_it = |new: &Invoice| new.credits.or(new.replaces) == Some(id);
            let new = changes.invoices.into_iter().rfind(is_it).ok_or(NO_INVOICE)?;
            work.conclude(new, affected, dry_run).await
        })
        .await
    }

    pub async fn pay(
        &self,
        id: InvoiceId,
        request: PaymentRequest,
        dry_run: DryRun,
    ) -> Corrected<Payment> {
        self.move_money(id, dry_run, |book, quote| book.pay(quote, id, &request)).await
    }

    pub async fn refund(
        &self,
        id: InvoiceId,
        request: RefundRequest,
        dry_run: DryRun,
    ) -> Corrected<Payment> {
        self.move_money(id, dry_run, |book, quote| book.refund(quote, id, &request)).await
    }

    pub async fn reverse(&self, id: PaymentId, why: Reason, dry_run: DryRun) -> Corrected<Payment> {
        let payment = self.payment(id).await?;
        let (invoice, origin) = (payment.invoice_id, payment.origin());
        self.move_money(invoice, dry_run, |book, quote| book.reverse(quote, origin, &why)).await
    }

    pub async fn credit(
        &self,
        id: InvoiceId,
        request: CreditRequest,
        dry_run: DryRun,
    ) -> Corrected<Invoice> {
        self.reinvoice(id, dry_run, |book, quote| book.correct(quote, id, &request)).await
    }

    pub async fn reissue(
        &self,
        id: InvoiceId,
        request: Reissue,
        dry_run: DryRun,
    ) -> Corrected<Invoice> {
        self.reinvoice(id, dry_run, |book, quote| book.reissue_invoice(quote, id, &request)).await
    }

    pub async fn latest_payments(&self, paging: &Paging) -> Result<Page<(Payment, Invoice)>> {
        Ok(self.session().latest_payments(paging).await?)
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

    pub async fn mark_rebate(&self, id: RebateId, is_paid: bool) -> Result<Answer<Rebate>> {
        self.run(|mut work| async move {
            let rebate = work
                .mark_rebate(id, is_paid.then(|| self.today()))
                .await?
                .ok_or(Error::NotFound("rebate"))?;
            work.commit(rebate).await
        })
        .await
    }
}
