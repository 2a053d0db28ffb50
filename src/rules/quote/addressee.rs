//! Who a quote's applicant was before each of its transfers.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;

use super::{Applicant, Quote};
use crate::values::{Line, Prose, email_key};

/// Release 0.2.0 stored only the first three fields.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Addressee {
    until: Timestamp,
    name: Line,
    address: Prose,
    /// In the form in which email addresses are compared.
    pub email: Option<String>,
    /// The latest transfer was to this same person. It is decided then, so that an applicant cannot
    /// take a former applicant's name in order to read their details.
    is_present_applicant: Option<bool>,
}

impl Addressee {
    pub fn is_applicant_of(&self, quote: &Quote) -> bool {
        let application = &quote.application;
        self.is_present_applicant.unwrap_or_else(|| {
            self.name == application.applicant.name && self.address == application.postal_address()
        })
    }

    pub fn blank(&mut self, text: &str) {
        (self.name, self.address, self.email) = (Line::own(text), Prose::own(text), None);
        self.is_present_applicant = Some(false);
    }
}

impl Quote {
    /// Notes who the applicant has been, just before the quote is transferred to `next`.
    pub fn keep_addressee(&mut self, until: Timestamp, next: &Applicant) {
        let (name, address) = self.addressee_at(until);
        let email = Some(email_key(&self.application.applicant.email));
        let last = Addressee { until, name, address, email, is_present_applicant: None };
        self.former_addressees.push(last);
        for former in &mut self.former_addressees {
            let has_email = former.email.as_ref().is_none_or(|own| *own == email_key(&next.email));
            former.is_present_applicant = Some(has_email && former.name == next.name);
        }
    }

    pub fn addressee_at(&self, time: Timestamp) -> (Line, Prose) {
        match self.former_addressees.iter().find(|one| time < one.until) {
            Some(former) => (former.name.clone(), former.address.clone()),
            None => (self.application.applicant.name.clone(), self.application.postal_address()),
        }
    }
}
