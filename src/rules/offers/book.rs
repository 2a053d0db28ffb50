//! The quotes, invoices and assets that one step can touch, and a record of what it changed.

use std::collections::HashMap;
use std::sync::Arc;

use jiff::Timestamp;
use jiff::civil::Date;
use serde_json::{Value, json};

use super::{Event, EventKind, InspectionOutcome, Invoice, Offer, Payment, Quote, Rebate, Status};
use crate::rules::access::Actor;
use crate::rules::calendar;
use crate::rules::curtailment::Library;
use crate::rules::design::Study;
use crate::rules::network::{Asset, Network};
use crate::rules::reference::Reference;
use crate::rules::second_comers::FundedWorks;
use crate::rules::statement::Version;
use crate::values::{Faults, QuoteId, Step, ensure, name_of};

/// What a book is opened with. It must be closed under sharing: with any quote come its linked
/// offer and every quote that claims capacity under the same roots.
#[derive(Clone, Default)]
pub struct Contents {
    pub quotes: Vec<Quote>,
    pub invoices: Vec<Invoice>,
    pub network: Network,
    pub funded_works: Vec<FundedWorks>,
    /// Those that a curtailment study could need.
    pub profiles: Library,
}

/// What has to be saved.
#[derive(Default)]
pub struct Changes {
    pub quotes: Vec<Quote>,
    pub assets: Vec<Asset>,
    pub funded_works: Vec<FundedWorks>,
    /// New invoices have the number 0 until they are saved.
    pub invoices: Vec<Invoice>,
    pub offers: Vec<Offer>,
    pub studies: Vec<(QuoteId, Study)>,
    pub payments: Vec<Payment>,
    pub rebates: Vec<Rebate>,
    pub inspections: Vec<InspectionOutcome>,
    pub events: Vec<Event>,
}

/// A quote's place in its book.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct At(pub(super) usize);

pub struct Book {
    pub(super) now: Timestamp,
    pub(super) reference: Arc<Reference>,
    pub(super) quotes: Vec<Quote>,
    pub(super) invoices: Vec<Invoice>,
    pub(super) network: Network,
    pub(super) funded_works: Vec<FundedWorks>,
    pub(super) profiles: Library,
    pub(super) new: Changes,
    /// Who is acting, and on which quote. Events of other quotes never name them.
    pub(super) acting: Option<(QuoteId, Actor)>,
    before: Contents,
}

impl std::ops::Index<At> for Book {
    type Output = Quote;
    fn index(&self, at: At) -> &Quote {
        &self.quotes[at.0]
    }
}

impl std::ops::IndexMut<At> for Book {
    fn index_mut(&mut self, at: At) -> &mut Quote {
        &mut self.quotes[at.0]
    }
}

impl Book {
    /// Opens a book as it stands at `now`: each deadline that has passed takes effect first, in
    /// order and at its own time.
    pub fn open(mut contents: Contents, reference: Arc<Reference>, now: Timestamp) -> Step<Self> {
        let profiles = std::mem::take(&mut contents.profiles);
        let before = contents.clone();
        let Contents { quotes, invoices, network, funded_works, .. } = contents;
        let mut book = Self {
            now,
            reference,
            quotes,
            invoices,
            network,
            funded_works,
            profiles,
            new: Changes::default(),
            acting: None,
            before,
        };
        let today = book.today();
        while let Some(last_day) =
            book.quotes.iter().filter_map(Quote::lapses_after).min().filter(|&day| day < today)
        {
            book.now = calendar::close_of(last_day);
            for at in book.matching(|quote| quote.lapses_after() == Some(last_day)) {
                book.expire(at)?;
            }
            book.settle()?;
        }
        book.now = now;
        Ok(book)
    }

    /// Finds a quote for someone to act on. Another organisation's is not found.
    pub fn act_on(&mut self, id: QuoteId, actor: &Actor) -> Option<At> {
        let at = self.find(id).filter(|&at| actor.may_see(&self[at].organisation))?;
        self.acting = Some((id, actor.clone()));
        Some(at)
    }

    pub fn find(&self, id: QuoteId) -> Option<At> {
        self.quotes.iter().position(|quote| quote.id == id).map(At)
    }

    pub fn today(&self) -> Date {
        calendar::date_of(self.now)
    }

    pub fn network(&self) -> &Network {
        &self.network
    }

    pub(super) fn invoices_of(&self, id: QuoteId) -> impl Iterator<Item = &Invoice> {
        self.invoices.iter().filter(move |invoice| invoice.quote_id == id)
    }

    pub fn close(mut self) -> Changes {
        let quotes: HashMap<_, _> = self.quotes.iter().map(|quote| (quote.id, quote)).collect();
        for invoice in &mut self.invoices {
            invoice.next_due_on =
                quotes.get(&invoice.quote_id).and_then(|quote| quote.next_due_on(invoice));
        }
        let Self { before, new, .. } = self;
        let assets = self.network.0.into_values();
        Changes {
            quotes: changed(&before.quotes, self.quotes),
            invoices: changed(&before.invoices, self.invoices),
            funded_works: changed(&before.funded_works, self.funded_works),
            assets: assets.filter(|asset| before.network.0.get(&asset.id) != Some(asset)).collect(),
            ..new
        }
    }

    pub(super) fn matching(&self, wanted: impl Fn(&Quote) -> bool) -> Vec<At> {
        (0..self.quotes.len()).map(At).filter(|&at| wanted(&self[at])).collect()
    }

    /// The version in force today of the statement that is named, or of the current one (2.34).
    pub(super) fn statement<'r>(
        &self,
        reference: &'r Reference,
        named: Option<&str>,
    ) -> Result<&'r Version, Faults> {
        let statements = &reference.statements;
        statements.in_force(
            named.unwrap_or_else(|| statements.current_name(self.today())),
            self.today(),
            "/statement",
        )
    }

    pub(super) fn record(&mut self, at: At, kind: EventKind, detail: Value) {
        let quote = &self[at];
        let event = Event {
            id: 0,
            quote_id: quote.id,
            organisation: quote.organisation.clone(),
            kind,
            at: self.now,
            actor: self
                .acting
                .as_ref()
                .filter(|(id, _)| *id == quote.id)
                .map(|(_, actor)| actor.clone()),
            status: quote.status,
            detail,
        };
        self.new.events.push(event);
    }

    /// The one place where a status changes.
    pub(super) fn move_to(&mut self, at: At, next: Status, detail: Value) -> Step {
        let now = self.now;
        let quote = &mut self[at];
        let refusal = format_args!(
            "This quote is `{}`, and cannot become `{}`.",
            name_of(&quote.status),
            name_of(&next)
        );
        ensure(quote.status.may_become(next), refusal)?;
        (quote.status, quote.status_since) = (next, now);
        if next != Status::AwaitingPayment {
            quote.pay_by = None;
        }
        if !next.is_live() {
            quote.queue.clear();
            quote.pending_change = None;
        }
        if !next.is_live() && !next.holds_capacity() {
            quote.release_claim();
        }
        self.record(at, EventKind::entering(next), detail);
        Ok(())
    }

    pub(super) fn move_because(&mut self, at: At, next: Status, reason: &str) -> Step {
        self.move_to(at, next, json!({ "reason": reason }))
    }
}

/// The entries that differ from those at the same place before. A book only ever appends.
fn changed<T: PartialEq>(before: &[T], after: Vec<T>) -> Vec<T> {
    after
        .into_iter()
        .enumerate()
        .filter(|(index, entry)| before.get(*index) != Some(entry))
        .map(|(_, entry)| entry)
        .collect()
}
