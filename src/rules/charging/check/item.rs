//! Faults in an item of work.

use std::collections::BTreeMap;
use std::fmt::Arguments;

use super::design::TRANSMISSION_IN_SCOTLAND;
use super::section::required;
use super::{CheckedItem, only_for};
use crate::rules::calendar::Region;
use crate::rules::charging::apportionment::NewCapacity;
use crate::rules::charging::flexible::{Component, FlexibleType};
use crate::rules::charging::reinforcement::Placed;
use crate::rules::charging::scheme::{Party, on};
use crate::rules::charging::{Item, Job, Section, Work};
use crate::values::{Faults, Level, Voltage};

/// What the items of one scheme are checked against.
pub(super) struct Context<'a, 'j> {
    pub job: &'j Job<'a>,
    pub requested_by: Option<Party>,
    /// Each section by id, with its capacity unless the section is at fault.
    pub sections: BTreeMap<&'a str, (&'a Section, Option<NewCapacity>)>,
}

impl<'a> Context<'a, '_> {
    pub fn check(
        &self,
        faults: &mut Faults,
        at: Arguments<'_>,
        item: &'a Item,
    ) -> Option<CheckedItem<'a>> {
        faults.amount(format_args!("{at}/cost"), item.cost);
        self.refuse_stray_fields(faults, at, item);
        match item.work {
            Work::Reinforcement => {
                self.reinforcement(faults, at, item).map(CheckedItem::Reinforcement)
            }
            Work::SystemManagement => self.system_management(faults, at, item),
            _ => Some(CheckedItem::Other(item)),
        }
    }

    fn refuse_stray_fields(&self, faults: &mut Faults, at: Arguments<'_>, item: &Item) {
        let mut only = |applies, what, fields: &[_]| only_for(faults, at, applies, what, fields);
        only(
            item.work == Work::Reinforcement,
            "reinforcement",
            &[
                ("section", item.section.is_some()),
                ("level", item.level.is_some()),
                ("within_development", on(item.within_development)),
                ("for_requested_phases_or_voltage", on(item.for_requested_phases_or_voltage)),
            ],
        );
        only(item.work == Work::Extension, "an Extension Asset", &[("part", item.part.is_some())]);
        let switchgear = [("low_side_switchgear", on(item.low_side_switchgear))];
        only(
            item.level.is_some_and(Level::is_substation),
            "reinforcement of a substation",
            &switchgear,
        );
        let feeder = [("feeds_132kv_hv_substation", on(item.feeds_132kv_hv_substation))];
        only(
            item.level == Some(Level::Kv132Network),
            "reinforcement of the `132kv_network`",
            &feeder,
        );
        only(
            item.work == Work::SystemManagement,
            "system management",
            &[("component", item.component.is_some())],
        );
        only(
            item.work == Work::Disconnection,
            "a disconnection",
            &[("caused_by_supplier", on(item.caused_by_supplier))],
        );
        only(item.work == Work::Reinforcement, "reinforcement", &[("remedy", on(item.remedy))]);
        let separate = [("charged_separately", on(item.charged_separately))];
        only(
            matches!(item.work, Work::LandRights | Work::Transmission),
            "land rights and transmission",
            &separate,
        );
        let unneeded = [("needed_for_connection", item.needed_for_connection == Some(false))];
        only(
            self.requested_by == Some(Party::Operator),
            "an operator's Enhanced Scheme (1.6)",
            &unneeded,
        );
    }

    fn reinforcement(
        &self,
        faults: &mut Faults,
        at: Arguments<'_>,
        item: &'a Item,
    ) -> Option<Placed<'a>> {
        let (at_level, at_section) = (format_args!("{at}/level"), format_args!("{at}/section"));
        let level = required(faults, at_level, item.level).filter(|level| {
            let is_transmission =
                self.job.region == Region::Scotland && level.higher() == Voltage::Kv132;
            faults.require(!is_transmission, at_level, TRANSMISSION_IN_SCOTLAND)
        });
        let id = required(faults, at_section, item.section.as_deref())?;
        let found = self.sections.get(id);
        faults.require(
            found.is_some(),
            at_section,
            format_args!("names `{id}`, which is not a section of this scheme"),
        );
        let (&(section, capacity), level) = (found?, level?);

        let poc = self.job.design.voltage_for_rule();
        // Work downstream of the POC counts as at the POC's level (Example 2B).
        let steps = level.steps_above(poc, item).or(on(section.downstream_of_poc).then_some(0));
        let detail = format_args!(
            "is not applicable to a POC at {} (1.32), unless its section is `downstream_of_poc`",
            poc.label()
        );
        faults.require(steps.is_some(), at_level, detail);
        Some(Placed {
            item,
            section,
            capacity: capacity?,
            level,
            steps_above_poc: steps?,
            requested_by: self.requested_by,
        })
    }

    fn system_management(
        &self,
        faults: &mut Faults,
        at: Arguments<'_>,
        item: &'a Item,
    ) -> Option<CheckedItem<'a>> {
        let flexible = self.job.design.flexible;
        let detail = format_args!("is required, because {at} is system management (1.32A)");
        faults.require(flexible.is_some(), "/design/flexible", detail);
        let at = format_args!("{at}/component");
        let (component, flexible) = (required(faults, at, item.component)?, flexible?);
        let applicable =
            component != Component::CentralUnit || flexible.scheme == FlexibleType::WideArea;
        faults.require(applicable, at, "cannot be a central unit in a Dedicated Scheme (1.32B)");
        Some(CheckedItem::SystemManagement(item, flexible, component))
    }
}
