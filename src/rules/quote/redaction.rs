//! Blanking former applicants' details in a quote's record.

use super::{Event, Offer, Quote, Tenure};
use crate::rules::billing::Invoice;
use crate::values::{Line, Prose};

/// What is shown in place of a detail that is kept, but is not the caller's to read.
const WITHHELD: &str = "(withheld)";

/// The tenures whose details are to be blanked. With none, it changes nothing.
pub struct Redaction {
    pub(super) tenures: Vec<Tenure>,
    /// What takes the place of each detail.
    pub(super) text: &'static str,
}

impl Redaction {
    /// For copies of the record that are about to be shown, and are never saved.
    pub fn withholding(tenures: Vec<Tenure>) -> Self {
        Self { tenures, text: WITHHELD }
    }

    pub fn covers_offer(&self, offer: &Offer) -> bool {
        self.tenures.iter().any(|tenure| tenure.revisions.contains(&offer.revision))
    }

    pub fn covers_event(&self, event: &Event) -> bool {
        self.tenures.iter().any(|tenure| tenure.events.contains(&event.id))
    }

    pub fn covers_invoice(&self, invoice: &Invoice) -> bool {
        self.tenures.iter().any(|tenure| tenure.has_invoice(invoice))
    }

    pub fn blank_quote(&self, quote: &mut Quote) {
        for tenure in &self.tenures {
            quote.files.retain(|file| !tenure.files.contains(&file.id));
            if let Some(former) = quote.former_addressees.get_mut(tenure.addressee) {
                former.blank(self.text);
            }
            if tenure.has_signature
                && let Some(signature) = quote.stage.signature_mut()
            {
                signature.signed_by = Line::own(self.text);
            }
        }
    }

    /// The premises, the design and the price belong to the job, and stay.
    pub fn blank_offer(&self, offer: &mut Offer) -> serde_json::Result<()> {
        if !self.covers_offer(offer) {
            return Ok(());
        }
        offer.change_inputs(|inputs| {
            inputs.application.applicant.blank(self.text);
            if let Some(agent) = &mut inputs.application.agent {
                agent.blank(self.text);
            }
        })
    }

    pub fn blank_event(&self, event: &mut Event) {
        if self.covers_event(event) {
            event.blank(self.text);
        }
    }

    pub fn blank_invoice(&self, invoice: &mut Invoice) {
        if self.covers_invoice(invoice) {
            invoice.customer = Line::own(self.text);
            invoice.customer_address = Prose::own(self.text);
        }
    }
}
