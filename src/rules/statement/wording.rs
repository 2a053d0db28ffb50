//! The operator's own words on its letters.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Statement, Statements};
use crate::values::{Line, Prose};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Letterhead {
    pub address: Option<Prose>,
    pub contact: Option<Line>,
    /// An invoice is a VAT invoice only with this.
    pub vat_number: Option<Line>,
    pub how_to_pay: Option<Prose>,
    /// How to complain to the operator.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub complaints: Option<Prose>,
    /// A PNG picture in base64, of at most 200 kB and 2,000 pixels each way.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub logo: Option<String>,
}

impl Statement {
    pub fn methodology(&self) -> String {
        self.methodology
            .as_ref()
            .map_or_else(|| format!("charging statement of {}", self.operator), Line::to_string)
    }

    fn wording(&self) -> [(&'static str, Option<&str>); 5] {
        let head = self.letterhead.as_ref();
        [
            ("operator", Some(&self.operator)),
            ("letterhead.address", head.and_then(|head| head.address.as_deref())),
            ("letterhead.contact", head.and_then(|head| head.contact.as_deref())),
            ("letterhead.vat_number", head.and_then(|head| head.vat_number.as_deref())),
            ("letterhead.how_to_pay", head.and_then(|head| head.how_to_pay.as_deref())),
        ]
    }

    /// What would make a real operator's letters wrong or unlawful.
    pub fn wording_warnings(&self) -> Vec<String> {
        if self.sample {
            return Vec::new();
        }
        let shipped = Statements::shipped().0;
        let mut warnings = Vec::new();
        for (index, (field, text)) in self.wording().into_iter().enumerate() {
            if text.is_none() {
                warnings.push(format!("`{field}` is missing, and offers and invoices need it."));
            } else if shipped.iter().any(|known| known.figures.wording()[index].1 == text) {
                warnings.push(format!("`{field}` still has the sample's wording."));
            }
        }
        let made_up = self
            .unit_rates
            .iter()
            .filter(|rate| shipped.iter().any(|known| known.figures.unit_rates.contains(rate)))
            .count();
        if made_up > 0 {
            warnings.push(format!(
                "{made_up} of `unit_rates` are still the sample's, which are made up."
            ));
        }
        warnings
    }
}
