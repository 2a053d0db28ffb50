//! Acting on what the ledger says of each queue (2.23 to 2.33).

use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::Book;
use crate::rules::calendar;
use crate::rules::ledger::Place;
use crate::rules::quote::{EventKind, Status};
use crate::values::{Prose, QuoteId, Step};

/// Working days to pay after winning a queue (2.32).
const TIME_TO_PAY: u16 = 10;
const NOTICE: &str = "Another offer or an earlier application is outstanding for the same part of the network, \
    and there is not room for all. To accept an unconditional offer, sign and pay within its validity. To accept \
    a conditional one, sign; if it succeeds, you then have 10 working days to pay.";

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct HoldRelease {
    pub reason: Option<Prose>,
}

impl Book {
    /// Brings every queue up to date after a change: ends the offers that have no room left, lets
    /// through the signed ones that now fit, and tells each applicant where they stand.
    pub fn settle(&mut self) -> Step {
        let mut places = loop {
            self.pass_gate()?;
            let ledger = self.ledger();
            let (lost, places) = (ledger.without_room(), ledger.places());
            let unneeded = ledger.unneeded_upgrade().cloned();
            let winner = ledger.in_order().find(|id| {
                self[*id].status() == Status::ConditionallyAccepted
                    && !places.get(id).into_iter().flatten().any(|place| place.conditional)
            });
            if !lost.is_empty() {
                for (id, asset) in lost {
                    if self[id].status() == Status::AwaitingDesign {
                        self[id].hold(None);
                        continue;
                    }
                    self.note_loss(id, &asset);
                    let how = if self[id].signature().is_some() {
                        Status::Unsuccessful
                    } else {
                        Status::Withdrawn
                    };
                    self.end(
                        id,
                        how,
                        &format!("The network asset `{asset}` no longer has room for this offer."),
                    )?;
                }
            } else if let Some(upgrade) = unneeded {
                self.network.0.entry(upgrade.asset.clone()).and_modify(|asset| {
                    asset.commitments.retain(|commitment| commitment.upgrade != upgrade);
                });
            } else if let Some(id) = winner {
                let pay_by = self.time_to_pay(id);
                let detail = json!({ "revision": self[id].standing_revision(), "pay_by": pay_by });
                self.take(id, detail, |quote, now| quote.win_queue(pay_by, now))?;
                self.ask_for_payment(id)?;
            } else {
                break places;
            }
        };
        let contested = self.ledger().without_holds().places();
        for id in self.matching(|quote| quote.status().is_live()) {
            if !contested.contains_key(&id)
                && let Some(last_day) = self[id].restore_validity()
            {
                let reason = "No other offer is interactive with this one any more.";
                self.record(
                    id,
                    EventKind::Extended,
                    json!({ "valid_until": last_day, "reason": reason }),
                );
            }
            self.tell_places(id, places.remove(&id).unwrap_or_default());
        }
        Ok(())
    }

    pub(super) fn time_to_pay(&self, id: QuoteId) -> jiff::civil::Date {
        self.reference.calendar.working_days_after(self[id].region, self.today(), TIME_TO_PAY)
    }

    pub fn release_hold(&mut self, id: QuoteId, release: &HoldRelease) -> Step {
        self[id].release_hold()?;
        self.record(id, EventKind::HoldReleased, json!(release));
        self.settle()
    }

    fn tell_places(&mut self, id: QuoteId, queue: Vec<Place>) {
        let quote = &mut self[id];
        if queue == quote.queue() {
            return;
        }
        let mut detail =
            json!({ "queue": queue, "valid_until": quote.offer().map(|offer| offer.valid_until) });
        let mut kind = EventKind::QueueChanged;
        let turns = queue.iter().any(|place| place.conditional) != quote.is_conditional();
        if quote.queue().is_empty() || (turns && !queue.is_empty()) {
            (kind, detail["notice"]) = (EventKind::NoticeOfInteractivity, NOTICE.into());
        }
        quote.set_queue(queue);
        self.record(id, kind, detail);
    }

    /// Issuing an interactive offer shortens its own validity and that of the offers it meets
    /// (2.30). An application that waits shortens nothing.
    pub(super) fn cut_validity_for(&mut self, issued: QuoteId, days: u16) -> Step {
        self.pass_gate()?;
        let places = self.ledger().without_holds().places();
        let Some(own) = places.get(&issued) else { return Ok(()) };
        // A revision cuts nothing in the queues that its offer was in before.
        let already = self[issued].queue().to_vec();
        let meets = |place: &Place| {
            let is_same =
                |ours: &Place| (&ours.asset, ours.limit()) == (&place.asset, place.limit());
            own.iter().any(is_same) && !already.iter().any(is_same)
        };
        let last_day = calendar::days_after(self.today(), days);
        for (&id, _) in places.iter().filter(|(_, theirs)| theirs.iter().any(meets)) {
            if self[id].cut_validity(last_day) && id != issued {
                let detail = json!({ "valid_until": last_day, "pay_by": self[id].pay_by() });
                self.record(id, EventKind::ValidityCut, detail);
            }
        }
        Ok(())
    }
}
