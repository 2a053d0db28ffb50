//! A quote's letters, and its applicant's files.

use axum::response::IntoResponse;
use maud::html;
use serde_json::Value;

use crate::api::extract::Path;
use crate::console::forms::{Field, Form, Shape, Task};
use crate::console::page;
use crate::console::visit::{Result, Visit};
use crate::rules::offers::Filing;
use crate::service::{Call, Error, LARGEST_ATTACHMENT, Notice};
use crate::values::{Faults, FileId, QuoteId};

pub async fn document(Path((id, document)): Path<(QuoteId, String)>, visit: Visit) -> Result {
    let notice = document.split_once('-').and_then(|(kind, event)| {
        Some((serde_plain::from_str::<Notice>(kind).ok()?, event.parse().ok()?))
    });
    let pdf = match (document.as_str(), notice) {
        ("offer" | "annex" | "revised", _) => {
            let standing = visit.call.quote(id).await?.offer.map(|offer| offer.revision);
            visit
                .call
                .offer_pdf(id, standing.filter(|_| document != "revised"), document == "annex")
                .await?
        }
        (_, Some((notice, event))) => visit.call.notice_pdf(id, notice, Some(event)).await?,
        _ => return Err(Error::NotFound("document").into()),
    };
    Ok(pdf.into_response())
}

pub async fn file(Path((id, file)): Path<(QuoteId, FileId)>, visit: Visit) -> Result {
    Ok(visit.call.file(id, file).await?.into_response())
}

pub async fn upload(Path(id): Path<QuoteId>, visit: Visit) -> Result {
    let (quote, back) = (visit.call.quote(id).await?, format!("/console/quotes/{id}"));
    let mut fields = vec![
        Field::new("file", "The file", Shape::File)
            .hint("A plan, a photograph or a letter, of up to 10 MB."),
    ];
    let is_last = Field::new("answers", "Is that all that we asked for?", Shape::YesNo)
        .hint("If it is, we carry on with your quote.");
    fields.extend((!quote.information_needed.is_empty()).then_some(is_last));
    let above = html! { (page::back(&back, &quote.reference)) (super::next::needed(&quote)) };
    let (task, visit) =
        (Task { title: "Send a file", above, done: "We have your file", back: &back }, &visit);
    let take = |call: Call, values: Value| async move {
        let file = visit
            .file
            .as_ref()
            .ok_or_else(|| Faults::one("/file", "must be chosen, and not be empty"))?;
        if file.len() > LARGEST_ATTACHMENT {
            return Err(Faults::one("/file", "must be at most 10 MB").into());
        }
        let name = visit
            .file_name
            .parse()
            .map_err(|detail| Faults::one("/file", format_args!("has a name that {detail}")))?;
        call.attach(id, Filing { name, answers: values["answers"] == true }, file).await
    };
    Form::new(visit, fields)
        .carry_out_at_once(task, |call, values| Box::pin(take(call, values)))
        .await
}
