//! Taking a person's details out of a quote. Invoices keep the name and address that VAT law needs.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{Agent, Applicant, Application, Attention, Event, Offer, OfferInputs, Quote};
use crate::rules::premises::{Premises, PremisesKey};
use crate::values::{Line, Prose, Step, ensure};

/// What is shown in place of an erased detail.
pub const ERASED: &str = "(erased)";
/// The fields of an event's detail that hold what someone typed.
const FREE_TEXT: [&str; 5] = ["information", "reason", "needed", "findings", "evidence"];

/// What erasure has done to a quote.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Erasures {
    /// How many times anyone's details have been taken out of it.
    pub count: u32,
    /// The applicant's details are gone, and the premises' address with them.
    of_applicant: bool,
}

impl Erasures {
    pub(super) fn is_none(&self) -> bool {
        self.count == 0
    }
}

impl Applicant {
    /// Releases up to 0.2.0 did not store the state of being erased. Their only sign of it is this
    /// email address, which no caller can send because it has no `@`.
    pub fn was_erased_by_earlier_release(&self) -> bool {
        &*self.email == ERASED
    }

    pub(super) fn blank(&mut self, text: &str) {
        *self = Self { name: Line::own(text), email: Line::own(text), phone: None, address: None };
    }
}

impl Agent {
    pub(super) fn blank(&mut self, text: &str) {
        (self.name, self.email) = (Line::own(text), Line::own(text));
        self.authority = self.authority.as_ref().map(|_| Line::own(text));
    }
}

/// Whose details go.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Person {
    Applicant,
    Agent,
}

impl Application {
    fn erase(&mut self, person: Person) {
        if person == Person::Agent {
            let Some(agent) = &mut self.agent else { return };
            agent.blank(ERASED);
        } else {
            erase_person(&mut self.applicant, &mut self.premises);
            (self.site.location, self.site.route, self.site.designer) = Default::default();
        }
    }
}

pub fn erase_person(applicant: &mut Applicant, premises: &mut Premises) {
    applicant.blank(ERASED);
    *premises = Premises { address: Prose::own(ERASED), postcode: None, mpan: None, ..*premises };
}

impl OfferInputs {
    pub(super) fn erase(&mut self, person: Person) {
        self.application.erase(person);
        if person == Person::Applicant
            && let Some(plan) = &mut self.plan
        {
            plan.minimum.iter_mut().for_each(|least| least.siting = None);
            plan.siting = None;
        }
    }
}

impl Offer {
    pub(super) fn change_inputs(
        &mut self,
        change: impl FnOnce(&mut OfferInputs),
    ) -> serde_json::Result<()> {
        let mut inputs = self.read_inputs()?;
        change(&mut inputs);
        self.inputs = serde_json::value::to_raw_value(&inputs)?;
        Ok(())
    }
}

impl Event {
    /// Blanks whatever was typed, and who acted unless they are staff.
    pub(super) fn blank(&mut self, text: &str) {
        blank_free_text(&mut self.detail, text);
        if let Some(actor) = self.actor.as_mut().filter(|actor| !actor.is_staff()) {
            actor.name = None;
            // Some identity providers use a person's email address as their id.
            if actor.id.contains('@') {
                actor.id = Line::own(text);
            }
        }
    }
}

fn blank_free_text(detail: &mut Value, text: &str) {
    for (field, value) in detail.as_object_mut().into_iter().flatten() {
        match value {
            Value::Null => {}
            Value::Array(_) if FREE_TEXT.contains(&field.as_str()) => *value = json!([text]),
            _ if FREE_TEXT.contains(&field.as_str()) => *value = text.into(),
            _ => blank_free_text(value, text),
        }
    }
}

impl Quote {
    /// Set while the quote could bear on another for the same premises.
    pub fn premises_key(&self) -> Option<PremisesKey> {
        let bears = self.claim().is_some()
            || self.status().holds_capacity()
            || self.attention == Attention::Studied;
        (bears && !self.is_erased()).then(|| self.application.premises.key())
    }

    pub fn is_erased(&self) -> bool {
        self.erasures.of_applicant || self.application.applicant.was_erased_by_earlier_release()
    }

    /// Says whether anyone was erased from the quote after `earlier` was read.
    pub fn has_erasure_since(&self, earlier: &Self) -> bool {
        self.erasures != earlier.erasures || self.is_erased() != earlier.is_erased()
    }

    pub fn ensure_not_erased(&self) -> Step {
        ensure(!self.is_erased(), "The applicant's details have been erased.")
    }

    pub(super) fn erase(&mut self, person: Person) {
        self.erasures.of_applicant |= person == Person::Applicant;
        self.application.erase(person);
        self.information_needed.clear();
        self.files.clear();
        if person == Person::Applicant {
            self.former_addressees.iter_mut().for_each(|former| former.blank(ERASED));
        }
        self.progress.values_mut().for_each(|progress| progress.evidence = None);
        if let Some(signature) = self.stage.signature_mut() {
            signature.signed_by = Line::own(ERASED);
        }
    }
}
