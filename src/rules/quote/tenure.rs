//! The parts of a quote's record that belong to people who held it before a transfer.
//!
//! They are worked out from the quote's events, whose order is exact even where their times are the same.

use std::ops::Range;

use jiff::Timestamp;
use serde::Deserialize;

use super::{Event, EventKind, Quote, Status};
use crate::rules::billing::Invoice;
use crate::values::{FileId, InvoiceId};

/// The time for which one former applicant held a quote, and what was added to the quote in it.
#[derive(Clone, Debug, Default)]
pub struct Tenure {
    pub from: Timestamp,
    pub until: Timestamp,
    pub files: Vec<FileId>,
    /// The applicant's place among the quote's former addressees.
    pub(super) addressee: usize,
    pub(super) events: Range<i64>,
    pub(super) revisions: Vec<u32>,
    invoices: Vec<InvoiceId>,
    /// The signature that the quote now has is this applicant's.
    pub(super) has_signature: bool,
}

/// What an event says was added to the quote.
#[derive(Default, Deserialize)]
struct Added {
    revision: Option<u32>,
    file: Option<FileId>,
    invoice_id: Option<InvoiceId>,
}

impl Tenure {
    /// A credit note goes to whoever had the invoice, whenever it is raised.
    pub fn has_invoice(&self, invoice: &Invoice) -> bool {
        self.invoices.contains(&invoice.credits.unwrap_or(invoice.id))
    }
}

impl Quote {
    /// The tenures of everyone but the present applicant. `history` is in order, and must have every
    /// event up to the last transfer.
    pub fn tenures_of_others(&self, history: &[Event]) -> Vec<Tenure> {
        let mut tenures = Vec::new();
        let mut open = Tenure { from: self.created_at, ..Tenure::default() };
        let mut signed_at = self.signature().map(|signature| signature.signed_at);
        for event in history {
            if event.kind != EventKind::Transferred {
                let added = Added::deserialize(&event.detail).unwrap_or_default();
                match event.kind {
                    EventKind::Offered | EventKind::Revised => {
                        open.revisions.extend(added.revision)
                    }
                    EventKind::FileAdded => open.files.extend(added.file),
                    EventKind::InvoiceIssued => open.invoices.extend(added.invoice_id),
                    _ => {}
                }
                continue;
            }
            let was_signed = !matches!(
                event.status,
                Status::AwaitingInformation | Status::AwaitingDesign | Status::Offered
            );
            open.has_signature = signed_at.take_if(|at| was_signed && *at <= event.at).is_some();
            (open.until, open.events.end) = (event.at, event.id);
            let next = Tenure { from: event.at, events: event.id..event.id, ..Tenure::default() };
            tenures.push(std::mem::replace(&mut open, next));
        }

        // They are paired from the latest, since an erasure by release 0.2.0 dropped the addressees.
        let addressees = self.former_addressees.iter().enumerate().rev();
        addressees
            .zip(tenures.into_iter().rev())
            .filter(|((_, former), _)| !former.is_applicant_of(self))
            .map(|((addressee, _), tenure)| Tenure { addressee, ..tenure })
            .collect()
    }
}
