//! Lays a letter out with typst.

use typst::foundations::{Bytes, Dict, IntoValue};
use typst_as_lib::TypstEngine;

use super::Letter;

/// The letter goes in as data, so nothing in it can be read as markup.
pub fn render(letter: &Letter) -> Option<Result<Vec<u8>, String>> {
    let pdf = || -> Result<_, String> {
        let fonts = [dejavu::sans_condensed::regular(), dejavu::sans_condensed::bold()];
        let engine =
            TypstEngine::builder().main_file(include_str!("letter.typ")).fonts(fonts).build();
        let json = serde_json::to_string(letter).map_err(|error| error.to_string())?;
        let inputs = Dict::from_iter([
            ("letter".into(), json.into_value()),
            ("logo".into(), letter.logo.clone().map(Bytes::new).into_value()),
        ]);
        let document =
            engine.compile_with_input(inputs).output.map_err(|error| error.to_string())?;
        typst_pdf::pdf(&document, &Default::default()).map_err(|errors| format!("{errors:?}"))
    };
    Some(pdf())
}
