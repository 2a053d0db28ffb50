//! A store in memory, so that steps can be taken with no server. It loads what Postgres would.

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::{SignedDuration, Timestamp};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::{parse, with};
use crate::files::assets::read_alone;
use crate::rules::access::{Actor, Role};
use crate::rules::billing::{Invoice, Payment};
use crate::rules::calendar::date_of;
use crate::rules::curtailment::Library;
use crate::rules::design::Study;
use crate::rules::facts::Records;
use crate::rules::ledger::{Tallies, Tally};
use crate::rules::mains::{Mains, Street};
use crate::rules::network::{Asset, Network};
use crate::rules::offers::*;
use crate::rules::premises::{PremisesKey, Registered};
use crate::rules::quote::{Event, EventKind, Offer, Quote, Status};
use crate::rules::reference::Reference;
use crate::rules::second_comers::FundedWorks;
use crate::rules::statement::{Statements, Version};
use crate::values::{Code, InvoiceId, Level, Line, QuoteId, Step};

pub struct Desk {
    pub turn: Turn,
    pub reference: Arc<Reference>,
    pub quotes: BTreeMap<QuoteId, Quote>,
    pub invoices: BTreeMap<InvoiceId, Invoice>,
    pub payments: Vec<Payment>,
    pub offers: BTreeMap<(QuoteId, u32), Offer>,
    pub events: Vec<Event>,
    pub studies: BTreeMap<QuoteId, Study>,
    pub network: Network,
    pub tallies: Tallies,
    pub funded_works: BTreeMap<Code, FundedWorks>,
    pub profiles: Library,
    pub registered: Vec<Registered>,
    pub models: BTreeMap<Code, Arc<Mains>>,
    pub streets: Vec<Street>,
    /// How many quotes the last step read.
    pub read: usize,
}

pub fn actor(role: Role, organisation: &str) -> Actor {
    Actor { id: Line::own("a key"), name: None, role, organisation: Code::own(organisation) }
}

pub fn portal() -> Actor {
    actor(Role::Portal, "portal")
}

pub fn monday() -> Timestamp {
    "2026-03-02T10:00:00Z".parse().unwrap()
}

/// A house, which the service prices by itself.
pub fn home(changes: Value) -> Value {
    let examples: Value = serde_json::from_str(include_str!("../api/examples.json")).unwrap();
    with(examples["POST /quotes"].clone(), changes)
}

/// An offer of £10,000, with no margin or fees, that claims capacity on an asset.
pub fn claim(asset: &str, kva: u32, changes: Value) -> Value {
    let item =
        json!({"description": "HV cable", "work": "extension", "cost": 10000, "contestable": true});
    let design =
        json!({"poc_voltage": "hv", "assets": [asset], "minimum_scheme": {"items": [item]}});
    let connection = json!({"import_kva": kva, "phases": 3, "domestic": false});
    with(
        home(
            json!({"connection": connection, "site": null, "statement": "illustrative", "design": design}),
        ),
        changes,
    )
}

/// Changes a [`claim`] so that its design overlays an HV circuit, at the operator's cost.
pub fn overlaying(asset: &str, adds_kva: u32) -> Value {
    let items = json!([
        {"description": "HV cable", "work": "extension", "cost": 10000, "contestable": true},
        {"description": "Overlay", "work": "reinforcement", "cost": 50000, "contestable": false, "level": "hv_network", "section": "s"},
    ]);
    json!({"design": {
        "reinforces": [{"asset": asset, "upgrade": "overlay", "adds_import_kva": adds_kva}],
        "minimum_scheme": {"sections": [{"id": "s", "driver": "thermal", "capacity_kva": 8000}], "items": items},
    }})
}

pub fn route(metres: u32) -> Value {
    json!([{"surface": "footpath", "metres": metres}])
}

/// A job 20 m from one of the sandbox's assets, with an applicant and premises of its own.
pub fn job(asset: &str, connection: Value, changes: Value) -> Value {
    let site = json!({"asset": format!("sample-{asset}"), "cable": route(20)});
    let own = QuoteId::generate();
    let applicant =
        json!({"name": format!("Builder {own}"), "email": format!("{own}@example.com")});
    let premises = json!({"address": format!("Plot {own}")});
    let mut request = home(json!({"site": site, "premises": premises, "applicant": applicant}));
    request["connection"] = connection;
    with(request, changes)
}

impl Desk {
    pub fn sandbox() -> Self {
        let file = include_bytes!("../service/sandbox_network.csv");
        Self::on(Network::new(read_alone(file, &Default::default(), Default::default()).unwrap().0))
    }

    /// The model is of `sub`, which `feeder` feeds. The register gives both ample room.
    pub fn with_model(script: &str) -> Self {
        let mut desk = Self::with_assets(&[("feeder", None, 5000), ("sub", Some("feeder"), 2000)]);
        desk.network.0.get_mut(&Code::own("sub")).unwrap().details.level = Level::HvLvSubstation;
        desk.models.insert(Code::own("sub"), super::lanes::mains(script).into());
        desk
    }

    /// Makes `sample`, with changes, the operator's own statement from today.
    pub fn load_statement(&mut self, changes: Value) {
        let (today, statements) =
            (date_of(self.turn.now), &mut Arc::make_mut(&mut self.reference).statements);
        let own = with(
            json!(statements.current(today).unwrap().figures),
            json!({"name": "own", "effective_from": today}),
        );
        statements.0.push(Version {
            version: statements.0.len() as u32,
            figures: parse(&with(own, changes)),
        });
    }

    /// Each asset is an id, its parent, and its spare kVA in both directions.
    pub fn with_assets(assets: &[(&str, Option<&str>, i32)]) -> Self {
        let asset = |&(id, parent, kva): &(&str, Option<&str>, i32)| {
            let details = json!({"name": id, "level": "hv_network", "parent": parent, "spare_import_kva": kva, "spare_export_kva": kva});
            Asset::new(Code::own(id), parse(&details))
        };
        Self::on(Network::new(assets.iter().map(asset)))
    }

    pub fn on(mut network: Network) -> Self {
        for parent in
            Vec::from_iter(network.0.values().filter_map(|asset| asset.details.parent.clone()))
        {
            network.0.entry(parent).and_modify(|asset| asset.feeds_others = true);
        }
        Self {
            turn: Turn { now: monday(), order: 0, number: 0 },
            reference: Reference { statements: Statements::shipped(), ..Reference::default() }
                .into(),
            quotes: BTreeMap::new(),
            invoices: BTreeMap::new(),
            payments: Vec::new(),
            offers: BTreeMap::new(),
            events: Vec::new(),
            studies: BTreeMap::new(),
            network,
            tallies: Tallies::new(),
            funded_works: BTreeMap::new(),
            profiles: Library::new(),
            registered: Vec::new(),
            models: BTreeMap::new(),
            streets: Vec::new(),
            read: 0,
        }
    }

    fn load(&self, scope: &mut Scope) -> Contents {
        let surroundings = scope
            .pins
            .clone()
            .into_iter()
            .map(|pin| {
                scope.add(self.models.keys().map(|id| (id.clone(), Reach::Model)));
                Surroundings {
                    pin,
                    substations: self.models.keys().map(|id| (id.clone(), 0.0)).collect(),
                    streets: self.streets.clone(),
                    is_wholly_modelled: false,
                }
            })
            .collect();
        let is_wanted = |quote: &&Quote| {
            let reach = match quote.status() {
                Status::Energised => Reach::Energised,
                Status::Accepted => Reach::Accepted,
                _ => Reach::Queue,
            };
            scope.quotes.contains(&quote.id)
                || scope.reaching(reach).any(|asset| {
                    quote.claim().is_some_and(|claim| claim.listed_on().any(|own| own == asset))
                })
        };
        let quotes: Vec<_> = self.quotes.values().filter(is_wanted).cloned().collect();
        let assets = scope.assets_for(&quotes);
        let network = Network::new(assets.iter().flat_map(|id| self.network.chain(id)).cloned());
        let in_scope = |id: &Code| {
            scope.assets.iter().flat_map(|own| network.chain(own)).any(|asset| asset.id == *id)
        };
        let is_loaded = |id| quotes.binary_search_by_key(&id, |quote| quote.id).is_ok();
        let found = Contents {
            invoices: self
                .invoices
                .values()
                .filter(|one| is_loaded(one.quote_id))
                .cloned()
                .collect(),
            payments: self
                .payments
                .iter()
                .filter(|one| is_loaded(self.invoices[&one.invoice_id].quote_id))
                .cloned()
                .collect(),
            tallies: network
                .0
                .keys()
                .filter_map(|id| Some((id.clone(), self.tallies.get(id)?.clone())))
                .collect(),
            funded_works: self
                .funded_works
                .values()
                .filter(|works| in_scope(&works.asset))
                .cloned()
                .collect(),
            offered: scope.offer_of.and_then(|id| self.standing_offer(id).cloned()),
            records: scope.premises.iter().map(|key| self.records(key)).collect(),
            profiles: self.profiles.clone(),
            models: scope
                .reaching(Reach::Model)
                .filter_map(|id| Some((id.clone(), self.models.get(id)?.clone())))
                .collect(),
            surroundings,
            quotes,
            network,
            ..Contents::default()
        };
        if scope.widen(&found) { self.load(scope) } else { found }
    }

    fn records(&self, key: &PremisesKey) -> Records {
        let is_same = |other: PremisesKey| {
            other.short_address() == key.short_address()
                || (key.mpan.is_some() && other.mpan == key.mpan)
        };
        Records {
            key: key.clone(),
            notifications: Vec::new(),
            registered: self
                .registered
                .iter()
                .filter(|known| is_same(known.key()))
                .cloned()
                .collect(),
            quotes: self
                .quotes
                .values()
                .rev()
                .filter(|quote| quote.premises_key().is_some_and(is_same))
                .cloned()
                .collect(),
        }
    }

    fn save(&mut self, changes: Changes) {
        self.quotes.extend(changes.quotes.into_iter().map(|quote| (quote.id, quote)));
        self.network.0.extend(changes.assets.into_iter().map(|asset| (asset.id.clone(), asset)));
        self.offers.extend(
            changes.offers.into_iter().map(|offer| ((offer.quote_id, offer.revision), offer)),
        );
        self.funded_works
            .extend(changes.funded_works.into_iter().map(|works| (works.id.clone(), works)));
        self.events.extend(changes.events);
        self.studies.extend(changes.studies);
        self.payments.extend(changes.payments);
        for mut invoice in changes.invoices {
            if invoice.number == 0 {
                invoice.number = self.invoices.len() as i64 + 1;
            }
            self.invoices.insert(invoice.id, invoice);
        }
        for change in changes.tallies {
            let tally = self.tallies.entry(change.asset).or_default();
            tally.add(&Tally {
                claims: change.claims,
                held: change.held,
                offered: change.offered,
                named: Vec::new(),
            });
            tally.named = change.named.unwrap_or_else(|| tally.named.clone());
        }
    }

    pub fn take<T>(&mut self, mut scope: Scope, step: impl Fn(&mut Book) -> Step<T>) -> Step<T> {
        self.turn.order += 1;
        self.turn.number = self.quotes.len() as i64 + 1;
        loop {
            let contents = self.load(&mut scope);
            self.read = contents.quotes.len();
            let (outcome, mut changes) =
                Book::run(contents, self.reference.clone(), self.turn, &step);
            if !scope.meet(std::mem::take(&mut changes.needs)) {
                return outcome.inspect(|_| self.save(changes));
            }
        }
    }

    pub fn apply_as(&mut self, actor: &Actor, request: &Value) -> Step<QuoteId> {
        let (id, request) = (QuoteId::generate(), parse(request));
        self.take(Scope::of_application(&request, actor.is_staff()), |book| {
            book.apply(id, actor, &request)
        })
        .map(|()| id)
    }

    #[track_caller]
    pub fn apply(&mut self, request: Value) -> QuoteId {
        self.apply_as(&actor(Role::Ops, "ops"), &request).unwrap()
    }

    #[track_caller]
    pub fn ask(&mut self, request: Value) -> QuoteId {
        self.apply_as(&portal(), &request).unwrap()
    }

    pub fn act<T: DeserializeOwned>(
        &mut self,
        id: QuoteId,
        step: fn(&mut Book, QuoteId, &T) -> Step,
        request: Value,
    ) -> Step {
        let request = parse(&request);
        self.take(Scope { offer_of: Some(id), ..Scope::of_quote(id) }, |book| {
            step(book, id, &request)
        })
    }

    pub fn change(&mut self, id: QuoteId, change: Value) -> Step {
        self.change_as(&actor(Role::Ops, "ops"), id, change)
    }

    pub fn change_as(&mut self, actor: &Actor, id: QuoteId, change: Value) -> Step {
        let change = parse(&change);
        let scope = Scope { quotes: [id].into(), ..Scope::of_change(id, &change) };
        self.take(scope, |book| {
            book.act_on(id, actor);
            book.change(id, &change)
        })
    }

    pub fn design(&mut self, id: QuoteId, design: &Value) -> Step {
        let design = parse(design);
        self.take(Scope::of_quote(id).with_design(Some(&design)), |book| {
            book.design(id, &design, None)
        })
    }

    pub fn sign(&mut self, id: QuoteId) -> Step {
        self.act(id, Book::accept, json!({"signed_by": "A director"}))
    }

    pub fn invoices_of(&self, id: QuoteId) -> Vec<Invoice> {
        self.invoices.values().filter(|invoice| invoice.quote_id == id).cloned().collect()
    }

    pub fn pay_all(&mut self, id: QuoteId) {
        for invoice in self.invoices_of(id).iter().filter(|one| one.outstanding.is_positive()) {
            let payment = parse(&json!({"amount": invoice.outstanding}));
            self.take(Scope::of_quote(id), |book| book.pay(id, invoice.id, &payment)).unwrap();
        }
    }

    #[track_caller]
    pub fn accept(&mut self, id: QuoteId) {
        self.sign(id).unwrap();
        self.pay_all(id);
    }

    pub fn pass_days(&mut self, days: i64) {
        self.turn.now += SignedDuration::from_hours(24 * days);
        let today = Some(date_of(self.turn.now));
        let lapsed = self
            .quotes
            .values()
            .filter(|quote| quote.lapses_after().is_some_and(|day| Some(day) < today));
        let scope = Scope { quotes: lapsed.map(|quote| quote.id).collect(), ..Scope::default() };
        self.take(scope, |_| Ok(())).unwrap();
    }

    pub fn status(&self, id: QuoteId) -> Status {
        self.quotes[&id].status()
    }

    fn standing_offer(&self, id: QuoteId) -> Option<&Offer> {
        self.offers.get(&(id, self.quotes.get(&id)?.standing_revision()))
    }

    /// The offer that stands, as callers see it.
    #[track_caller]
    pub fn offer(&self, id: QuoteId) -> Value {
        json!(
            self.standing_offer(id)
                .unwrap_or_else(|| panic!("{:?}", self.quotes[&id].design_needs))
        )
    }

    pub fn history(&self, id: QuoteId) -> Vec<EventKind> {
        self.events.iter().filter(|event| event.quote_id == id).map(|event| event.kind).collect()
    }
}
