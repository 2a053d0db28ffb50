//! Finds every fault in a job, and hands the rules a form that can hold none.

mod connection;
mod design;
mod item;
mod section;

use std::collections::BTreeMap;

pub use connection::{MOST_HISTORY, check_connection};

use super::flexible::{Component, Flexible};
use super::reinforcement::{self, Placed};
use super::scheme::Party;
use super::{Item, Job, Scheme};
use crate::values::{Faults, Money};

const MOST_ITEMS: usize = 2000;
const MINIMUM: &str = "/design/minimum_scheme";
const ENHANCED: &str = "/design/enhanced_scheme";

pub(super) struct Checked<'a> {
    pub minimum: CheckedScheme<'a>,
    pub enhanced: Option<CheckedScheme<'a>>,
}

pub(super) struct CheckedScheme<'a> {
    pub requested_by: Option<Party>,
    pub items: Vec<CheckedItem<'a>>,
}

pub(super) enum CheckedItem<'a> {
    Reinforcement(Placed<'a>),
    SystemManagement(&'a Item, Flexible, Component),
    Other(&'a Item),
}

impl<'a> CheckedItem<'a> {
    pub fn item(&self) -> &'a Item {
        match *self {
            Self::Reinforcement(Placed { item, .. })
            | Self::SystemManagement(item, ..)
            | Self::Other(item) => item,
        }
    }
}

impl CheckedScheme<'_> {
    pub fn cost(&self, wanted: impl Fn(&Item) -> bool) -> Money {
        self.items
            .iter()
            .map(CheckedItem::item)
            .filter(|item| wanted(item))
            .map(|item| item.cost.rounded())
            .sum()
    }
}

pub(super) fn check<'a>(job: &Job<'a>) -> Result<Checked<'a>, Faults> {
    let mut faults = check_connection(job.connection, job.direction(), job.application_date);
    let connection_is_sound = faults.is_empty();
    faults.date("/application_date", job.application_date);
    design::check(&mut faults, job);
    let design = job.design;
    let minimum = check_scheme(&mut faults, job, MINIMUM, &design.minimum_scheme);
    let enhanced =
        design.enhanced_scheme.as_ref().map(|s| check_scheme(&mut faults, job, ENHANCED, s));

    if connection_is_sound && !job.required().is_positive() {
        let mut items = enhanced.iter().chain([&minimum]).flat_map(|scheme| &scheme.items);
        let to_apportion = items.any(|item| match item {
            CheckedItem::Reinforcement(work) => {
                work.item.needed_for_connection != Some(false)
                    && reinforcement::settled(job, work).is_none()
            }
            _ => false,
        });
        faults.require(
            !to_apportion,
            format_args!("/connection/{}_kva", job.direction().name()),
            "must be above the existing capacity: with no increase, reinforcement cannot be apportioned (1.24)",
        );
    }
    faults.finish()?;

    if let Some(scheme) = enhanced.as_ref().filter(|s| s.requested_by == Some(Party::Customer))
        && scheme.cost(|_| true) < minimum.cost(|_| true)
    {
        let detail =
            "must cost at least as much as the Minimum Scheme, which is the cheapest (1.1)";
        return Err(Faults::one(format_args!("{ENHANCED}/items"), detail));
    }
    Ok(Checked { minimum, enhanced })
}

fn check_scheme<'a>(
    faults: &mut Faults,
    job: &Job<'a>,
    at: &str,
    scheme: &'a Scheme,
) -> CheckedScheme<'a> {
    let mut checked = CheckedScheme { requested_by: scheme.requested_by, items: Vec::new() };
    faults.require(
        scheme.requested_by.is_some() == (at == ENHANCED),
        format_args!("{at}/requested_by"),
        "must be given for an Enhanced Scheme, and only for one",
    );
    faults.require(
        !scheme.items.is_empty(),
        format_args!("{at}/items"),
        "must have at least one item",
    );
    if !(faults.at_most(format_args!("{at}/items"), &scheme.items, MOST_ITEMS)
        & faults.at_most(format_args!("{at}/sections"), &scheme.sections, MOST_ITEMS))
    {
        return checked;
    }

    let mut sections = BTreeMap::new();
    for (index, section) in scheme.sections.iter().enumerate() {
        let at = format_args!("{at}/sections/{index}");
        let capacity = section::check(faults, at, section, job.what_if);
        let is_new = sections.insert(&*section.id, (section, capacity)).is_none();
        faults.require(is_new, format_args!("{at}/id"), "is the id of an earlier section");
    }
    let context = item::Context { job, requested_by: scheme.requested_by, sections };
    for (index, item) in scheme.items.iter().enumerate() {
        checked.items.extend(context.check(faults, format_args!("{at}/items/{index}"), item));
    }
    checked
}

/// A field that is given must be one that will be read, or a price would change in silence.
fn only_for(
    faults: &mut Faults,
    at: std::fmt::Arguments<'_>,
    applies: bool,
    what: &str,
    fields: &[(&str, bool)],
) {
    for (field, given) in fields {
        faults.require(
            applies || !given,
            format_args!("{at}/{field}"),
            format_args!("applies only to {what}"),
        );
    }
}
