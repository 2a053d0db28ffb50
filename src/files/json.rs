//! Reads JSON as editors and shells save it, and points at the field that does not fit.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_path_to_error::{Path, Segment};

use super::text::cleaned;
use crate::values::{Faults, visible};

#[derive(Debug, thiserror::Error)]
pub enum JsonError {
    /// Not JSON at all.
    #[error("{0}")]
    Malformed(String),
    /// JSON, but not of the shape asked for.
    #[error("{0}")]
    Invalid(Faults),
}

pub fn read<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, JsonError> {
    let text = cleaned(cleaned(decode(bytes)?, unescaped), visible);
    // Serde would fill a struct from an array by position.
    if text.trim_start().starts_with('{')
        && let Ok(value) = serde_json::from_str(&text)
    {
        return Ok(value);
    }
    // Tracking the path is slow, so only a document that has failed is read that way.
    serde_json::from_str::<IgnoredAny>(&text)
        .map_err(|error| JsonError::Malformed(format!("This is not valid JSON: {error}.")))?;
    let mut input = serde_json::Deserializer::from_str(&text);
    Err(JsonError::Invalid(match serde_path_to_error::deserialize::<_, T>(&mut input) {
        Err(error) if text.trim_start().starts_with('{') => fault(error.path(), error.inner()),
        _ => Faults::one("", "must be a JSON object"),
    }))
}

/// Writes out the `\u` escapes of characters beyond ASCII, so that invisible ones can be found.
fn unescaped(json: &str) -> Cow<'_, str> {
    if !json.contains("\\u") {
        return json.into();
    }
    let (mut plain, mut rest) = (String::with_capacity(json.len()), json);
    while let Some((before, after)) = rest.split_once('\\') {
        plain.push_str(before);
        let escapes = &rest[before.len()..];
        let unit = |at: usize| {
            let digits = escapes.get(at..at + 6)?.strip_prefix(r"\u")?;
            u16::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
        };
        let code = char::decode_utf16([0, 6].into_iter().map_while(unit)).next();
        let (written, length) = match code.and_then(Result::ok).filter(|c| !c.is_ascii()) {
            Some(c) => (c.to_string(), 6 * c.len_utf16() - 1),
            None if after.starts_with('\\') => (r"\\".into(), 1),
            None => (r"\".into(), 0),
        };
        plain.push_str(&written);
        rest = &after[length..];
    }
    (plain + rest).into()
}

/// The text of a document in UTF-8 or UTF-16, with or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, JsonError> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, 1..=127, ..] => (UTF_16BE, 0),
        [1..=127, 0, ..] => (UTF_16LE, 0),
        _ => (UTF_8, 0),
    });
    encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]).ok_or_else(|| {
        JsonError::Malformed(format!(
            "The text is not valid {}. It may be in a Windows code page: save it as UTF-8.",
            encoding.name()
        ))
    })
}

/// Reads the parameters of a URL's query that `wanted` picks. One with an empty value counts as not
/// given, as a blank field of a form does.
pub fn read_query<T: DeserializeOwned>(
    query: &str,
    wanted: impl Fn(&str) -> bool,
) -> Result<T, Faults> {
    let pairs = form_urlencoded::parse(query.as_bytes())
        .map(|(name, value)| (name, visible(&value).into_owned()))
        .filter(|(name, value)| wanted(name) && !value.is_empty());
    let kept = form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish();
    let input = serde_urlencoded::Deserializer::new(form_urlencoded::parse(kept.as_bytes()));
    serde_path_to_error::deserialize(input).map_err(|error| fault(error.path(), error.inner()))
}

/// The ways in which jiff's messages begin.
const DATE_ERRORS: [&str; 4] = ["failed to ", "cannot parse ", "parsed ", "expected "];
const NOT_A_DATE: &str = "must be a real day, written as 2026-03-31. \
    Where a time is needed too, write 2026-03-31T09:00:00Z";

/// Turns serde's account of a mismatch into a pointer and plain words.
fn fault(path: &Path, error: &impl ToString) -> Faults {
    let mut pointer: String = path
        .iter()
        .map(|segment| match segment {
            Segment::Seq { index } => format!("/{index}"),
            Segment::Map { key } | Segment::Enum { variant: key } => {
                format!("/{}", key.replace('~', "~0").replace('/', "~1"))
            }
            Segment::Unknown => String::new(),
        })
        .collect();
    let message = error.to_string();
    let message = message.rsplit_once(" at line ").map_or(message.as_str(), |(words, _)| words);
    for (opening, detail) in
        [("missing field `", "is required"), ("duplicate field `", "is given twice")]
    {
        if let Some(field) = message.strip_prefix(opening) {
            pointer = format!("{pointer}/{}", field.trim_end_matches('`'));
            return Faults::one(pointer, detail);
        }
    }
    let detail = match message.rsplit_once(", expected ") {
        _ if message == "expected value" => {
            "must be one of the documented words, as a string".into()
        }
        _ if DATE_ERRORS.iter().any(|start| message.starts_with(start)) => NOT_A_DATE.into(),
        Some((_, fields)) if message.starts_with("unknown field") => {
            format!("is not a known field; expected {fields}")
        }
        Some((_, "u8" | "u16" | "u32" | "u64")) => {
            "must be a whole number, not negative or huge".into()
        }
        Some((_, wanted)) if wanted.starts_with("struct ") => "must be an object".into(),
        Some((_, "a sequence")) => "must be an array".into(),
        Some((_, wanted)) => format!("must be {wanted}"),
        None => message.chars().take(300).collect(),
    };
    Faults::one(pointer, detail)
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    #[test]
    fn a_date_in_another_form_is_told_the_right_one() {
        fn says<T: serde::de::DeserializeOwned>(text: &str) {
            let read = super::read::<std::collections::BTreeMap<String, T>>(
                json!({"on": text}).to_string().as_bytes(),
            );
            assert!(format!("{:?}", read.err()).contains("written as 2026-03-31"), "{text}");
        }
        for text in [
            "24/12/2026",
            "2026/12/24",
            "2026-13-01",
            "2026-02-30",
            "24 Dec 2026",
            "",
            "2026-12-24 x",
            "2026-12-24x",
            "2026-1-2",
            "2026",
        ] {
            says::<jiff::civil::Date>(text);
            says::<jiff::Timestamp>(text);
        }
        says::<jiff::civil::Date>("2026-12-24T00:00:00Z");
        says::<jiff::Timestamp>("2026-12-24T00:00:00");
    }

    #[test]
    fn an_escape_reads_as_the_character_that_it_stands_for() {
        let read = |text: &str| super::read::<Value>(format!(r#"{{"a": "{text}"}}"#).as_bytes());
        for (written, meant) in [
            (r"\ud83d\udc69\u200d\ud83d\udd2c", "👩\u{200d}🔬"),
            (r"\u00e9\u0022\u200b\\u200b", r#"é"\u200b"#),
        ] {
            assert_eq!(read(written).unwrap(), json!({"a": meant}));
        }
        for broken in [r"\ud83d", r"\ud83d\u00e9", r"\udc69", r"\u+0e9", r"\u00é"] {
            assert!(read(broken).is_err(), "{broken}");
        }
    }
}
