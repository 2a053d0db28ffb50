//! The steps in a quote's life. Each locks the quote's book, takes one step in it, and saves.

use super::call::Work;
use super::quotes::NO_QUOTE;
use super::{Answer, Call, QuoteView, Result};
use crate::rules::access::{Ops, Permission};
use crate::rules::charging::Design;
use crate::rules::offers::*;
use crate::store::Scope;
use crate::values::{QuoteId, Refusal, Step};

type Stepped = Result<Answer<QuoteView>>;

impl<P: Permission> Call<P> {
    pub(super) async fn open(&self, work: &mut Work, scope: Scope) -> Result<Book> {
        let contents = work.lock_book(scope).await?;
        Ok(Book::open(contents, self.view.reference.clone(), work.now().await?)?)
    }

    pub(super) async fn open_at(
        &self,
        work: &mut Work,
        id: QuoteId,
        mut scope: Scope,
    ) -> Result<(Book, At)> {
        scope.quotes.insert(id);
        let mut book = self.open(work, scope).await?;
        book.act_on(id, &self.actor).map(|at| (book, at)).ok_or(NO_QUOTE)
    }

    async fn commit_quote(&self, mut work: Work, book: Book, id: QuoteId) -> Stepped {
        work.save(&mut book.close()).await?;
        let stored = work.quote(id).await?.ok_or(NO_QUOTE)?;
        work.commit(self.present(stored)).await
    }

    async fn step_in(
        &self,
        scope: Scope,
        id: QuoteId,
        take: impl FnOnce(&mut Book, At) -> Step,
    ) -> Stepped {
        self.run(|mut work| async move {
            let (mut book, at) = self.open_at(&mut work, id, scope).await?;
            take(&mut book, at)?;
            self.commit_quote(work, book, id).await
        })
        .await
    }

    async fn step<T>(
        &self,
        id: QuoteId,
        take: fn(&mut Book, At, T) -> Step,
        request: T,
    ) -> Stepped {
        self.step_in(Scope::default(), id, |book, at| take(book, at, request)).await
    }

    pub async fn accept(&self, id: QuoteId, acceptance: Acceptance) -> Stepped {
        self.step(id, Book::accept, acceptance).await
    }

    pub async fn cancel(&self, id: QuoteId, cancellation: Cancellation) -> Stepped {
        self.step(id, Book::cancel, cancellation).await
    }

    pub async fn change(&self, id: QuoteId, change: Change) -> Stepped {
        self.refuse_staff_field(change.design.as_ref().map(|_| "design"))?;
        let scope = Scope::of_assets(change.site.as_ref().and_then(|site| site.asset.clone()))
            .with_design(change.design.as_ref());
        self.run(|mut work| async move {
            let (mut book, at) = self.open_at(&mut work, id, scope).await?;
            let offered =
                work.offer(id, None).await?.map(|offer| offer.read_inputs()).transpose()?;
            book.change(at, &change, offered)?;
            self.commit_quote(work, book, id).await
        })
        .await
    }
}

impl Call<Ops> {
    pub async fn design(&self, id: QuoteId, design: Design) -> Stepped {
        let scope = Scope::default().with_design(Some(&design));
        self.step_in(scope, id, |book, at| book.design(at, design)).await.map_err(|error| {
            match error {
                // The design is the whole body here, so its faults are not under `/design`.
                super::Error::Invalid(faults) => faults.lifted_from("/design").into(),
                other => other,
            }
        })
    }

    /// The offer that a design would make. Nothing is saved.
    pub async fn preview(&self, id: QuoteId, design: Design) -> Result<Offer> {
        let mut book = self.read_book(Scope::of_quote(id).with_design(Some(&design))).await?;
        let at = book.act_on(id, &self.actor).ok_or(NO_QUOTE)?;
        book.design(at, design).map_err(|refusal| match refusal {
            Refusal::Invalid(faults) => faults.lifted_from("/design").into(),
            other => other,
        })?;
        book.close().offers.pop().ok_or(NO_QUOTE)
    }

    pub async fn request_information(&self, id: QuoteId, request: InformationRequest) -> Stepped {
        self.step(id, Book::request_information, request).await
    }

    pub async fn extend(&self, id: QuoteId, extension: Extension) -> Stepped {
        self.step(id, Book::extend, extension).await
    }

    pub async fn stage_payments(&self, id: QuoteId, staging: Staging) -> Stepped {
        self.step(id, Book::stage_payments, staging).await
    }

    pub async fn meet_condition(&self, id: QuoteId, met: ConditionMet) -> Stepped {
        self.step(id, Book::meet_condition, met).await
    }

    pub async fn inspect(&self, id: QuoteId, report: InspectionReport) -> Stepped {
        self.step(id, Book::inspect, report).await
    }

    pub async fn vary(&self, id: QuoteId, variation: Variation) -> Stepped {
        self.step(id, Book::vary, variation).await
    }

    pub async fn energise(&self, id: QuoteId, energisation: Energisation) -> Stepped {
        self.step_in(Scope::of_assets(energisation.extension_asset.clone()), id, |book, at| {
            book.energise(at, &energisation)
        })
        .await
    }

    pub async fn terminate(&self, id: QuoteId, termination: Termination) -> Stepped {
        self.step(id, Book::terminate, termination).await
    }

    pub async fn change_limit(&self, id: QuoteId, change: LimitChange) -> Stepped {
        self.step(id, Book::change_limit, change).await
    }

    pub async fn change_end_date(&self, id: QuoteId, change: EndDateChange) -> Stepped {
        self.step(id, Book::change_end_date, change).await
    }

    pub async fn pay_for_curtailment(&self, id: QuoteId, request: QuarterRequest) -> Stepped {
        self.step(id, Book::pay_for_curtailment, request).await
    }
}
