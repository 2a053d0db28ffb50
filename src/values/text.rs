//! Text from users: trimmed, never blank, bounded, and free of control characters.

use std::borrow::Cow;
use std::fmt;

use serde::{Deserialize, Serialize};

/// A character that takes no room, and so rides along unseen in pasted text.
fn is_invisible(c: char) -> bool {
    matches!(c,
        '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{180E}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}'
        | '\u{2060}'..='\u{206F}' | '\u{FEFF}')
}

/// Drops invisible characters. A joiner stays between two characters outside ASCII, as some scripts
/// are spelt with them.
pub fn visible(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || !text.contains(is_invisible) {
        return text.into();
    }
    let joins = |c: Option<char>| c.is_some_and(|c| !c.is_ascii() && !is_invisible(c));
    let shows = |&(at, c): &(usize, char)| match c {
        '\u{200C}' | '\u{200D}' => {
            joins(text[..at].chars().next_back()) && joins(text[at..].chars().nth(1))
        }
        _ => !is_invisible(c),
    };
    text.char_indices().filter(shows).map(|(_, c)| c).collect()
}

/// The form in which email addresses are compared.
pub fn email_key(email: &str) -> String {
    email.replace(is_invisible, "").trim().to_lowercase()
}

fn tidy(text: String, longest: usize, allowed: &[char]) -> Result<String, String> {
    let trimmed = text.trim();
    if trimmed.is_empty() {
        return Err("must not be blank".into());
    }
    if trimmed.len() > longest && trimmed.chars().count() > longest {
        return Err(format!("must be at most {longest} characters long"));
    }
    match trimmed.chars().find(|c| c.is_control() && !allowed.contains(c)) {
        Some(control) => {
            Err(format!("must not contain the control character U+{:04X}", u32::from(control)))
        }
        None if trimmed.len() == text.len() => Ok(text),
        None => Ok(trimmed.to_owned()),
    }
}

macro_rules! text_type {
    ($name:ident, $longest:expr, $allowed:expr, $description:literal) => {
        #[doc = $description]
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[serde(try_from = "String")]
        pub struct $name(String);

        impl TryFrom<String> for $name {
            type Error = String;
            fn try_from(text: String) -> Result<Self, String> {
                tidy(text, $longest, $allowed).map(Self)
            }
        }

        impl std::str::FromStr for $name {
            type Err = String;
            fn from_str(text: &str) -> Result<Self, String> {
                text.to_owned().try_into()
            }
        }

        impl std::ops::Deref for $name {
            type Target = str;
            fn deref(&self) -> &str {
                &self.0
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                out.write_str(&self.0)
            }
        }

        impl utoipa::PartialSchema for $name {
            fn schema() -> utoipa::openapi::RefOr<utoipa::openapi::Schema> {
                utoipa::openapi::ObjectBuilder::new()
                    .schema_type(utoipa::openapi::Type::String)
                    .min_length(Some(1))
                    .max_length(Some($longest))
                    .description(Some($description))
                    .into()
            }
        }

        impl utoipa::ToSchema for $name {}
    };
}

text_type!(Code, 100, &[], "A name that identifies something.");
text_type!(Line, 500, &['\t'], "One line of text.");
text_type!(Prose, 2000, &['\t', '\r', '\n'], "Text that may run to several lines.");

impl Code {
    /// The same name as it would be read from a body or a file.
    pub fn visible(&self) -> Self {
        visible(self).parse().unwrap_or_else(|_| self.clone())
    }

    /// A name that the service made up itself, and so needs no checking.
    pub fn own(text: impl Into<String>) -> Self {
        Self(text.into())
    }
}

impl Line {
    /// Words that the service composed itself, cut to the length that it would take back in.
    pub fn own(text: impl AsRef<str>) -> Self {
        Self(text.as_ref().chars().take(500).collect())
    }
}

impl Prose {
    /// Words that the service composed itself.
    pub fn own(text: impl Into<String>) -> Self {
        Self(text.into())
    }
}
