//! Taking a person's details out of a quote. Invoices keep the name and address that VAT law needs.

use serde_json::{Value, json};

use super::{Application, At, Book, EventKind, Offer, Status};
use crate::values::{Line, Prose, Step, email_key, ensure};

const ERASED: &str = "(erased)";
/// The fields of an event's detail that hold what someone typed.
const FREE_TEXT: [&str; 5] = ["information", "reason", "needed", "findings", "evidence"];

/// Whose details go.
#[derive(Clone, Copy, PartialEq)]
pub enum Person {
    Applicant,
    Agent,
}

impl Person {
    pub fn with_email(application: &Application, email: &str) -> Vec<Self> {
        let people = [
            (Self::Applicant, Some(&application.applicant.email)),
            (Self::Agent, application.agent.as_ref().map(|agent| &agent.email)),
        ];
        people
            .into_iter()
            .filter(|(_, own)| own.is_some_and(|own| email_key(own) == email_key(email)))
            .map(|(person, _)| person)
            .collect()
    }
}

impl Application {
    fn erase(&mut self, person: Person) {
        if person == Person::Agent {
            let Some(agent) = &mut self.agent else { return };
            (agent.name, agent.email) = (Line::own(ERASED), Line::own(ERASED));
            agent.authority = agent.authority.as_ref().map(|_| Line::own(ERASED));
        } else {
            self.applicant = super::Applicant {
                name: Line::own(ERASED),
                email: Line::own(ERASED),
                phone: None,
                address: None,
            };
            (self.premises.address, self.premises.postcode) = (Prose::own(ERASED), None);
        }
    }
}

impl Offer {
    /// The price, the lines and the design are left as they were.
    pub fn erase(&mut self, person: Person) -> serde_json::Result<()> {
        let mut inputs = self.read_inputs()?;
        inputs.application.erase(person);
        self.inputs = serde_json::value::to_raw_value(&inputs)?;
        Ok(())
    }
}

pub fn erase_free_text(detail: &mut Value) {
    for (field, value) in detail.as_object_mut().into_iter().flatten() {
        match value {
            Value::Null => {}
            Value::Array(_) if FREE_TEXT.contains(&field.as_str()) => *value = json!([ERASED]),
            _ if FREE_TEXT.contains(&field.as_str()) => *value = ERASED.into(),
            _ => erase_free_text(value),
        }
    }
}

impl Book {
    /// Refused while the operator still has business with the applicant.
    pub fn erase(&mut self, at: At, person: Person) -> Step {
        let (quote, today) = (&self[at], self.today());
        let unsettled = self
            .invoices_of(quote.id)
            .any(|invoice| invoice.outstanding.is_positive() || invoice.refund_due.is_positive());
        let is_curtailed = quote.status == Status::Energised
            && quote.curtailment.as_ref().is_some_and(|ledger| {
                ledger.next_due_on().is_some()
                    || ledger.terms.end_date.is_none_or(|day| day >= today)
            });
        let is_open = quote.status.may_become(Status::Cancelled) || unsettled || is_curtailed;
        ensure(
            !is_open,
            format_args!(
                "Nothing was erased: {} is still live, or has money to settle.",
                quote.reference
            ),
        )?;
        let quote = &mut self[at];
        quote.application.erase(person);
        quote.information_needed.clear();
        if let Some(signature) = &mut quote.signature {
            signature.signed_by = Line::own(ERASED);
        }
        self.record(at, EventKind::Erased, json!({}));
        Ok(())
    }
}
