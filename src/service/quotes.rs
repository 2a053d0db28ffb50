//! Making quotes, and reading them.

use super::books::take_step;
use super::{Answer, Call, Error, QuoteFilter, QuoteView, Result};
use crate::rules::access::{Ops, Permission};
use crate::rules::design::Study;
use crate::rules::offers::{Book, Changes, InspectionLevel, Scope};
use crate::rules::quote::{Event, Offer, QuoteRequest, Redaction};
use crate::store::{Session, StoredQuote};
use crate::values::{Page, Paging, QuoteId};

pub(super) const NO_QUOTE: Error = Error::NotFound("quote");

impl<P: Permission> Call<P> {
    /// What this caller may not read of a quote. Only staff see the details of its former applicants.
    pub(super) fn withheld(&self, stored: &StoredQuote) -> Redaction {
        if self.actor.is_staff() {
            return Redaction::withholding(Vec::new());
        }
        Redaction::withholding(stored.quote.tenures_of_others(&stored.history))
    }

    pub(super) fn present(&self, mut stored: StoredQuote) -> QuoteView {
        let withheld = self.withheld(&stored);
        withheld.blank_quote(&mut stored.quote);
        stored.invoices.iter_mut().for_each(|invoice| withheld.blank_invoice(invoice));
        // An offer that cannot be blanked, such as one that only a later release can read, is left out.
        stored.offer.take_if(|offer| withheld.blank_offer(offer).is_err());
        if !self.actor.is_staff() {
            stored.assigned_to = None;
        }
        QuoteView::new(stored, self.reference(), self.today())
    }

    /// Nobody sets their own price or their own place in a queue.
    pub(super) fn refuse_staff_field(&self, field: Option<&str>) -> Result {
        field
            .filter(|_| !self.actor.is_staff())
            .map_or(Ok(()), |field| Err(Error::Forbidden(format!("Only ops may send `{field}`."))))
    }

    pub async fn apply(&self, request: &QuoteRequest) -> Result<Answer<QuoteView>> {
        self.refuse_staff_field(request.staff_only_field())?;
        let scope = Scope::of_application(request, self.actor.is_staff());
        Box::pin(self.make_quote(scope, |book, id| Ok(book.apply(id, &self.actor, request)?))).await
    }

    pub async fn reapply(&self, old: QuoteId) -> Result<Answer<QuoteView>> {
        self.make_quote(Scope::of_quote(old), |book, id| {
            book.act_on(old, &self.actor).ok_or(NO_QUOTE)?;
            Ok(book.reapply(old, id)?)
        })
        .await
    }

    async fn make_quote(
        &self,
        scope: Scope,
        step: impl Fn(&mut Book, QuoteId) -> Result,
    ) -> Result<Answer<QuoteView>> {
        self.run(|mut work| async move {
            let (id, changes) = take_step(&mut work, &self.view.reference, scope, true, |book| {
                let id = QuoteId::generate();
                step(book, id).map(|()| id)
            })
            .await?;
            work.commit(self.arrived(&changes, id)?).await
        })
        .await
    }

    /// All that there is to know of a new quote is in what is saved for it.
    fn arrived(&self, changes: &Changes, id: QuoteId) -> Result<QuoteView> {
        Ok(self.present(StoredQuote {
            quote: changes.quotes.iter().rfind(|quote| quote.id == id).ok_or(NO_QUOTE)?.clone(),
            offer: changes.offers.iter().rfind(|offer| offer.quote_id == id).cloned(),
            invoices: changes
                .invoices
                .iter()
                .filter(|invoice| invoice.quote_id == id)
                .cloned()
                .collect(),
            assigned_to: None,
            history: Vec::new(),
        }))
    }

    pub(super) async fn stored(&self, id: QuoteId) -> Result<StoredQuote> {
        self.up_to_date()
            .await?
            .quote(id)
            .await?
            .filter(|stored| self.actor.may_see(&stored.quote.organisation))
            .ok_or(NO_QUOTE)
    }

    /// A session, for a caller who may see this quote.
    pub(super) async fn about(&self, id: QuoteId) -> Result<Session> {
        let mut session = self.up_to_date().await?;
        session
            .organisation_of(id)
            .await?
            .filter(|owner| self.actor.may_see(owner))
            .map(|_| session)
            .ok_or(NO_QUOTE)
    }

    pub async fn quote(&self, id: QuoteId) -> Result<QuoteView> {
        Ok(self.present(self.stored(id).await?))
    }

    pub async fn quotes(&self, filter: QuoteFilter, paging: &Paging) -> Result<Page<QuoteView>> {
        self.refuse_staff_field(filter.assigned_to.as_ref().map(|_| "assigned_to"))?;
        let filter =
            QuoteFilter { organisation: self.actor.confine(filter.organisation), ..filter };
        Ok(self
            .up_to_date()
            .await?
            .quotes(&filter, paging)
            .await?
            .map(|stored| self.present(stored)))
    }

    /// As it stands today, if the quote waits for a person.
    pub(super) async fn draft(&self, id: QuoteId) -> Result<Option<Study>> {
        let drafted = self.read_book(Scope { offer_of: Some(id), ..Scope::of_quote(id) }, |book| {
            book.act_on(id, &self.actor).ok_or(NO_QUOTE)?;
            Ok(book.draft_for(id)?)
        });
        Ok(drafted.await?.0)
    }

    pub async fn events(&self, id: QuoteId, paging: &Paging) -> Result<Page<Event>> {
        let withheld = self.withheld(&self.stored(id).await?);
        let mut events = self.session().events(id, paging).await?;
        events.data.iter_mut().for_each(|event| withheld.blank_event(event));
        Ok(events)
    }

    pub async fn offers(&self, id: QuoteId, paging: &Paging) -> Result<Page<Offer>> {
        let withheld = self.withheld(&self.stored(id).await?);
        let mut offers = self.session().offers(id, paging).await?;
        offers.data.iter_mut().try_for_each(|offer| withheld.blank_offer(offer))?;
        Ok(offers)
    }

    pub async fn offer(&self, id: QuoteId, revision: Option<u32>) -> Result<Offer> {
        self.offer_of(&self.stored(id).await?, revision).await
    }

    pub(super) async fn offer_of(
        &self,
        stored: &StoredQuote,
        revision: Option<u32>,
    ) -> Result<Offer> {
        let offer = self.session().offer(stored.quote.id, revision).await?;
        let mut offer = offer.ok_or(Error::NotFound("offer"))?;
        self.withheld(stored).blank_offer(&mut offer)?;
        Ok(offer)
    }
}

impl Call<Ops> {
    /// Today's draft for a quote that waits, or else what the service last made of the job.
    pub async fn study(&self, id: QuoteId) -> Result<Study> {
        match self.draft(id).await? {
            Some(study) => Ok(study),
            None => Ok(self.session().study(id).await?.unwrap_or_default()),
        }
    }

    pub async fn inspection_levels(&self, builder: &str) -> Result<[InspectionLevel; 3]> {
        Ok(InspectionLevel::from_history(&self.session().inspections(builder).await?))
    }
}
