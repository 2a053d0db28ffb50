//! The register of premises, and how two mentions of one are matched.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Mpan, Postcode, Premises};
use crate::values::{Code, Faults, Kva, Prose};

/// Premises are the same if either part is.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct PremisesKey {
    /// The postcode and address, whatever their case, spacing and punctuation.
    pub address_key: Option<String>,
    pub mpan: Option<Mpan>,
}

/// What the operator has on record for one meter point.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = RegisteredPremises)]
pub struct Registered {
    pub mpan: Mpan,
    pub address: Option<Prose>,
    pub postcode: Option<Postcode>,
    /// The agreed capacity. Null where none is agreed, as for a home.
    pub import_kva: Option<Kva>,
    pub export_kva: Option<Kva>,
    /// The asset that feeds it.
    pub asset: Option<Code>,
}

/// Migration 0004 does the same in SQL.
fn address_key(address: &str, postcode: Option<&Postcode>) -> String {
    let whole =
        format!("{} {address}", postcode.map_or("", |postcode| &postcode.0)).to_ascii_uppercase();
    let words = whole
        .split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty());
    Vec::from_iter(words).join(" ").chars().take(200).collect()
}

/// Words of an address that mean the same. The first of each is the one that stands for them all.
const SHORT_FORMS: [&[&str]; 15] = [
    &["ST", "STREET", "SAINT"],
    &["RD", "ROAD"],
    &["AVE", "AVENUE", "AV"],
    &["LN", "LANE"],
    &["DR", "DRIVE"],
    &["CL", "CLOSE"],
    &["CT", "COURT"],
    &["CRES", "CRESCENT"],
    &["PL", "PLACE"],
    &["SQ", "SQUARE"],
    &["TER", "TERRACE", "TERR"],
    &["GDNS", "GARDENS"],
    &["GR", "GROVE"],
    &["PK", "PARK"],
    &["IND", "INDUSTRIAL"],
];
/// An address is looked up under at most this many spellings.
const MOST_SPELLINGS: usize = 36;

fn forms_of(word: &str) -> Option<&'static [&'static str]> {
    SHORT_FORMS.into_iter().find(|forms| forms.contains(&word))
}

/// A key with each word in the form that stands for all its others. Words are never run together, so flats
/// 2/1 and 21 stay apart.
fn shortened(key: &str) -> String {
    Vec::from_iter(key.split(' ').map(|word| forms_of(word).map_or(word, |forms| forms[0])))
        .join(" ")
}

impl PremisesKey {
    /// The same for every spelling of the address.
    pub fn short_address(&self) -> Option<String> {
        self.address_key.as_deref().map(shortened)
    }

    /// The keys that the same address may have been stored under, its own first.
    pub fn spellings(&self) -> Vec<String> {
        let mut spellings =
            Vec::from_iter(self.address_key.iter().map(|key| Vec::from_iter(key.split(' '))));
        for (at, word) in spellings.first().cloned().unwrap_or_default().into_iter().enumerate() {
            let known = spellings.clone();
            for &form in forms_of(word).unwrap_or_default().iter().filter(|&&form| form != word) {
                spellings.extend(
                    known.iter().map(|words| [&words[..at], &[form], &words[at + 1..]].concat()),
                );
            }
            spellings.truncate(MOST_SPELLINGS);
        }
        spellings.into_iter().map(|words| words.join(" ")).collect()
    }
}

impl Premises {
    /// For premises that are known to be close together, so the postcode need not be given.
    pub fn has_address_of(&self, other: &Self) -> bool {
        shortened(&address_key(&self.address, None))
            == shortened(&address_key(&other.address, None))
    }

    pub fn key(&self) -> PremisesKey {
        PremisesKey {
            address_key: Some(address_key(&self.address, self.postcode.as_ref())),
            mpan: self.mpan.clone(),
        }
    }
}

impl Registered {
    pub fn key(&self) -> PremisesKey {
        let address_key =
            self.address.as_ref().map(|address| address_key(address, self.postcode.as_ref()));
        PremisesKey { address_key, mpan: Some(self.mpan.clone()) }
    }

    pub fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        faults.capacity("/import_kva", self.import_kva.unwrap_or_default());
        faults.capacity("/export_kva", self.export_kva.unwrap_or_default());
        faults
    }
}

impl Mpan {
    /// The last digit follows from the rest, so that a slip of the finger shows.
    pub fn checks_out(&self) -> bool {
        let digits = self.0.bytes().map(|byte| u32::from(byte - b'0'));
        let sum: u32 = digits
            .clone()
            .zip([3, 5, 7, 13, 17, 19, 23, 29, 31, 37, 41, 43])
            .map(|(digit, weight)| digit * weight)
            .sum();
        digits.clone().next_back() == Some(sum % 11 % 10)
    }
}

impl std::fmt::Display for Mpan {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.0)
    }
}
