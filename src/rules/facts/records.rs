//! What the operator already knows of the premises.
//!
//! Anyone can type an address. So another organisation's quote can hold a job or raise its price, but
//! never lowers one, and is never shown.

use jiff::civil::Date;

use super::{Facts, Notification};
use crate::rules::calendar;
use crate::rules::charging::EarlierIncrease;
use crate::rules::ledger::Headroom;
use crate::rules::premises::{PremisesKey, Registered};
use crate::rules::quote::{Application, Attention, Quote, Status};
use crate::values::{Code, Direction, Kva, QuoteId};

/// The most quotes that are read for one premises. With this many, a person looks.
pub const MOST_RECORDS: usize = 50;
/// How long a designer's work on one application bears on the next.
const REMEMBERED_DAYS: u16 = 365;

#[derive(Clone, Debug, Default)]
pub struct Records {
    pub key: PremisesKey,
    pub registered: Vec<Registered>,
    /// Newest first.
    pub quotes: Vec<Quote>,
    pub notifications: Vec<Notification>,
}

impl Application {
    /// A new connection that names no asset or location takes nothing from the records, nor does ops' own.
    pub fn needs_records(&self, is_believed: bool) -> bool {
        self.connection.existing.is_some()
            || self.premises.mpan.is_some()
            || (!is_believed && (self.site.asset.is_some() || self.site.location.is_some()))
    }
}

impl<'a> Facts<'a> {
    fn neighbours(&self) -> impl Iterator<Item = &'a Quote> + use<'a> {
        let id = self.quote.id;
        self.records
            .into_iter()
            .flat_map(|records| &records.quotes)
            .filter(move |other| other.id != id)
    }

    fn may_see(&self, other: &Quote) -> bool {
        self.quote.vouched.premises || other.organisation == self.quote.organisation
    }

    /// At one address, two MPANs are two meter points.
    fn is_same_meter(&self, other: &Quote) -> bool {
        let ours = self.quote.latest_application().premises.mpan.as_ref();
        ours.zip(other.application.premises.mpan.as_ref())
            .is_none_or(|(ours, theirs)| ours == theirs)
    }

    /// The accepted offers that gave this meter point what it has.
    fn forerunners(&self) -> impl Iterator<Item = &'a Quote> {
        self.neighbours().filter(|other| {
            other.status().holds_capacity() && self.may_see(other) && self.is_same_meter(other)
        })
    }

    /// By the MPAN, or else by an address that only one meter point has.
    fn registered(&self) -> Option<&'a Registered> {
        match (&self.quote.latest_application().premises.mpan, &self.records?.registered[..]) {
            (Some(mpan), all) => all.iter().find(|known| known.mpan == *mpan),
            (None, [only]) => Some(only),
            (None, _) => None,
        }
    }

    fn is_at(&self, known: &Registered) -> bool {
        known.postcode.is_none()
            || known.postcode == self.quote.latest_application().premises.postcode
    }

    /// The register fills in an application only for someone who knows the MPAN and the postcode.
    fn shown(&self) -> Option<&'a Registered> {
        let has_mpan = self.quote.latest_application().premises.mpan.is_some();
        self.registered()
            .filter(|known| self.quote.vouched.premises || (has_mpan && self.is_at(known)))
    }

    fn recorded(&self, registered: Option<&Registered>, side: Direction) -> Option<Kva> {
        let agreed = registered.and_then(|known| side.pick(known.import_kva, known.export_kva));
        let offered = self
            .forerunners()
            .map(|other| other.connection().capacity(side))
            .filter(|kva| kva.is_positive());
        let notified =
            self.records.into_iter().flat_map(|records| &records.notifications).filter(|one| {
                self.quote.vouched.premises || one.organisation == self.quote.organisation
            });
        let notified = side.pick(Kva::ZERO, notified.map(Notification::export).sum());
        agreed.max(offered.max()).max(Some(notified).filter(|kva| kva.is_positive()))
    }

    /// For an increase, the accepted offers that its Existing Capacity comes from. There are none if the
    /// register gives the premises that capacity already.
    pub fn builds_on(&self) -> Option<Vec<QuoteId>> {
        self.connection.existing.as_ref()?;
        let is_registered = self.registered().is_some_and(|known| {
            Direction::BOTH.into_iter().all(|side| {
                side.pick(known.import_kva, known.export_kva).unwrap_or_default()
                    >= self.connection.existing_capacity(side)
            })
        });
        let earlier = self.neighbours().filter(|other| {
            other.status().holds_capacity()
                && self.is_same_meter(other)
                && self.connection.could_build_on(other.connection())
                && !is_registered
        });
        Some(earlier.map(|other| other.id).collect())
    }

    /// The Existing Capacity that the records bear out, if they say.
    pub(super) fn proven_capacity(&self, side: Direction) -> Option<Kva> {
        self.recorded(self.registered(), side)
    }

    fn feeder(&self, registered: Option<&'a Registered>) -> Option<&'a Code> {
        registered
            .and_then(|known| known.asset.as_ref())
            .or_else(|| self.forerunners().find_map(|other| other.application.site.asset.as_ref()))
    }

    pub(super) fn asset_is_proven(&self) -> bool {
        self.registered()
            .is_some_and(|known| known.asset.is_some() && known.asset == self.site.asset)
    }

    pub(super) fn fill_from_records(&mut self) {
        let [import, export] = Direction::BOTH.map(|side| self.recorded(self.shown(), side));
        let asset = self.feeder(self.shown()).cloned();
        let connection = &mut self.connection;
        let asks_more = Direction::BOTH
            .into_iter()
            .any(|side| connection.capacity(side) > side.pick(import, export).unwrap_or_default());
        if import.or(export).is_some() && asks_more && connection.new_dwellings.unwrap_or(0) == 0 {
            connection.existing.get_or_insert_default();
        }
        if let Some(existing) = &mut connection.existing {
            existing.import_kva =
                existing.import_kva.or(import.filter(|_| existing.fuse_amps.is_none()));
            existing.export_kva = existing.export_kva.or(export);
            self.site.asset = self.site.asset.take().or(asset);
        }
    }

    /// What accepted offers added in three years beyond what the application owns to (1.27), and
    /// whether any of them is another organisation's.
    pub fn recorded_increase(
        &self,
        side: Direction,
        applied: Date,
    ) -> Option<(EarlierIncrease, bool)> {
        let (mut kva, mut fault_level, mut is_anothers) = (Kva::ZERO, Default::default(), false);
        for other in self.neighbours().filter(|other| other.status().holds_capacity()) {
            let increase = EarlierIncrease {
                date: other.accepted_on()?,
                kva: other.connection().increase(side),
                fault_level_mva: None,
            };
            if increase.is_recent(applied) && increase.kva.is_positive() {
                kva = kva + increase.kva;
                fault_level =
                    other.application.site.fault_level(other.connection(), self.statement)
                        + fault_level;
                is_anothers |= !self.may_see(other);
            }
        }
        for declared in self.connection.recent_increases(applied) {
            (kva, fault_level) = (
                kva - declared.kva.min(kva),
                fault_level - declared.fault_level_mva.unwrap_or_default().min(fault_level),
            );
        }
        let fault_level_mva = Some(fault_level).filter(|mva| !mva.0.is_zero());
        (kva.is_positive() || fault_level_mva.is_some())
            .then_some((EarlierIncrease { date: applied, kva, fault_level_mva }, is_anothers))
    }

    /// The unlinked claims that the same premises have in the same queues. Ops' own never count as a second.
    pub(super) fn twins(&self, chain: &[Headroom<'_>], today: Date) -> Vec<&'a Quote> {
        let quote = self.quote;
        let is_twin = |other: &&Quote| {
            let is_ahead = other.status().is_live()
                || (other.status().is_unsigned() && other.number < quote.number);
            is_ahead
                && quote.linked_to != Some(other.id)
                && other.lapses_after().is_none_or(|day| day >= today)
                && other
                    .claim()
                    .is_some_and(|claim| chain.iter().any(|room| claim.loads(&room.asset.id)))
        };
        self.neighbours()
            .filter(|_| !quote.vouched.premises && !quote.status().is_live())
            .filter(is_twin)
            .collect()
    }

    /// The asset that the register says feeds these premises.
    pub fn registered_asset(&self) -> Option<&'a Code> {
        self.registered()?.asset.as_ref()
    }

    pub(super) fn contradicted_by_records(&self) -> [(bool, &'static str); 2] {
        let vouched = self.quote.vouched;
        let is_fed_otherwise = self
            .feeder(self.registered())
            .zip(self.site.asset.as_ref())
            .is_some_and(|(known, named)| known != named);
        [
            (
                !vouched.premises && self.registered().is_some_and(|known| !self.is_at(known)),
                "Ops must confirm `premises.mpan`.",
            ),
            (
                !vouched.site && self.connection.existing.is_some() && is_fed_otherwise,
                "Ops must confirm `site.asset` against the records of these premises.",
            ),
        ]
    }

    pub(super) fn doubts_from_records(
        &self,
        chain: &[Headroom<'_>],
        today: Date,
    ) -> [(bool, &'static str); 5] {
        let (vouched, is_existing) = (self.quote.vouched, self.connection.existing.is_some());
        let was_studied = |other: &Quote| {
            other.attention == Attention::Studied
                && other.organisation == self.quote.organisation
                && other.kind.is_offer()
                && !other.status().holds_capacity()
                && today
                    <= calendar::days_after(calendar::date_of(other.created_at), REMEMBERED_DAYS)
        };
        [
            (
                !self.twins(chain, today).is_empty(),
                "Ops must check that this is not a second claim for the same `premises`.",
            ),
            (
                !vouched.premises && self.neighbours().any(was_studied),
                "A designer has worked on another application for these `premises`.",
            ),
            (
                !vouched.premises && self.neighbours().count() + 1 >= MOST_RECORDS,
                "Ops must check the other applications for these `premises`.",
            ),
            (
                !is_existing && self.forerunners().next().is_some(),
                "Ops must check whether these `premises` have this connection already.",
            ),
            (
                is_existing && self.forerunners().any(|other| other.status() != Status::Energised),
                "Ops must confirm `connection.existing`, which rests on an offer that is not yet energised.",
            ),
        ]
    }
}
