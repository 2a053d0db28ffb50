//! The way back from an ending.

use jiff::Timestamp;
use jiff::civil::Date;

use super::stage::Contract;
use super::{Quote, Signing, Stage};
use crate::rules::calendar;
use crate::rules::ledger::{Claim, Load};

/// What is known of how a quote stood when it ended. Release 0.1.0 kept only the day.
#[derive(Clone, Copy)]
pub struct Ending {
    pub on: Date,
    pub load: Option<Load>,
    pub invoices: Option<usize>,
}

impl Quote {
    pub fn ending(&self) -> Option<Ending> {
        let Stage::Ended { load, invoices, .. } = self.stage else { return None };
        Some(Ending { on: calendar::date_of(self.status_since), load, invoices })
    }

    /// Goes back to the stage that it ended in, with at least until `earliest` to sign or pay.
    /// `had_turn` says that a signed offer was not waiting in a queue.
    pub fn reinstate(
        &mut self,
        claim: Option<Claim>,
        had_turn: bool,
        earliest: Date,
        now: Timestamp,
    ) {
        let Stage::Ended { offer, signature, accepted_on, energised_on, .. } = self.stage.clone()
        else {
            return;
        };
        self.allow_for_time_ended(calendar::date_of(now));
        (self.status_since, self.reinstatable_since, self.unsettled_since) = (now, None, None);
        let Some(mut offer) = offer else {
            self.resume_clock(calendar::date_of(now));
            self.stage = match self.dates.application_date {
                Some(_) => Stage::AwaitingDesign { hold: None, released: false },
                None => Stage::AwaitingInformation,
            };
            return;
        };
        let last_day = offer.valid_until.max(earliest);
        let signing = match (signature, accepted_on) {
            (Some(signature), Some(accepted_on)) => {
                let contract = Contract {
                    offer,
                    claim,
                    signature,
                    accepted_on,
                    energised_on,
                    failed_inspection: false,
                };
                self.stage = if energised_on.is_some() {
                    Stage::Energised(contract)
                } else {
                    Stage::Accepted(contract)
                };
                return;
            }
            (Some(signature), _) if had_turn => {
                Signing::AwaitingPayment { signature, pay_by: last_day }
            }
            (Some(signature), _) => Signing::Conditional(signature),
            (None, _) => Signing::Unsigned { pending_change: None },
        };
        offer.valid_until = last_day;
        self.stage = Stage::Live { offer, claim, queue: Vec::new(), signing };
    }

    /// Nobody could meet a date while it had ended, so each that was still to come moves by that time.
    fn allow_for_time_ended(&mut self, today: Date) {
        let ended_on = calendar::date_of(self.status_since);
        let moved = |day: Option<Date>| {
            day.filter(|&day| day >= ended_on && today > ended_on)
                .map(|day| day.saturating_add(today - ended_on))
        };
        for item in self.unmet_conditions() {
            let (due_on, remedy_by) = (moved(item.due_on), moved(item.remedy_by));
            if due_on.or(remedy_by).is_some() {
                let progress = self.progress.entry(item.name).or_default();
                progress.extended_to = due_on.or(progress.extended_to);
                progress.remedy_by = remedy_by.or(progress.remedy_by);
            }
        }
        if let Some(works) = self.works.as_mut().filter(|works| works.contacted_on.is_none()) {
            works.contact_by = moved(works.contact_by).or(works.contact_by);
        }
    }

    /// Undoes a request for information or the release of a hold. Says whether there was one.
    pub fn restore_place(&mut self, today: Date) -> bool {
        match (&mut self.stage, self.former_dates) {
            (Stage::AwaitingDesign { released, .. }, _) => std::mem::take(released),
            (Stage::AwaitingInformation, Some(dates)) => {
                self.dates = dates;
                self.resume_clock(today);
                true
            }
            _ => false,
        }
    }
}
