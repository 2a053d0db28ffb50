//! Whom a quote's notices were written to, before it was transferred.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::Quote;
use crate::values::{Line, Prose};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Addressee {
    until: Timestamp,
    name: Line,
    address: Prose,
}

impl Quote {
    pub fn keep_addressee(&mut self, until: Timestamp) {
        let (name, address) = self.addressee_at(until);
        self.former_addressees.push(Addressee { until, name, address });
    }

    pub fn addressee_at(&self, time: Timestamp) -> (Line, Prose) {
        match self.former_addressees.iter().find(|one| time < one.until) {
            Some(former) => (former.name.clone(), former.address.clone()),
            None => (self.application.applicant.name.clone(), self.application.postal_address()),
        }
    }
}
