//! Citations.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// The paragraph behind a figure, and why it applies.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Rule {
    pub document: Document,
    /// It is `Part B` for a rule of Schedule 22 that only Part B has.
    #[schema(example = "1.25")]
    pub paragraph: &'static str,
    #[schema(value_type = String)]
    pub reason: Cow<'static, str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub enum Document {
    #[serde(rename = "DCUSA Schedule 22")]
    Schedule22,
    #[serde(rename = "DCUSA Schedule 2D (draft)")]
    Schedule2d,
    #[serde(rename = "DCP 172 option 3 (draft)")]
    Dcp172,
    #[serde(rename = "SHEPD connection charging statement")]
    Shepd,
    #[serde(rename = "SHE Transmission Basis of Transmission Owner Charges 2019")]
    Shet,
}

impl Rule {
    pub fn schedule_22(paragraph: &'static str, reason: impl Into<Cow<'static, str>>) -> Self {
        Self { document: Document::Schedule22, paragraph, reason: reason.into() }
    }

    pub fn schedule_2d(paragraph: &'static str, reason: impl Into<Cow<'static, str>>) -> Self {
        Self { document: Document::Schedule2d, paragraph, reason: reason.into() }
    }

    pub fn shepd(paragraph: &'static str, reason: impl Into<Cow<'static, str>>) -> Self {
        Self { document: Document::Shepd, paragraph, reason: reason.into() }
    }

    pub fn shet(paragraph: &'static str, reason: impl Into<Cow<'static, str>>) -> Self {
        Self { document: Document::Shet, paragraph, reason: reason.into() }
    }
}
