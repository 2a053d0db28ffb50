//! Documents are made when first asked for, from what was fixed on issue, and then kept.

use std::sync::Arc;
use std::time::Duration;

use serde::Deserialize;
use utoipa::ToSchema;

use super::quotes::NO_QUOTE;
use super::{Call, Error, Result};
use crate::documents::{self, Letter, Subject};
use crate::rules::access::Permission;
use crate::rules::billing::Invoice;
use crate::rules::quote::{EventKind, Offer, Quote};
use crate::rules::statement::Version;
use crate::values::{InvoiceId, PaymentId, QuoteId};

pub(super) const RENDERED: &str = "gridquote_documents_rendered_total";
/// How often to ask whether another replica has finished a document.
const LOOK_EVERY: Duration = Duration::from_millis(100);

pub struct Pdf {
    pub file_name: String,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Copy, Debug, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Notice {
    Expenses,
    Interactivity,
    Curtailment,
    Information,
    Remedy,
}

/// A document with a former applicant's details withheld is kept apart from the original.
fn name_if_withheld(name: String, is_withheld: bool) -> String {
    if is_withheld { format!("copy-of-{name}") } else { name }
}

impl<P: Permission> Call<P> {
    /// However many ask for a new document at once, and on whichever replicas, one renders it.
    async fn document(
        &self,
        quote: &Quote,
        name: String,
        compose: impl Future<Output = Result<Letter>>,
    ) -> Result<Pdf> {
        let file_name = format!("{}-{name}.pdf", quote.reference);
        if let Some(bytes) = self.session().document(quote.id, &name).await? {
            return Ok(Pdf { file_name, bytes });
        }
        let turn = Arc::new(self.service.0.renderer.take(&self.party(), 1).await);
        if let Some(bytes) = self.session().document(quote.id, &name).await? {
            return Ok(Pdf { file_name, bytes });
        }
        let letter = compose.await?;
        let mut session = self.database().transaction().await?;
        while !session.try_lock_document(quote.id, &name).await? {
            tokio::time::sleep(LOOK_EVERY).await;
        }
        if let Some(bytes) = session.document(quote.id, &name).await? {
            return Ok(Pdf { file_name, bytes });
        }
        let same_turn = turn.clone();
        let rendered = self.blocking(move || (documents::render(&letter), same_turn).0).await?;
        let rendered = rendered.ok_or(Error::NotBuilt)?.map_err(Error::Internal)?;
        metrics::counter!(RENDERED).increment(1);
        // The letter may name someone who was erased while it was being made.
        if session.hold_quote(quote.id).await?.has_erasure_since(quote) {
            return Err(Error::Unavailable("an erasure overtook the making of a document".into()));
        }
        session.keep_document(quote.id, &name, &rendered).await?;
        let bytes = session.document(quote.id, &name).await?.unwrap_or(rendered);
        session.commit().await?;
        Ok(Pdf { file_name, bytes })
    }

    fn subject<'a>(&self, quote: &'a Quote, statement: &'a Version) -> Subject<'a> {
        Subject { quote, statement: &statement.figures, sandbox: self.service.is_sandbox() }
    }

    async fn letter_of(&self, quote: &Quote, offer: &Offer) -> Result<Letter> {
        let (inputs, charge) = (offer.read_inputs()?, documents::Breakdown::read(&offer.charge)?);
        let statement = self.statement(&charge.statement.name, Some(charge.statement.version))?;
        let plan = match inputs.plan.as_ref().and_then(|plan| plan.siting.clone()) {
            Some(siting) => Some(self.draw(*siting).await?),
            None => None,
        };
        Ok(documents::offer(self.subject(quote, statement), offer, &inputs, charge, plan.as_ref()))
    }

    /// What the letter of one revision says.
    pub async fn offer_letter(&self, id: QuoteId, revision: u32) -> Result<Letter> {
        let stored = self.stored(id).await?;
        self.letter_of(&stored.quote, &self.offer_of(&stored, Some(revision)).await?).await
    }

    /// One revision of an offer, or the latest. With `annex`, its Annex 1.
    pub async fn offer_pdf(&self, id: QuoteId, revision: Option<u32>, annex: bool) -> Result<Pdf> {
        let stored = self.stored(id).await?;
        let offer = self.offer_of(&stored, revision).await?;
        let name = format!("{}-{}", if annex { "annex-1" } else { "offer" }, offer.revision);
        let name = name_if_withheld(name, self.withheld(&stored).covers_offer(&offer));
        let quote = stored.quote;
        if !annex {
            let letter = Box::pin(self.letter_of(&quote, &offer));
            return self.document(&quote, name, letter).await;
        }
        let (inputs, source) =
            (offer.read_inputs()?, documents::Breakdown::read(&offer.charge)?.statement);
        let subject = self.subject(&quote, self.statement(&source.name, Some(source.version))?);
        let terms = offer.curtailment.as_ref().ok_or(Error::NotFound("curtailable offer"))?;
        let prices = self.reference().curtailment_prices(offer.issued_on);
        self.document(&quote, name, async {
            Ok(documents::annex(subject, &offer, &inputs, terms, &prices))
        })
        .await
    }

    /// The notice of one event, or the latest of its kind.
    pub async fn notice_pdf(&self, id: QuoteId, notice: Notice, event: Option<i64>) -> Result<Pdf> {
        let stored = self.stored(id).await?;
        let (withheld, mut quote) = (self.withheld(&stored), stored.quote);
        let kind = match notice {
            Notice::Expenses => EventKind::ExpensesNotice,
            Notice::Interactivity => EventKind::NoticeOfInteractivity,
            Notice::Information => EventKind::InformationRequested,
            Notice::Remedy => EventKind::RemedyNotice,
            Notice::Curtailment => EventKind::CurtailmentNotice,
        };
        let mut event =
            self.session().event(id, kind, event).await?.ok_or(Error::NotFound("notice"))?;
        let name = name_if_withheld(format!("notice-{}", event.id), withheld.covers_event(&event));
        withheld.blank_quote(&mut quote);
        withheld.blank_event(&mut event);
        let (statements, day) =
            (&self.reference().statements, crate::rules::calendar::date_of(event.at));
        let subject = self.subject(
            &quote,
            statements.in_force(
                quote.statement.as_deref().unwrap_or(statements.current_name(day)),
                day,
                "",
            )?,
        );
        self.document(&quote, name, async { Ok(documents::notice(subject, &event)?) }).await
    }

    /// An invoice is its payer's to read, even once the quote has passed to another.
    async fn billing_document(
        &self,
        invoice: &Invoice,
        name: String,
        compose: impl FnOnce(Subject<'_>, &[Invoice]) -> Letter,
    ) -> Result<Pdf> {
        let stored = self.session().quote(invoice.quote_id).await?.ok_or(NO_QUOTE)?;
        let is_withheld = !self.actor.may_see(&invoice.organisation)
            && self.withheld(&stored).covers_invoice(invoice);
        let name = name_if_withheld(name, is_withheld);
        let statement = self.statement(&invoice.statement, Some(invoice.statement_version))?;
        let subject = self.subject(&stored.quote, statement);
        self.document(&stored.quote, name, async { Ok(compose(subject, &stored.invoices)) }).await
    }

    pub async fn invoice_pdf(&self, id: InvoiceId) -> Result<Pdf> {
        let invoice = self.invoice(id).await?;
        self.billing_document(&invoice, format!("invoice-{}", invoice.number), |subject, all| {
            documents::invoice(subject, &invoice, all)
        })
        .await
    }

    pub async fn receipt_pdf(&self, id: PaymentId) -> Result<Pdf> {
        let payment = self.payment(id).await?;
        let invoice = self.invoice(payment.invoice_id).await?;
        self.billing_document(&invoice, format!("receipt-{id}"), |subject, _| {
            documents::receipt(subject, &payment, &invoice)
        })
        .await
    }
}
