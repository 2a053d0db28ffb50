//! Where a connection is, and the operator's register of what each premises has.

mod register;

use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

pub use register::{PremisesKey, Registered};

use crate::rules::calendar::Region;
use crate::values::Prose;

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Premises {
    pub address: Prose,
    /// May be left out for land that has none yet.
    pub postcode: Option<Postcode>,
    /// The number of the meter point, if the premises have a supply.
    pub mpan: Option<Mpan>,
    /// Used only if ops give it. Default: the statement's.
    pub region: Option<Region>,
}

/// A UK postcode, taken in any case and spacing and kept in the usual form.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(try_from = "String")]
#[schema(example = "PH1 3AQ")]
pub struct Postcode(String);

impl TryFrom<String> for Postcode {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let mut code: String = text.split_whitespace().collect::<String>().to_ascii_uppercase();
        let class = |c: char| {
            if c.is_ascii_digit() {
                '9'
            } else if c.is_ascii_uppercase() {
                'A'
            } else {
                '?'
            }
        };
        let shape: String = code.chars().map(class).collect();
        match shape.strip_suffix("9AA") {
            Some(outward @ ("A9" | "A99" | "A9A" | "AA9" | "AA99" | "AA9A")) => {
                code.insert(outward.len(), ' ');
                Ok(Self(code))
            }
            _ => Err("must be a UK postcode, such as PH1 3AQ"),
        }
    }
}

impl std::fmt::Display for Postcode {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.0)
    }
}

/// The 13-digit core of a meter point's number. It is also taken with spaces, or as the whole number.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(try_from = "String")]
#[schema(example = "1700000000005")]
pub struct Mpan(String);

impl TryFrom<String> for Mpan {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let whole: String = text.trim_start_matches(['S', 's']).split([' ', '-']).collect();
        let core = whole.get(if whole.len() == 21 { 8.. } else { 0.. });
        let core =
            core.filter(|core| core.len() == 13 && core.bytes().all(|byte| byte.is_ascii_digit()));
        core.map(|core| Self(core.into())).ok_or("must be an MPAN of 13 digits")
    }
}

impl Premises {
    pub fn full_address(&self) -> Prose {
        let postcode =
            self.postcode.as_ref().map(|postcode| format!("\n{postcode}")).unwrap_or_default();
        // Cut, so that it is no longer than `Prose` would take back in.
        Prose::own(self.address.chars().take(1990).collect::<String>() + &postcode)
    }
}
