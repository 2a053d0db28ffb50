//! A charge as it was stored, and the words that explain it (SHEPD 2.20 to 2.22).

use rust_decimal::{Decimal, RoundingStrategy};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::{Block, Row};
use crate::rules::charging::{Edition, Work};
use crate::values::{Code, Document, Money, Number, Percent, Totals};

#[derive(Deserialize)]
pub struct Breakdown {
    pub statement: Source,
    /// What the operator calls its own charging statement.
    #[serde(skip)]
    pub methodology: Option<String>,
    pub edition: Edition,
    pub basis: String,
    pub all_works: Totals,
    pub non_contestable_only: Totals,
    pub lines: Vec<Line>,
    non_contestable_extras: Vec<Line>,
    vat_rates: Vec<VatRate>,
    other_scheme: Option<OtherScheme>,
    recovered_equipment_credit: Option<Sum>,
    pub security: Option<Sum>,
    notes: Vec<Citation>,
}

#[derive(Deserialize)]
pub struct Source {
    pub name: Code,
    pub version: u32,
    pub notice: Option<String>,
}

#[derive(Deserialize)]
pub struct Line {
    pub description: String,
    pub work: Option<Work>,
    pub cost: Money,
    pub customer_pays: Money,
    kind: String,
    contestable: bool,
    rule: Citation,
    apportionment: Option<Fraction>,
}

#[derive(Deserialize)]
struct OtherScheme {
    basis: String,
    all_works: Totals,
    lines: Vec<Line>,
}

#[derive(Deserialize)]
struct VatRate {
    percent: Percent,
}

#[derive(Deserialize)]
struct Fraction {
    numerator: Number,
    denominator: Number,
}

#[derive(Deserialize)]
pub struct Sum {
    pub amount: Money,
    rule: Citation,
}

#[derive(Deserialize)]
struct Citation {
    document: Document,
    paragraph: String,
    reason: String,
}

impl Citation {
    /// The operator's statement is taken to be numbered as SHEPD's is.
    fn words(&self, methodology: &str) -> String {
        let document = match self.document {
            Document::Schedule22 => "Schedule 22",
            Document::Schedule2d => "Schedule 2D",
            Document::Dcp172 => "DCP 172",
            Document::Shepd => methodology,
            Document::Shet => "SHE Transmission statement",
        };
        let reason = self.reason.replace("(SHEPD ", &format!("({methodology}, "));
        format!("{reason} ({document}, {})", self.paragraph)
    }
}

impl Line {
    fn row(&self, methodology: &str) -> Row {
        let factor = self.apportionment.as_ref().and_then(|Fraction { numerator, denominator }| {
            let percent = (numerator.0 * Decimal::ONE_HUNDRED)
                .checked_div(denominator.0)?
                .min(Decimal::ONE_HUNDRED);
            let shown = percent.round_dp_with_strategy(2, RoundingStrategy::MidpointAwayFromZero);
            Some(format!(
                " Your Cost Apportionment Factor is {numerator} ÷ {denominator}, which is {}{}.",
                if shown == percent { "" } else { "about " },
                Percent(shown)
            ))
        });
        let note = format!(
            "{}{}{}",
            self.rule.words(methodology),
            factor.unwrap_or_default(),
            if self.contestable { " Contestable." } else { "" }
        );
        Row { note: Some(note), ..Row::of(&[&self.description, &self.cost, &self.customer_pays]) }
    }
}

impl Breakdown {
    pub fn read(charge: &RawValue) -> serde_json::Result<Self> {
        serde_json::from_str(charge.get())
    }

    pub fn both_prices(&self) -> Block {
        let row =
            |name: &str, price: Totals| Row::of(&[&name, &price.net, &price.vat, &price.gross]);
        let rows = [
            row("We do all the work", self.all_works),
            row("An independent provider does the contestable work", self.non_contestable_only),
        ];
        Block::table(&["Option", "Before VAT", "VAT", "Total"], rows)
    }

    /// What the operator bears of the works' cost.
    pub fn operator_pays(&self) -> Money {
        let excess = self
            .lines
            .iter()
            .filter(|line| line.kind == "high_cost_excess")
            .map(|line| line.customer_pays)
            .sum();
        (self.lines.iter().map(|line| line.cost - line.customer_pays).sum::<Money>() - excess)
            .max(Money::ZERO)
    }

    fn methodology(&self) -> &str {
        self.methodology.as_deref().unwrap_or("our charging statement")
    }

    fn lines_table<'a>(
        &self,
        lines: impl Iterator<Item = &'a Line>,
        totals: Totals,
        with_reasons: bool,
    ) -> Block {
        let rates: Vec<_> = self.vat_rates.iter().map(|rate| rate.percent.to_string()).collect();
        let totals = [
            Row::total(&[&"Total before VAT", &"", &totals.net]),
            Row::of(&[&format!("VAT at {}", rates.join(" and ")), &"", &totals.vat]),
            Row::total(&[&"Total", &"", &totals.gross]),
        ];
        // A line that is in both prices gives its reason once.
        let row = |line: &Line| {
            let row = line.row(self.methodology());
            let is_new = with_reasons || !self.lines.iter().any(|own| std::ptr::eq(own, line));
            Row { note: row.note.filter(|_| is_new), ..row }
        };
        Block::table(&["Work", "Cost", "You pay"], lines.map(row).chain(totals))
    }

    /// What is paid to the operator if an ICP does the contestable work.
    pub fn second_price(&self, with_reasons: bool) -> Block {
        let kept = self
            .lines
            .iter()
            .filter(|line| !line.contestable && line.kind != "assessment_and_design");
        self.lines_table(
            kept.chain(&self.non_contestable_extras),
            self.non_contestable_only,
            with_reasons,
        )
    }

    /// Every line with its reason, for all the works or for the non-contestable ones.
    pub fn explanation(&self, non_contestable: bool) -> Vec<Block> {
        let mut blocks = Vec::new();
        if non_contestable {
            let left = self.lines.iter().filter(|line| line.contestable && line.work.is_some());
            let rows: Vec<_> = left.map(|line| Row::of(&[&line.description, &line.cost])).collect();
            blocks.push(self.second_price(true));
            blocks.extend((!rows.is_empty()).then(|| {
                Block::table(
                    &["Left to your provider, and not in this price", "Our estimate"],
                    rows,
                )
            }));
        } else {
            blocks.push(self.lines_table(self.lines.iter(), self.all_works, true));
        }
        blocks.extend(self.notes.iter().map(|note| Block::text(note.words(self.methodology()))));
        for (name, sum) in [
            ("Credit for recovered equipment", &self.recovered_equipment_credit),
            ("Security", &self.security),
        ] {
            blocks.extend(sum.as_ref().map(|Sum { amount, rule }| {
                Block::text(format!(
                    "{name}, which is not in the price: {amount}. {}",
                    rule.words(self.methodology())
                ))
            }));
        }
        if let Some(other) = &self.other_scheme {
            let name = super::words::phrase(&other.basis).replace("scheme", "Scheme");
            blocks.push(Block::Heading(format!("For comparison: the {name}")));
            blocks.push(self.lines_table(other.lines.iter(), other.all_works, true));
        }
        blocks
    }
}
