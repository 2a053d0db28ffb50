//! Registers, rates, quotes and invoices as spreadsheets, and a period's figures. Each is taken from one snapshot.

use jiff::civil::Date;

use super::{Call, Error, InvoiceFilter, QuoteFilter, Result, blocking};
use crate::files;
use crate::files::export::{Cell, File, FileFormat, Writer};
use crate::files::invoices::InvoiceTable;
use crate::rules::access::Ops;
use crate::rules::billing::{Invoice, Payment};
use crate::rules::reports::{Count, Period, Record, Summary};
use crate::store::Session;
use crate::values::Code;

const BATCH: i64 = 2000;

/// A file that is being written, off the threads that answer requests.
struct Export<T, F> {
    writer: Writer,
    rows: F,
    last: Option<T>,
    is_done: bool,
}

impl<T: Send + 'static, F: Fn(&T) -> Vec<Vec<Cell>> + Send + 'static> Export<T, F> {
    fn new(format: FileFormat, headings: &[impl AsRef<str>], rows: F) -> Result<Self> {
        Ok(Self { writer: Writer::new(format, headings)?, rows, last: None, is_done: false })
    }

    async fn with(mut self, mut batch: Vec<T>) -> Result<Self> {
        blocking(move || {
            self.writer.write(batch.iter().flat_map(&self.rows))?;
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
            Export::new(format, files::assets::COLUMNS, files::assets::rows)?,
            self.database().snapshot().await?,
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
            Export::new(format, files::funded_works::COLUMNS, files::funded_works::rows)?;
        let mut session = self.database().snapshot().await?;
        while !export.is_done {
            let batch = session
                .funded_works(None, export.last.as_ref().map(|works| &works.id), BATCH)
                .await?;
            export = export.with(batch).await?;
        }
        export.finish().await
    }

    pub async fn export_premises(&self, format: FileFormat) -> Result<File> {
        let mut export = Export::new(format, files::premises::COLUMNS, files::premises::rows)?;
        let mut session = self.database().snapshot().await?;
        while !export.is_done {
            let batch = session
                .premises_after(export.last.as_ref().map(|known| &known.mpan), BATCH)
                .await?;
            export = export.with(batch).await?;
        }
        export.finish().await
    }

    async fn records(&self, period: Period, filter: &QuoteFilter) -> Result<Session> {
        self.up_to_date().await?;
        let mut session = self.database().snapshot().await?;
        session.open_records(period.check()?, filter).await?;
        Ok(session)
    }

    pub async fn summary(&self, period: Period) -> Result<Summary> {
        let period = Period { to: period.to.or(period.from.max(Some(self.today()))), ..period };
        let (mut session, mut count) =
            (self.records(period, &QuoteFilter::default()).await?, Count::default());
        loop {
            let batch = session.next_records(BATCH).await?;
            batch.iter().for_each(|record| count.add(record, period, &self.reference().calendar));
            if batch.len() < BATCH as usize {
                return Ok(count.finish(period));
            }
        }
    }

    pub async fn export_quotes(
        &self,
        period: Period,
        filter: &QuoteFilter,
        format: FileFormat,
    ) -> Result<File> {
        let (mut session, reference, today) =
            (self.records(period, filter).await?, self.view.reference.clone(), self.today());
        let rows = move |record: &Record| {
            let counts = period.days_of(record).iter().any(Option::is_some);
            Vec::from_iter(counts.then(|| files::quotes::row(record, &reference, today)))
        };
        let mut export =
            Export::new(format, &Vec::from_iter(files::quotes::HEADINGS.split(' ')), rows)?;
        while !export.is_done {
            export = export.with(session.next_records(BATCH).await?).await?;
        }
        export.finish().await
    }

    pub async fn export_invoices(
        &self,
        filter: &InvoiceFilter,
        format: FileFormat,
    ) -> Result<File> {
        self.up_to_date().await?;
        let mut session = self.database().snapshot().await?;
        let table = InvoiceTable::new(session.vat_rates().await?);
        let headings = table.headings();
        let mut export = Export::new(
            format,
            &headings,
            move |(invoice, payments): &(Invoice, Vec<Payment>)| vec![table.row(invoice, payments)],
        )?;
        while !export.is_done {
            let after = export.last.as_ref().map(|(invoice, _)| invoice.number);
            let batch = session.invoices_with_payments(filter, after, BATCH).await?;
            export = export.with(batch).await?;
        }
        export.finish().await
    }

    /// Those of the version in force on a day, which is what an import from that day replaces.
    pub fn export_rates(
        &self,
        name: Option<&Code>,
        on: Option<Date>,
        format: FileFormat,
    ) -> Result<File> {
        let (statements, day) = (&self.reference().statements, on.unwrap_or(self.today()));
        let name = name.map_or(statements.current_name(day), |name| name);
        let latest = statements.named(name).last().ok_or(Error::NotFound("statement"))?;
        let version = statements
            .in_force(name, day, "/on")
            .or_else(|fault| on.map_or(Ok(latest), |_| Err(fault)))?;
        Ok(Writer::whole(
            format,
            files::rates::COLUMNS,
            version.figures.unit_rates.iter().map(files::rates::row),
        )?)
    }
}
