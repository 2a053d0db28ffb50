//! The quotes, invoices and assets that one step can touch, and a record of what it changed.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::Timestamp;
use jiff::civil::Date;
use serde::Deserialize;
use serde_json::Value;

use super::gate::Snapshot;
use super::{InspectionOutcome, Needs, Reach};
use crate::rules::access::Actor;
use crate::rules::billing::{Account, Invoice, Payment};
use crate::rules::calendar;
use crate::rules::curtailment::{Instruction, Library};
use crate::rules::design::Study;
use crate::rules::facts::Records;
use crate::rules::flow::Point;
use crate::rules::ledger::{Headroom, Ledger, Load, Tallies, Tally, TallyChange};
use crate::rules::mains::{Mains, Street};
use crate::rules::network::{Asset, Network};
use crate::rules::quote::{Duty, Event, EventKind, Offer, OfferInputs, Quote};
use crate::rules::reference::Reference;
use crate::rules::second_comers::{FundedWorks, Rebate};
use crate::rules::statement::{Diversity, Version};
use crate::values::{Code, Faults, Limit, Prose, QuoteId, Refusal, Step};

/// Why ops are putting something right.
#[derive(Clone, Debug, serde::Serialize, Deserialize, utoipa::ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Reason {
    pub reason: Prose,
}

/// What a book is opened with: all that a [`Scope`](super::Scope) comes to, once it cannot be widened.
#[derive(Clone, Default)]
pub struct Contents {
    pub quotes: Vec<Quote>,
    pub invoices: Vec<Invoice>,
    pub payments: Vec<Payment>,
    pub network: Network,
    pub tallies: Tallies,
    pub funded_works: Vec<FundedWorks>,
    pub profiles: Library,
    pub records: Vec<Records>,
    pub offered: Option<Offer>,
    pub instructions: Vec<Instruction>,
    /// The latest version of each, whether or not it is current.
    pub models: BTreeMap<Code, Arc<Mains>>,
    pub surroundings: Vec<Surroundings>,
}

/// What there is about a pin.
#[derive(Clone)]
pub struct Surroundings {
    pub pin: Point,
    /// Those that have a current model, with the least distance to it. Not all are in the book.
    pub substations: Vec<(Code, f64)>,
    pub streets: Vec<Street>,
    /// Ops have said that every LV network about it is in a model.
    pub is_wholly_modelled: bool,
}

/// When a step is taken. It is read after the locks, so that steps on one queue never go back in time.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
pub struct Turn {
    pub now: Timestamp,
    /// Orders steps that are taken at the same time.
    pub order: i64,
    /// For the new quote, if the step makes one.
    pub number: i64,
}

/// What has to be saved.
#[derive(Default)]
pub struct Changes {
    pub quotes: Vec<Quote>,
    pub assets: Vec<Asset>,
    pub tallies: Vec<TallyChange>,
    pub funded_works: Vec<FundedWorks>,
    /// New invoices have the number 0 until they are saved.
    pub invoices: Vec<Invoice>,
    pub duties: Vec<DutyRow>,
    pub offers: Vec<Offer>,
    pub studies: Vec<(QuoteId, Study)>,
    pub payments: Vec<Payment>,
    pub rebates: Vec<Rebate>,
    pub inspections: Vec<InspectionOutcome>,
    pub events: Vec<Event>,
    /// If the step did not have all of this, it must be taken again and nothing saved.
    pub needs: Needs,
    /// The assets whose tallies change.
    pub tallied: Vec<Asset>,
}

/// A duty of a quote whose duties have changed. With no `list`, it has none.
#[derive(serde::Serialize)]
pub struct DutyRow {
    quote_id: QuoteId,
    number: i64,
    list: Option<Duty>,
    due_on: Option<Date>,
}

pub struct Book {
    pub(super) turn: Turn,
    pub(super) reference: Arc<Reference>,
    pub(super) quotes: BTreeMap<QuoteId, Quote>,
    pub(super) accounts: BTreeMap<QuoteId, Account>,
    pub(super) network: Network,
    pub(super) funded_works: Vec<FundedWorks>,
    /// As it was loaded.
    pub(super) stored: Contents,
    pub(super) new: Changes,
    /// Who is acting, and on which quote. Events of other quotes never name them.
    pub(super) acting: Option<(QuoteId, Actor)>,
    /// Why they are acting. Each event of their quote gives it, unless it has a reason of its own.
    pub(super) reason: Option<Prose>,
    /// The claims as they were when the models' queues were last studied.
    pub(super) studied: Snapshot,
    /// The claims as they were when each last passed the gate.
    pub(super) admitted: Snapshot,
    /// The totals of the claims that are not in the book.
    elsewhere: Tallies,
    needs: RefCell<Needs>,
}

impl std::ops::Index<QuoteId> for Book {
    type Output = Quote;

    fn index(&self, id: QuoteId) -> &Quote {
        &self.quotes[&id]
    }
}

impl std::ops::IndexMut<QuoteId> for Book {
    #[expect(clippy::expect_used, reason = "an id comes from `act_on`, or from the book itself")]
    fn index_mut(&mut self, id: QuoteId) -> &mut Quote {
        self.quotes.get_mut(&id).expect("the quote is in the book")
    }
}

impl Book {
    /// Takes one step. This is the only way to open a book, so every step starts from the deadlines that
    /// have passed and ends at the gate on capacity.
    pub fn run<T, E: From<Refusal>>(
        stored: Contents,
        reference: Arc<Reference>,
        turn: Turn,
        step: impl FnOnce(&mut Self) -> Result<T, E>,
    ) -> (Result<T, E>, Changes) {
        let mut book = Self::new(stored, reference, turn);
        let outcome = book.catch_up().map_err(E::from).and_then(|()| step(&mut book));
        let outcome = outcome.and_then(|value| Ok(book.pass_gate().map(|()| value)?));
        (outcome, book.close())
    }

    fn new(stored: Contents, reference: Arc<Reference>, turn: Turn) -> Self {
        let mut elsewhere = stored.tallies.clone();
        for (asset, tally) in
            Tally::of(&Vec::from_iter(stored.quotes.iter().filter_map(Quote::entry)))
        {
            elsewhere.entry(asset).or_default().remove(&tally);
        }
        let mut accounts = BTreeMap::<_, Account>::new();
        for invoice in &stored.invoices {
            let account = accounts.entry(invoice.quote_id).or_default();
            account.include(invoice.clone());
            let paid = stored.payments.iter().filter(|payment| payment.invoice_id == invoice.id);
            paid.for_each(|payment| account.include_payment(payment.clone()));
        }
        Self {
            turn,
            reference,
            quotes: stored.quotes.iter().map(|quote| (quote.id, quote.clone())).collect(),
            accounts,
            network: stored.network.clone(),
            funded_works: stored.funded_works.clone(),
            studied: Snapshot::of(&stored.quotes),
            admitted: Snapshot::of(&stored.quotes),
            stored,
            new: Changes::default(),
            acting: None,
            reason: None,
            elsewhere,
            needs: RefCell::default(),
        }
    }

    /// Each deadline that has passed takes effect, in order and at its own time. This comes before any step.
    fn catch_up(&mut self) -> Step {
        let (now, today) = (self.turn.now, self.today());
        // A queue that the step will end must be told so.
        self.ledger();
        while let Some(last_day) =
            self.quotes.values().filter_map(Quote::lapses_after).min().filter(|&day| day < today)
        {
            self.turn.now = calendar::close_of(last_day);
            for id in self.matching(|quote| quote.lapses_after() == Some(last_day)) {
                self.expire(id)?;
            }
            self.settle()?;
        }
        self.turn.now = now;
        Ok(())
    }

    /// Finds a quote for someone to act on. Another organisation's is not found.
    pub fn act_on(&mut self, id: QuoteId, actor: &Actor) -> Option<&Quote> {
        self.acting = Some((id, actor.clone()));
        self.quotes.get(&id).filter(|quote| actor.may_see(&quote.organisation))
    }

    /// The step is an applicant's, whose word is not the operator's.
    pub(super) fn is_applicants(&self) -> bool {
        self.acting.as_ref().is_some_and(|(_, actor)| !actor.is_staff())
    }

    pub fn today(&self) -> Date {
        calendar::date_of(self.turn.now)
    }

    pub fn network(&self) -> &Network {
        &self.network
    }

    pub fn ledger(&self) -> Ledger<'_> {
        let entries = self.quotes.values().filter_map(Quote::entry).collect();
        let ledger = Ledger::new(
            &self.network,
            (&self.reference.statements, self.today()),
            &self.elsewhere,
            entries,
        );
        ledger.crowded().for_each(|asset| self.need(&asset.id, Reach::Queue));
        ledger
    }

    /// Notes that what the step decides is right only if it has this much of an asset.
    pub(super) fn need(&self, asset: &Code, wanted: Reach) {
        let mut needs = self.needs.borrow_mut();
        let reach = needs.assets.entry(asset.clone()).or_default();
        *reach = wanted.max(*reach);
    }

    pub(super) fn records_of(&self, id: QuoteId) -> Option<&Records> {
        let key = self[id].latest_application().premises.key();
        let records = self.stored.records.iter().find(|records| records.key == key);
        self.needs.borrow_mut().premises.push(key);
        records
    }

    pub(super) fn surroundings(&self, pin: Point) -> Option<&Surroundings> {
        self.needs.borrow_mut().pins.push(pin);
        self.stored.surroundings.iter().find(|found| found.pin == pin)
    }

    /// With it come all the claims that are on it.
    pub(super) fn model_of(&self, substation: &Code) -> Option<&Arc<Mains>> {
        self.need(substation, Reach::Model);
        self.stored.models.get(substation)
    }

    /// Says whether it is in the book yet.
    pub(super) fn need_quote(&self, id: QuoteId) -> bool {
        self.needs.borrow_mut().quotes.insert(id);
        self.quotes.contains_key(&id)
    }

    fn close(mut self) -> Changes {
        let mut new = std::mem::take(&mut self.new);
        let (ledger, none) = (self.ledger(), Tally::default());
        for (id, asset) in &self.network.0 {
            if self.stored.network.0.get(id) != Some(asset) {
                self.need(id, Reach::Alone);
                new.assets.push(asset.clone());
            }
            if let Some(change) =
                ledger.tally(id).change_from(self.stored.tallies.get(id).unwrap_or(&none), id)
            {
                change.named.as_ref().inspect(|_| self.need(id, Reach::Alone));
                new.tallies.push(change);
                new.tallied.push(asset.clone());
            }
        }
        for (index, works) in self.funded_works.iter().enumerate() {
            let before = self.stored.funded_works.get(index);
            if before != Some(works) {
                before.inspect(|_| self.need(&works.asset, Reach::Alone));
                new.funded_works.push(works.clone());
            }
        }
        let before: BTreeMap<_, _> = self.stored.invoices.iter().map(|one| (one.id, one)).collect();
        let invoices =
            self.accounts.values().flat_map(|all| all.invoices().iter().map(move |one| (all, one)));
        for (account, invoice) in invoices {
            let quote = &self[invoice.quote_id];
            let invoice = Invoice {
                next_due_on: account.next_due_on(invoice, quote.instalments(), quote.pay_by()),
                ..invoice.clone()
            };
            if before.get(&invoice.id) != Some(&&invoice) {
                new.invoices.push(invoice);
            }
        }
        new.invoices.sort_by_key(|invoice| invoice.id);
        let (mut had_duties, today) = (Vec::new(), self.today());
        for before in &self.stored.quotes {
            if self.quotes.get(&before.id) == Some(before) {
                self.quotes.remove(&before.id);
            } else {
                had_duties.push(before.id);
            }
        }
        for quote in self.quotes.values() {
            let row =
                |list, due_on| DutyRow { quote_id: quote.id, number: quote.number, list, due_on };
            new.duties.extend(had_duties.contains(&quote.id).then(|| row(None, None)));
            new.duties.extend(
                quote
                    .duties(&self.reference, today)
                    .into_iter()
                    .map(|(list, day)| row(Some(list), Some(day))),
            );
        }
        Changes {
            quotes: self.quotes.into_values().collect(),
            needs: self.needs.into_inner(),
            ..new
        }
    }

    pub(super) fn matching(&self, wanted: impl Fn(&Quote) -> bool) -> Vec<QuoteId> {
        self.quotes.values().filter(|quote| wanted(quote)).map(|quote| quote.id).collect()
    }

    /// What the offer that stands was priced from, if the scope asked for it.
    pub(super) fn offered(&self) -> Option<OfferInputs> {
        self.stored.offered.as_ref()?.read_inputs().ok()
    }

    pub(super) fn linked(&self, id: QuoteId) -> Option<&Quote> {
        self.quotes.get(&self[id].linked_to?)
    }

    /// The version in force today of the statement that is named, or of the current one (2.34).
    pub(super) fn statement<'r>(
        &self,
        reference: &'r Reference,
        named: Option<&str>,
    ) -> Result<&'r Version, Faults> {
        let (statements, today) = (&reference.statements, self.today());
        statements.in_force(
            named.unwrap_or_else(|| statements.current_name(today)),
            today,
            "/statement",
        )
    }

    pub(super) fn record(&mut self, id: QuoteId, kind: EventKind, mut detail: Value) {
        let acting = self.acting.as_ref().filter(|(on, _)| *on == id);
        if let Some(reason) =
            self.reason.as_ref().filter(|_| acting.is_some() && detail["reason"].is_null())
        {
            detail["reason"] = reason.to_string().into();
        }
        let event = Event {
            id: 0,
            quote_id: id,
            organisation: self[id].organisation.clone(),
            kind,
            at: self.turn.now,
            actor: acting.map(|(_, actor)| actor.clone()),
            status: self[id].status(),
            detail,
        };
        self.new.events.push(event);
    }

    /// Makes one of a quote's moves, and records it.
    pub(super) fn take(
        &mut self,
        id: QuoteId,
        detail: Value,
        step: impl FnOnce(&mut Quote, Timestamp) -> Step,
    ) -> Step {
        let now = self.turn.now;
        step(&mut self[id], now)?;
        self.record(id, EventKind::entering(self[id].status()), detail);
        Ok(())
    }
}

impl Changes {
    /// What the step turns out to have needed, now that other steps' sums are added to its own. If the
    /// sums together pass a limit, the step is taken again with the asset to itself, and the gate decides.
    pub fn needs_given(
        &self,
        tallies: &Tallies,
        diversity: Diversity<'_>,
    ) -> impl Iterator<Item = (Code, Reach)> {
        let unsettled = self.tallied.iter().zip(&self.tallies).filter(move |(asset, change)| {
            tallies.get(&asset.id).is_some_and(|tally| {
                let room = Headroom::new(asset, tally, diversity);
                let is_overdrawn = |limit| {
                    change.held.wants(limit)
                        && room
                            .left(limit, Load::default(), &[])
                            .is_some_and(|left| left.is_sign_negative())
                };
                room.is_crowded()
                    || Limit::ALL.into_iter().any(is_overdrawn)
                    || tally.unneeded_upgrade(asset, diversity).is_some()
            })
        });
        unsettled.map(|(asset, _)| (asset.id.clone(), Reach::Queue))
    }
}
