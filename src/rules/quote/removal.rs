//! What erasing one person takes out of one quote.

use super::erasure::{ERASED, Person};
use super::{Application, Event, Offer, Quote, Redaction, Tenure};
use crate::rules::billing::Invoice;
use crate::values::email_key;

/// Someone who is on the quote now takes with them everything that was typed or sent. Someone who
/// has left it takes only what is their own, so the job can go on.
pub struct Removal {
    email: String,
    /// The parts that the person has in the quote now.
    present: Vec<Person>,
    /// Their times as its applicant, before a transfer.
    former: Redaction,
}

impl Application {
    fn people_with_email(&self, email: &str) -> Vec<Person> {
        let mut people = Vec::new();
        if email_key(&self.applicant.email) == email {
            people.push(Person::Applicant);
        }
        if self.agent.as_ref().is_some_and(|agent| email_key(&agent.email) == email) {
            people.push(Person::Agent);
        }
        people
    }
}

impl Removal {
    /// Gives nothing if the email address is nowhere in the quote or its offers. `history` is in order.
    pub fn of(
        email: &str,
        quote: &Quote,
        offers: &[Offer],
        history: &[Event],
    ) -> serde_json::Result<Option<Self>> {
        let email = email_key(email);
        let mut present = quote.application.people_with_email(&email);
        if let Some(proposed) = quote.pending_change() {
            present.extend(proposed.people_with_email(&email));
        }

        let (mut is_in_an_offer, mut offered_to_them) = (false, Vec::new());
        for offer in offers {
            let people = offer.read_inputs()?.application.people_with_email(&email);
            is_in_an_offer |= !people.is_empty();
            if people.contains(&Person::Applicant) {
                offered_to_them.push(offer.revision);
            }
        }
        let mut tenures = quote.tenures_of_others(history);
        tenures.retain(|tenure| {
            quote.former_addressees[tenure.addressee].email.as_ref() == Some(&email)
                || tenure.revisions.iter().any(|revision| offered_to_them.contains(revision))
        });

        let has_been_addressee =
            quote.former_addressees.iter().any(|former| former.email.as_ref() == Some(&email));
        if present.is_empty() && !is_in_an_offer && !has_been_addressee {
            return Ok(None);
        }
        Ok(Some(Self { email, present, former: Redaction { tenures, text: ERASED } }))
    }

    /// The person is the quote's applicant or agent now, or is proposed as one.
    pub fn is_of_present_person(&self) -> bool {
        !self.present.is_empty()
    }

    pub fn tenures(&self) -> &[Tenure] {
        &self.former.tenures
    }

    pub fn covers_invoice(&self, invoice: &Invoice) -> bool {
        self.former.covers_invoice(invoice)
    }

    pub fn erase_from_quote(&self, quote: &mut Quote) {
        quote.erasures.count += 1;
        self.former.blank_quote(quote);
        for former in &mut quote.former_addressees {
            former.email.take_if(|email| *email == self.email);
        }
        // A revision that was offered in their name can no longer be accepted.
        quote.revised.take_if(|revised| {
            !revised.priced.application.people_with_email(&self.email).is_empty()
        });
        self.present.iter().for_each(|&person| quote.erase(person));
    }

    /// The price, the lines and the design are left as they were. So is an agent who is someone else.
    pub fn erase_from_offer(&self, offer: &mut Offer) -> serde_json::Result<()> {
        let was_offered_to_them = self.former.covers_offer(offer);
        let named = offer.read_inputs()?.application.people_with_email(&self.email);
        if !was_offered_to_them && named.is_empty() && self.present.is_empty() {
            return Ok(());
        }
        offer.change_inputs(|inputs| {
            if was_offered_to_them || named.contains(&Person::Applicant) {
                inputs.application.applicant.blank(ERASED);
            }
            if named.contains(&Person::Agent) {
                inputs.erase(Person::Agent);
            }
            self.present.iter().for_each(|&person| inputs.erase(person));
        })
    }

    pub fn erase_from_event(&self, event: &mut Event) {
        if self.is_of_present_person() || self.former.covers_event(event) {
            event.blank(ERASED);
        }
    }
}
