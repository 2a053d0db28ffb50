//! Instructions to curtail (section 3; Annex 2, clauses 12.16 and 12.17).

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::CurtailedConnection;
use crate::rules::calendar;
use crate::values::{Direction, Faults, InstructionId, Kva, QuoteId};

/// The most that one connection may have on record.
pub const MOST_INSTRUCTIONS: usize = 100_000;

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct InstructionRequest {
    /// May be left out if the connection is curtailable in one direction only.
    pub direction: Option<Direction>,
    pub start: Timestamp,
    pub end: Timestamp,
    /// The Curtailment Instruction Value: how much capacity is taken away.
    pub kva: Kva,
    /// Default: `distribution_constraint`.
    pub cause: Option<Cause>,
}

/// Only a distribution constraint counts as Curtailment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Cause {
    #[default]
    DistributionConstraint,
    Interruption,
    TransmissionConstraint,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Instruction {
    pub id: InstructionId,
    pub quote_id: QuoteId,
    pub direction: Direction,
    pub start: Timestamp,
    pub end: Timestamp,
    pub kva: Kva,
    pub cause: Cause,
}

impl CurtailedConnection {
    /// Checks new instructions against the terms, those on record, and each other.
    pub fn admit(
        &self,
        quote_id: QuoteId,
        known: &[Instruction],
        requests: &[(String, InstructionRequest)],
    ) -> Result<Vec<Instruction>, Faults> {
        let mut faults = Faults::default();
        faults.require(
            known.len() + requests.len() <= MOST_INSTRUCTIONS,
            "",
            "A connection can have at most 100,000 instructions.",
        );
        let mut admitted = Vec::new();
        for (at, request) in requests {
            match self.admit_one(quote_id, *request) {
                Ok(instruction) => admitted.push((Some(at), instruction)),
                Err(own) => faults.extend(own.under(at)),
            }
        }
        let mut all: Vec<_> = known
            .iter()
            .map(|&instruction| (None, instruction))
            .chain(admitted.iter().copied())
            .collect();
        all.sort_by_key(|(_, instruction)| (instruction.direction, instruction.start));
        let mut latest: Option<(Option<&String>, Instruction)> = None;
        for (at, instruction) in all {
            let running = latest.filter(|(_, earlier)| {
                earlier.direction == instruction.direction && earlier.end > instruction.start
            });
            let clash = running.and_then(|(earlier_at, earlier)| {
                at.map(|at| (at, earlier)).or(earlier_at.map(|at| (at, instruction)))
            });
            if let Some((at, other)) = clash {
                faults.add(
                    format_args!("{at}/start"),
                    format_args!("overlaps the instruction from {} to {}", other.start, other.end),
                );
            }
            latest = running
                .filter(|(_, earlier)| earlier.end >= instruction.end)
                .or(Some((at, instruction)));
        }
        faults.finish().map(|()| admitted.into_iter().map(|(_, instruction)| instruction).collect())
    }

    fn admit_one(
        &self,
        quote_id: QuoteId,
        request: InstructionRequest,
    ) -> Result<Instruction, Faults> {
        let mut sides = self
            .terms
            .sides()
            .filter(|(direction, _)| request.direction.is_none_or(|asked| asked == *direction));
        let (Some((direction, side)), None) = (sides.next(), sides.next()) else {
            return Err(Faults::one(
                "/direction",
                "must name a direction in which the connection is curtailable",
            ));
        };
        let InstructionRequest { start, end, kva, .. } = request;
        let mut faults = Faults::default();
        let most = side.curtailable_kva;
        faults.require(
            kva.is_positive() && kva <= most,
            "/kva",
            format_args!("must be above 0, and at most the curtailable capacity of {most}"),
        );
        let from = self.energised_on.map_or(Timestamp::MAX, calendar::start_of);
        faults.require(start >= from, "/start", "must not be before the day of energisation");
        faults.require(
            start.subsec_nanosecond() == 0 && end.subsec_nanosecond() == 0,
            "/start",
            "and `end` must be in whole seconds",
        );
        faults.require(
            end > start && end.duration_since(start).as_hours() <= 366 * 24,
            "/end",
            "must be after `start`, by at most a year",
        );
        faults.date("/end", calendar::date_of(end));
        if let Some(last_day) = self.terms.end_date {
            faults.require(
                end <= calendar::close_of(last_day),
                "/end",
                format_args!("must not be after the Curtailment End Date, {last_day}"),
            );
        }
        faults.finish()?;
        Ok(Instruction {
            id: InstructionId::generate(),
            quote_id,
            direction,
            start,
            end,
            kva,
            cause: request.cause.unwrap_or_default(),
        })
    }
}
