//! Enhanced Schemes: the operator's (1.4 to 1.6) and the customer's (1.11, 1.12, 1.18).

use super::additions::operation_and_maintenance;
use super::charge::total;
use super::check::CheckedScheme;
use super::scheme::Party;
use super::{Breakdown, ChargeLine, Job, LineKind, Rule};
use crate::values::Money;

/// The scheme that is charged, and the other one.
pub(super) fn choose(
    minimum: Breakdown,
    enhanced: Option<(Option<Party>, Breakdown)>,
) -> (Breakdown, Option<Breakdown>) {
    let Some((requested_by, enhanced)) = enhanced else { return (minimum, None) };
    if requested_by == Some(Party::Customer) || enhanced.all_works.net < minimum.all_works.net {
        (enhanced, Some(minimum))
    } else {
        (minimum, Some(enhanced))
    }
}

/// The Minimum Scheme's lines, then the extra cost, then O&M on the extra cost.
pub(super) fn at_customers_request(
    job: &Job<'_>,
    mut lines: Vec<ChargeLine>,
    minimum: &CheckedScheme<'_>,
    enhanced: &CheckedScheme<'_>,
) -> Vec<ChargeLine> {
    let extra = enhanced.cost(|_| true) - minimum.cost(|_| true);
    let paid = |contestable| total(lines.iter().filter(|line| line.contestable == contestable));
    // One kind of work may cost less than in the Minimum Scheme, but never less than nothing.
    let contestable_extra = (enhanced.cost(|i| i.contestable) - minimum.cost(|i| i.contestable))
        .clamp(Money::ZERO - paid(true), extra + paid(false));

    for (contestable, amount, description) in [
        (true, contestable_extra, "Your enhancement: contestable work"),
        (false, extra - contestable_extra, "Your enhancement: non-contestable work"),
    ] {
        if amount != Money::ZERO {
            let reason = format!(
                "You pay in full the {extra} by which the scheme that you asked for costs more than \
                 the Minimum Scheme (Exception 2)."
            );
            let rule = Rule::schedule_22("1.11", reason);
            let line = ChargeLine::addition(LineKind::Enhancement, description, amount, rule);
            lines.push(ChargeLine { contestable, ..line });
        }
    }
    let rule = |reason| Rule::schedule_22("1.12", reason);
    lines.extend(operation_and_maintenance(
        job,
        extra,
        "the extra assets that you asked for",
        rule,
    ));
    lines
}
