//! A site's annual connection charges (sections 3 to 5, 12 and 18).

mod request;

use jiff::civil::Date;
use rust_decimal::{Decimal, dec};
use serde::Serialize;
use utoipa::ToSchema;

pub use request::AnnualChargesRequest;
use request::ConnectionAsset;

use super::TransmissionStatement;
use super::asset::{InService, YearFigures, charging_year};
use super::priced::Cited;
use crate::rules::rpi::Rpi;
use crate::rules::transmission::TransmissionStatements;
use crate::values::{Faults, Line, Money, Rule};

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct AnnualCharges {
    pub statement: Cited,
    /// The capital contribution that is paid before commissioning.
    pub contribution: Money,
    pub years: Vec<ChargingYear>,
    /// The paragraph behind each figure.
    pub rules: Vec<Rule>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct ChargingYear {
    /// Such as `2019/20`, from 1 April.
    pub year: String,
    /// Charging years completed since commissioning.
    pub age: u16,
    #[serde(flatten)]
    pub figures: YearFigures,
    pub vat: Money,
    /// A later capital contribution that takes effect this year. It is not in `total`.
    pub contribution: Money,
    /// April to March. They sum to `total`.
    pub months: Vec<Money>,
    pub assets: Vec<AssetYear>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct AssetYear {
    pub description: Line,
    #[serde(flatten)]
    pub figures: YearFigures,
}

/// Equal parts that differ by at most a penny, and sum to the whole.
pub(super) fn instalments(total: Money, count: i8) -> impl Iterator<Item = Money> {
    let so_far = move |parts: i8| total.share(parts.into(), count.into());
    (0..count).map(move |index| so_far(index + 1) - so_far(index))
}

/// An asset, and the one that has replaced it early.
struct Position {
    asset: ConnectionAsset,
    original: InService,
    replacement: Option<InService>,
}

impl Position {
    fn enter_year(&mut self, year: i16, index: Option<Decimal>) {
        if let Some(index) = index {
            self.replacement
                .iter_mut()
                .chain([&mut self.original])
                .for_each(|asset| asset.next_year(index));
        }
        if let Some(new) = self.asset.early_replacement.filter(|new| charging_year(new.on) == year)
        {
            self.replacement = Some(InService::new(new.gav, self.original.life, new.on));
        }
    }

    /// The asset that is being charged for (18.1).
    fn charged(&mut self) -> &mut InService {
        self.replacement
            .as_mut()
            .filter(|_| self.original.age >= self.original.life)
            .unwrap_or(&mut self.original)
    }

    fn figures(&self, rates: &TransmissionStatement) -> YearFigures {
        match self.replacement.filter(|_| self.original.age >= self.original.life) {
            Some(replacement) => replacement.figures(rates) + self.original.after_replacement(),
            None => self.original.figures(rates),
        }
    }
}

fn opening_nav(site: &mut [Position]) -> Money {
    site.iter_mut().map(|position| position.charged().opening_nav()).sum()
}

/// A contribution meets the same share of every asset.
fn contribute(site: &mut [Position], amount: Money, of: Money) {
    for position in site.iter_mut().filter(|_| amount.is_positive()) {
        position.charged().unfunded *= (of - amount).0 / of.0;
    }
}

impl AnnualChargesRequest {
    pub fn schedule(
        &self,
        statements: &TransmissionStatements,
        rpi: &Rpi,
        today: Date,
    ) -> Result<AnnualCharges, Faults> {
        let statement = statements.find(self.statement.as_ref(), today)?;
        let rates = &statement.figures;
        let (assets, advance) = self.check(rates)?;
        let position = |asset: ConnectionAsset| Position {
            original: InService::new(asset.gav, asset.life(rates), self.commissioned_on),
            replacement: None,
            asset,
        };
        let mut site: Vec<_> = assets.into_iter().map(position).collect();
        let gav = opening_nav(&mut site);
        contribute(&mut site, advance, gav);

        let mut years = Vec::new();
        for (age, year) in (0..self.years as u16).zip(charging_year(self.commissioned_on)..) {
            let index = if age == 0 { None } else { Some(self.index(year, rpi)?) };
            let contribution = self.enter_year(&mut site, year, index)?;
            let assets: Vec<_> = site
                .iter()
                .map(|p| AssetYear {
                    description: p.asset.description.clone(),
                    figures: p.figures(rates),
                })
                .collect();
            let figures =
                assets.iter().fold(YearFigures::default(), |sum, asset| sum + asset.figures);
            let idle = if age == 0 { (self.commissioned_on.month() + 8) % 12 } else { 0 };
            let months = (0..idle)
                .map(|_| Money::ZERO)
                .chain(instalments(figures.total, 12 - idle))
                .collect();
            let (year, vat) =
                (format!("{year}/{:02}", (year + 1) % 100), rates.vat_percent.of(figures.total));
            years.push(ChargingYear { year, age, figures, vat, contribution, months, assets });
        }
        Ok(AnnualCharges {
            statement: statement.cite(),
            contribution: advance,
            years,
            rules: self.rules(rates),
        })
    }

    /// Indexes the site, and gives the contribution that takes effect.
    fn enter_year(
        &self,
        site: &mut [Position],
        year: i16,
        index: Option<Decimal>,
    ) -> Result<Money, Faults> {
        site.iter_mut().for_each(|position| position.enter_year(year, index));
        let Some((at, later)) = self
            .later_contributions
            .iter()
            .enumerate()
            .find(|(_, later)| later.charging_year == year)
        else {
            return Ok(Money::ZERO);
        };
        let nav = opening_nav(site);
        // The least is a tenth of the NAV on 31 March, before this year's indexation.
        let (amount, least) = (
            later.amount.unwrap_or(nav),
            Money(nav.0 / index.unwrap_or(Decimal::ONE) * dec!(0.1)).rounded(),
        );
        if !(amount.is_positive() && (least..=nav).contains(&amount)) {
            let detail = format_args!(
                "must be from {least}, a tenth of the NAV on 31 March, to {nav}, the NAV that is left (3.6)"
            );
            return Err(Faults::one(format_args!("/later_contributions/{at}/amount"), detail));
        }
        contribute(site, amount, nav);
        Ok(amount)
    }

    fn rules(&self, rates: &TransmissionStatement) -> Vec<Rule> {
        let indexation = match (self.actual_rpi, self.rpi_percent) {
            (true, _) => "GAV is revalued each April by actual RPI, May to October over the year before. That choice of months is unconfirmed.".into(),
            (false, Some(percent)) => format!("GAV is revalued each April by {percent}%."),
            (false, None) => "GAV is not indexed, as no RPI was given.".into(),
        };
        let mut rules = vec![
            Rule::shet("5.2", indexation),
            Rule::shet(
                "5.4",
                "NAV is the GAV as depreciated to the middle of the year, and nil once the asset's life has ended.",
            ),
            Rule::shet(
                "3.10",
                format!(
                    "Depreciation is the GAV spread evenly over the asset's life. The return is {} of NAV.",
                    rates.return_percent
                ),
            ),
            Rule::shet("4.3.1", format!("Maintenance is {} of GAV.", rates.maintenance_percent)),
            Rule::shet(
                "4.3.2",
                format!("The running cost is {} of GAV.", rates.running_cost_percent),
            ),
            Rule::shet(
                "3.9",
                "A part first year is charged by its days. A capital contribution reduces depreciation and return in proportion.",
            ),
        ];
        if self.assets.iter().flatten().any(|asset| asset.early_replacement.is_some()) {
            rules.push(Rule::shet("18.1", "An asset that is replaced early is charged as before to the end of its life. Its replacement is then charged at its own age."));
        }
        rules
    }
}
