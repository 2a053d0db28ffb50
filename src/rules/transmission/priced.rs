//! The answer that the transmission calculators share.

use jiff::civil::Date;
use serde::Serialize;
use utoipa::ToSchema;

use super::{TransmissionStatement, TransmissionStatements, TransmissionVersion};
use crate::values::{Code, Faults, Money, Rule};

pub(super) const MOST_LINES: usize = 200;

/// A sum, line by line. It is negative where the transmission owner pays.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Priced {
    pub statement: Cited,
    pub net: Money,
    pub vat: Money,
    pub gross: Money,
    /// Their amounts sum to `net`.
    pub lines: Vec<PricedLine>,
    /// Where the source is damaged, contradicts itself or is silent, and what was done about it.
    pub warnings: Vec<String>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Cited {
    pub name: Code,
    pub version: u32,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct PricedLine {
    pub description: String,
    pub amount: Money,
    pub rule: Rule,
}

/// Lines and warnings, as a calculation gathers them.
#[derive(Default)]
pub struct Working {
    pub(super) lines: Vec<PricedLine>,
    pub(super) warnings: Vec<String>,
    pub(super) faults: Faults,
}

impl Working {
    pub(super) fn add(
        &mut self,
        description: impl ToString,
        amount: Money,
        paragraph: &'static str,
        reason: impl ToString,
    ) {
        let rule = Rule::shet(paragraph, reason.to_string());
        self.lines.push(PricedLine {
            description: description.to_string(),
            amount: amount.rounded(),
            rule,
        });
    }

    /// An amount from the request. One that is out of range is a fault, and counts as nil.
    pub(super) fn amount(&mut self, at: impl std::fmt::Display, amount: Money) -> Money {
        if self.faults.amount(at, amount) { amount.rounded() } else { Money::ZERO }
    }

    pub(super) fn total(&self) -> Money {
        self.lines.iter().map(|line| line.amount).sum()
    }
}

impl TransmissionVersion {
    pub(super) fn cite(&self) -> Cited {
        Cited { name: self.figures.name.clone(), version: self.version }
    }
}

/// A request that comes to one sum.
pub trait Calculation {
    fn statement(&self) -> Option<&Code>;

    fn work(&self, figures: &TransmissionStatement, working: &mut Working);

    fn price(&self, statements: &TransmissionStatements, today: Date) -> Result<Priced, Faults> {
        let statement = statements.find(self.statement(), today)?;
        let mut working = Working::default();
        self.work(&statement.figures, &mut working);
        let net = working.total();
        working.faults.require(net.0.abs() <= Money::LIMIT.0, "", "comes to more than £10 billion");
        working.faults.finish()?;
        let vat = statement.figures.vat_percent.of(net);
        Ok(Priced {
            statement: statement.cite(),
            net,
            vat,
            gross: net + vat,
            lines: working.lines,
            warnings: working.warnings,
        })
    }
}
