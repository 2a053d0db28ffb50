//! Small generation, car chargers and heat pumps, which need no offer.
//!
//! The limits are those of the Energy Networks Association's G98 (as reported; SHEPD 2.35), the fast
//! track in the second edition of its Engineering Recommendation G99, and its form for chargers and
//! heat pumps.

use jiff::Timestamp;
use jiff::civil::Date;
use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{MOST_RECORDS, Records};
use crate::rules::calendar;
use crate::rules::charging::{SMALL_GENERATION_AMPS, service_kva};
use crate::rules::premises::Premises;
use crate::rules::quote::{Applicant, ERASED, erase_person};
use crate::rules::reference::Reference;
use crate::values::{Code, Direction, Faults, Kva, NotificationId, Number, Prose, Step, ensure};

/// The fast track's limits on each unit and on the export, and on all the units together.
const FAST_TRACK_AMPS: Decimal = dec!(32);
const FAST_TRACK_TOTAL_AMPS: Decimal = dec!(60);
const FAST_TRACK_WORKING_DAYS: u16 = 10;
const NOTIFIED_DEMAND_AMPS: Decimal = dec!(60);
/// After the day of commissioning, which is the first of 28.
const DAYS_TO_NOTIFY: u16 = 27;
const MOST_UNITS: usize = 20;

/// Equipment at premises that have a service already. Currents are for each phase.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NotificationRequest {
    pub applicant: Applicant,
    pub premises: Premises,
    /// Of the existing service.
    pub phases: u32,
    pub fuse_amps: Number,
    /// The service is looped, damaged, or in doubt.
    #[serde(default)]
    pub service_in_doubt: bool,
    /// The new generators and batteries, at most 20. Those notified before are counted already.
    #[serde(default)]
    pub generation: Vec<GeneratingUnit>,
    /// What an export limiting scheme holds the whole premises to.
    pub export_limit_amps: Option<Number>,
    #[serde(default)]
    pub chargers: u32,
    #[serde(default)]
    pub heat_pumps: u32,
    /// Whether each new charger and heat pump is a device that the Energy Networks Association lets
    /// an installer connect first and notify afterwards. For a heat pump, its database says so.
    /// If this is left out, only the premises' first device is taken to be one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub devices_may_be_notified: Option<bool>,
    /// Of the whole premises, with the new equipment. Required with a charger or a heat pump.
    pub maximum_demand_amps: Option<Number>,
    /// Left out for equipment that is not yet in use.
    pub commissioned_on: Option<Date>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct GeneratingUnit {
    pub amps: Number,
    pub type_tested: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Notification {
    pub id: NotificationId,
    pub organisation: Code,
    pub received_at: Timestamp,
    pub status: NotificationStatus,
    /// Why it has that status.
    pub reason: Prose,
    /// The last day for ops to answer, on the fast track.
    pub due_on: Option<Date>,
    /// It came after its 28 days, or needed leave and was commissioned without it.
    pub late: bool,
    pub decided_at: Option<Timestamp>,
    pub request: NotificationRequest,
    /// The applicant's details have been erased. Left out unless they have.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    erased: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum NotificationStatus {
    /// Nothing more is needed.
    Recorded,
    /// Waits for ops, on G99's fast track.
    FastTrack,
    Approved,
    Refused,
    /// Ask for a quote instead.
    ApplicationNeeded,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Decision {
    /// A refusal also takes back a notification that was recorded or approved.
    pub approved: bool,
    pub reason: Prose,
}

use NotificationStatus::*;

impl NotificationRequest {
    pub fn check(&self) -> Result<(), Faults> {
        let mut faults = Faults::default();
        faults.email("/applicant/email", &self.applicant.email);
        faults.count("/phases", self.phases, 1..=3);
        faults.count("/chargers", self.chargers, 0..=100);
        faults.count("/heat_pumps", self.heat_pumps, 0..=100);
        faults.between("/fuse_amps", self.fuse_amps.0, dec!(1), dec!(10_000));
        for (at, amps) in [
            ("/export_limit_amps", self.export_limit_amps),
            ("/maximum_demand_amps", self.maximum_demand_amps),
        ] {
            faults.between(at, amps.unwrap_or_default().0, Decimal::ZERO, dec!(10_000));
        }
        faults.at_most("/generation", &self.generation, MOST_UNITS);
        for (index, unit) in self.generation.iter().enumerate().take(MOST_UNITS) {
            faults.between(
                format_args!("/generation/{index}/amps"),
                unit.amps.0,
                dec!(0.01),
                dec!(10_000),
            );
        }
        self.commissioned_on.map(|day| faults.date("/commissioned_on", day));
        faults.require(
            self.adds_demand() || !self.generation.is_empty(),
            "/generation",
            "is required, unless there is a charger or a heat pump",
        );
        faults.require(
            !self.adds_demand() || self.maximum_demand_amps.is_some(),
            "/maximum_demand_amps",
            "is required with a charger or a heat pump",
        );
        faults.finish()
    }

    fn devices(&self) -> u32 {
        self.chargers.saturating_add(self.heat_pumps)
    }

    fn adds_demand(&self) -> bool {
        self.devices() > 0
    }

    /// Everyone's earlier notifications count, since they can only make the route slower.
    fn route(&self, records: &Records) -> (NotificationStatus, &'static str) {
        let earlier = records
            .notifications
            .iter()
            .filter(|other| matches!(other.status, Recorded | FastTrack | Approved));
        let earlier_devices: u32 = earlier.clone().map(|other| other.request.devices()).sum();
        let may_be_notified =
            self.devices_may_be_notified.unwrap_or(earlier_devices + self.devices() == 1);
        let units = Vec::from_iter(
            earlier.flat_map(|other| &other.request.generation).chain(&self.generation),
        );
        let agreed = records.agreed_export().0 / service_kva(self.phases, Decimal::ONE).0;
        let total = units.iter().map(|unit| unit.amps.0).sum::<Decimal>() + agreed;
        let export = self.export_limit_amps.map_or(total, |limit| limit.0.min(total));
        let is_tested = units.iter().all(|unit| unit.type_tested);
        let is_modest = units.iter().all(|unit| unit.amps.0 <= FAST_TRACK_AMPS)
            && total <= FAST_TRACK_TOTAL_AMPS;
        let most_demand = Some(Number(NOTIFIED_DEMAND_AMPS).min(self.fuse_amps));
        if self.adds_demand() && (self.service_in_doubt || self.maximum_demand_amps > most_demand) {
            (
                ApplicationNeeded,
                "A charger or heat pump must be applied for if the demand is above 60 A or the fuse, or the service is in doubt.",
            )
        } else if self.adds_demand() && !may_be_notified {
            (
                ApplicationNeeded,
                "Chargers and heat pumps must be applied for, unless you confirm that each is a device that may be connected first and notified afterwards.",
            )
        } else if records.notifications.len() >= MOST_RECORDS {
            (ApplicationNeeded, "These premises have too many notifications to take another.")
        } else if self.generation.is_empty() || (is_tested && total <= SMALL_GENERATION_AMPS) {
            (Recorded, "This needs only a notification, and there is nothing to pay.")
        } else if is_tested && is_modest && export <= FAST_TRACK_AMPS.min(self.fuse_amps.0) {
            (
                FastTrack,
                "The premises' generation is above 16 A a phase. Wait for our answer before you connect it.",
            )
        } else {
            (
                ApplicationNeeded,
                "Generation must be applied for unless it is type tested, in units of up to 32 A, with at most 60 A in all and 32 A of export.",
            )
        }
    }
}

impl Notification {
    pub fn new(
        request: NotificationRequest,
        organisation: Code,
        records: &Records,
        reference: &Reference,
        now: Timestamp,
    ) -> Result<Self, Faults> {
        let (today, (status, reason)) = (calendar::date_of(now), request.route(records));
        let (days, region) =
            (&reference.calendar, reference.statements.current(today)?.figures.region);
        let is_late = |day| {
            if status == Recorded {
                today > calendar::days_after(day, DAYS_TO_NOTIFY)
            } else {
                day <= today
            }
        };
        Ok(Self {
            id: NotificationId::generate(),
            organisation,
            received_at: now,
            status,
            reason: Prose::own(reason),
            due_on: (status == FastTrack).then(|| {
                days.working_days_after(
                    region,
                    days.day_received(region, now),
                    FAST_TRACK_WORKING_DAYS,
                )
            }),
            late: request.commissioned_on.is_some_and(is_late),
            decided_at: None,
            request,
            erased: false,
        })
    }

    pub fn decide(&mut self, decision: &Decision, now: Timestamp) -> Step {
        ensure(
            self.status != ApplicationNeeded,
            "This equipment needs an application, which is answered with a quote.",
        )?;
        self.status = if decision.approved { Approved } else { Refused };
        (self.reason, self.decided_at) = (decision.reason.clone(), Some(now));
        Ok(())
    }

    /// What it lets the premises export.
    pub(super) fn export(&self) -> Kva {
        let request = &self.request;
        let rated: Number = request
            .generation
            .iter()
            .filter(|_| matches!(self.status, Recorded | Approved))
            .map(|unit| unit.amps)
            .sum();
        service_kva(
            request.phases,
            request.export_limit_amps.map_or(rated, |limit| limit.min(rated)).0,
        )
    }

    pub fn is_erased(&self) -> bool {
        self.erased || self.request.applicant.was_erased_by_earlier_release()
    }

    pub fn erase(&mut self) {
        self.erased = true;
        erase_person(&mut self.request.applicant, &mut self.request.premises);
        if self.decided_at.is_some() {
            self.reason = Prose::own(ERASED);
        }
    }
}

impl Records {
    fn agreed_export(&self) -> Kva {
        let offered = self
            .quotes
            .iter()
            .filter(|quote| quote.status().holds_capacity())
            .map(|quote| quote.connection().capacity(Direction::Export));
        self.registered
            .iter()
            .filter_map(|known| known.export_kva)
            .chain(offered)
            .max()
            .unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;
    use crate::rules::statement::Statements;
    use crate::testing::desk::{home, monday};
    use crate::testing::{parse, with};

    fn notify(records: &mut Records, changes: Value) -> Notification {
        let mut house = home(json!({}));
        let request = json!({"applicant": house["applicant"].take(), "premises": house["premises"].take(), "phases": 1, "fuse_amps": 80});
        let request: NotificationRequest = parse(&with(request, changes));
        request.check().unwrap();
        let reference = Reference { statements: Statements::shipped(), ..Reference::default() };
        let notification =
            Notification::new(request, Code::own("portal"), records, &reference, monday()).unwrap();
        records.notifications.push(notification.clone());
        notification
    }

    fn units(amps: &[u32]) -> Value {
        json!({"generation": Vec::from_iter(amps.iter().map(|amps| json!({"amps": amps, "type_tested": true})))})
    }

    #[test]
    fn each_limit_picks_its_route() {
        for (request, status) in [
            (units(&[16]), Recorded),
            (units(&[17]), FastTrack),
            (units(&[33]), ApplicationNeeded),
            (units(&[30, 30]), ApplicationNeeded),
            (with(units(&[30, 30]), json!({"export_limit_amps": 32})), FastTrack),
            (with(units(&[30, 31]), json!({"export_limit_amps": 16})), ApplicationNeeded),
            (with(units(&[16, 16]), json!({"export_limit_amps": 16})), FastTrack),
            (json!({"generation": [{"amps": 10, "type_tested": false}]}), ApplicationNeeded),
            (json!({"chargers": 1, "maximum_demand_amps": 60}), Recorded),
            (json!({"heat_pumps": 1, "maximum_demand_amps": 61}), ApplicationNeeded),
            (json!({"chargers": 1, "maximum_demand_amps": 50, "fuse_amps": 40}), ApplicationNeeded),
            (
                json!({"chargers": 1, "maximum_demand_amps": 50, "service_in_doubt": true}),
                ApplicationNeeded,
            ),
        ] {
            assert_eq!(
                notify(&mut Records::default(), request.clone()).status,
                status,
                "{request}"
            );
        }
    }

    #[test]
    fn generation_cannot_be_notified_a_piece_at_a_time() {
        let mut records = Records::default();
        let all = [(); 3].map(|()| notify(&mut records, units(&[16])));
        assert_eq!(all.each_ref().map(|one| one.status), [Recorded, FastTrack, ApplicationNeeded]);
        assert_eq!(all[1].due_on, Some(jiff::civil::date(2026, 3, 16)));
    }

    #[test]
    fn devices_are_recorded_only_if_each_may_be_notified() {
        let mut records = Records::default();
        for (chargers, heat_pumps, answer, status) in [
            (0, 3, None, ApplicationNeeded),
            (4, 0, None, ApplicationNeeded),
            (1, 1, None, ApplicationNeeded),
            (0, 1, Some(false), ApplicationNeeded),
            (1, 0, None, Recorded),
            // The premises now have a device, so the next needs an answer.
            (0, 1, None, ApplicationNeeded),
            (1, 1, Some(true), Recorded),
        ] {
            let request = json!({"chargers": chargers, "heat_pumps": heat_pumps, "devices_may_be_notified": answer, "maximum_demand_amps": 60});
            assert_eq!(notify(&mut records, request.clone()).status, status, "{request}");
        }
    }

    #[test]
    fn the_28_days_count_the_day_of_commissioning() {
        let late = |day| {
            notify(&mut Records::default(), with(units(&[16]), json!({"commissioned_on": day})))
                .late
        };
        assert_eq!(["2026-02-03", "2026-02-02"].map(late), [false, true]);
    }
}
