//! Registers, rates and invoices as spreadsheets. Each is taken from one snapshot.

use super::{Call, Error, InvoiceFilter, Result, blocking};
use crate::access::Ops;
use crate::files;
use crate::files::export::{Cell, File, FileFormat, Writer, row};
use crate::offers::Invoice;
use crate::values::{Code, name_of};

const BATCH: i64 = 2000;

const INVOICE_HEADINGS: [&str; 19] = [
    "number",
    "id",
    "kind",
    "status",
    "quote",
    "organisation",
    "customer",
    "description",
    "issued_on",
    "due_on",
    "net",
    "vat",
    "gross",
    "paid",
    "credited",
    "refunded",
    "outstanding",
    "refund_due",
    "credits",
];

fn invoice_rows(i: &Invoice) -> Vec<Vec<Cell>> {
    vec![row![
        i.number,
        i.id.to_string(),
        name_of(&i.kind),
        name_of(&i.status),
        &*i.quote_reference,
        &*i.organisation,
        &*i.customer,
        &*i.description,
        i.issued_on,
        i.due_on,
        i.net,
        i.vat,
        i.gross,
        i.paid,
        i.credited.gross,
        i.refunded,
        i.outstanding,
        i.refund_due,
        i.credits.map(|id| id.to_string()),
    ]]
}

/// A file that is being written, off the threads that answer requests.
struct Export<T> {
    writer: Writer,
    rows: fn(&T) -> Vec<Vec<Cell>>,
    last: Option<T>,
    is_done: bool,
}

impl<T: Send + 'static> Export<T> {
    fn new(format: FileFormat, headings: &[&str], rows: fn(&T) -> Vec<Vec<Cell>>) -> Result<Self> {
        Ok(Self { writer: Writer::new(format, headings)?, rows, last: None, is_done: false })
    }

    async fn with(mut self, mut batch: Vec<T>) -> Result<Self> {
        blocking(move || {
            self.writer.write(batch.iter().flat_map(self.rows))?;
            Ok(Self { is_done: batch.len() < BATCH as usize, last: batch.pop(), ..self })
        })
        .await?
    }

    async fn finish(self) -> Result<File> {
        Ok(blocking(move || self.writer.finish()).await??)
    }
}

impl Call<Ops> {
    pub async fn export_assets(&self, format: FileFormat) -> Result<File> {
        let (mut export, mut session) = (
            Export::new(format, &files::assets::HEADINGS, files::assets::rows)?,
            self.service.0.database.snapshot().await?,
        );
        while !export.is_done {
            let batch =
                session.assets_after(export.last.as_ref().map(|asset| &asset.id), BATCH).await?;
            export = export.with(batch).await?;
        }
        export.finish().await
    }

    pub async fn export_funded_works(&self, format: FileFormat) -> Result<File> {
        let mut export =
            Export::new(format, &files::funded_works::HEADINGS, files::funded_works::rows)?;
        let mut session = self.service.0.database.snapshot().await?;
        while !export.is_done {
            let batch = session
                .funded_works(None, export.last.as_ref().map(|works| &works.id), BATCH)
                .await?;
            export = export.with(batch).await?;
        }
        export.finish().await
    }

    pub async fn export_invoices(
        &self,
        filter: &InvoiceFilter,
        format: FileFormat,
    ) -> Result<File> {
        self.up_to_date().await?;
        let (mut export, mut session) = (
            Export::new(format, &INVOICE_HEADINGS, invoice_rows)?,
            self.service.0.database.snapshot().await?,
        );
        while !export.is_done {
            let batch = session
                .invoices(filter, export.last.as_ref().map(|invoice| invoice.number), BATCH)
                .await?;
            export = export.with(batch).await?;
        }
        export.finish().await
    }

    /// Those of the latest version of a statement, or of the current one.
    pub fn export_rates(&self, name: Option<&Code>, format: FileFormat) -> Result<File> {
        let statements = &self.reference().statements;
        let version = statements
            .named(name.map_or(statements.current_name(self.today()), |name| name))
            .last()
            .ok_or(Error::NotFound("statement"))?;
        Ok(Writer::whole(
            format,
            &files::rates::HEADINGS,
            version.figures.unit_rates.iter().map(files::rates::row),
        )?)
    }
}
