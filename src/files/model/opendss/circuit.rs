//! The elements that a script has made so far, and the model that they come to.

use indexmap::IndexMap;

use super::classes::{Class, Thing};
use super::line::Line;
use super::nodes::Nodes;
use super::settings::Settings;
use super::words::{Value, Word, lookup};
use super::{Place, Reading};
use crate::files::model::draft::{Draft, check_name};
use crate::files::model::{MOST_FAULTS, quoted};
use crate::values::{Fault, Faults};

pub struct Element {
    pub class: Class,
    pub name: String,
    pub is_enabled: bool,
    /// For each terminal, as are the buses.
    pub is_open: [bool; 2],
    pub buses: [Nodes; 2],
    thing: Thing,
    at: Place,
}

#[derive(Default)]
pub struct Circuit {
    pub settings: Settings,
    /// By class, and name in lower case. They are boxed because a map is copied as it grows.
    pub elements: IndexMap<(&'static str, String), Box<Element>>,
}

impl Element {
    fn title(&self) -> String {
        format!("{}.{}", self.class.name, self.name)
    }

    fn is_code(&self) -> bool {
        matches!(self.thing, Thing::LineCode(_) | Thing::TransformerCode(_))
    }
}

impl Circuit {
    pub fn find(&self, class: &'static str, name: &str) -> Reading<usize> {
        let found = self.elements.get_index_of(&(class, name.to_lowercase()));
        found.ok_or_else(|| format!("no {class} {} has been defined", quoted(name)))
    }

    /// A code that is defined again is only edited.
    pub fn add(&mut self, class: Class, name: &str, at: &Place) -> Reading<usize> {
        check_name(name).map_err(|problem| format!("a {} {problem}", class.name))?;
        if let Ok(index) = self.find(class.name, name) {
            let first = &self.elements[index];
            let twice = format!("{} is defined already, at {}", first.title(), first.at);
            return if first.is_code() { Ok(index) } else { Err(twice) };
        }
        let element = Element {
            class,
            name: name.into(),
            is_enabled: true,
            is_open: [false; 2],
            buses: Default::default(),
            thing: (class.new)(self.settings.base_hertz),
            at: at.clone(),
        };
        Ok(self.elements.insert_full((class.name, name.to_lowercase()), Box::new(element)).0)
    }

    pub fn edit(&mut self, index: usize, words: &[Word<'_>]) -> Reading {
        let properties = self.elements[index].class.properties;
        let is_modelled = !matches!(self.elements[index].thing, Thing::NotModelled);
        let mut next = 0;
        for &Word { name, value } in words {
            let found = match name {
                Some(name) => lookup(properties, name),
                None => properties.split(' ').enumerate().nth(next).filter(|_| is_modelled),
            };
            let outcome = match found {
                Some((at, property)) => {
                    next = at + 1;
                    self.set(index, property, value)
                }
                None if is_modelled => Err("is not one of its properties".into()),
                None => Ok(()),
            };
            outcome.map_err(|problem| {
                let name = name.or(found.map(|(_, property)| property)).unwrap_or_default();
                let (title, given) =
                    (self.elements[index].title(), quoted(&format!("{name}={}", value.0)));
                format!("in {title}, {given} {problem}")
            })?;
        }
        match &mut self.elements[index].thing {
            Thing::Source(source) => source.settle(),
            Thing::Plant(plant) => plant.settle(),
            _ => {}
        }
        Ok(())
    }

    fn set(&mut self, index: usize, property: &str, value: Value<'_>) -> Reading {
        let class = match property {
            "linecode" => "LineCode",
            "xfmrcode" => "XfmrCode",
            "like" => self.elements[index].class.name,
            _ => return self.elements[index].set(property, value),
        };
        let other = self.find(class, value.0).map_err(|_| format!("is an unknown {class}"))?;
        let (name, other) = (self.elements[other].name.clone(), self.elements[other].thing.clone());
        match (&mut self.elements[index].thing, other) {
            (Thing::Line(line), Thing::LineCode(code)) => line.take_code(&name, &code),
            (Thing::Line(line), Thing::Line(other)) => *line = other.copy(),
            (Thing::Transformer(own), Thing::TransformerCode(code)) => own.take_code(&code),
            (thing, other) => *thing = other,
        }
        Ok(())
    }

    pub fn draft(&self) -> Result<Draft, Faults> {
        let (mut draft, mut faults) = (Draft::default(), Faults::default());
        draft.hertz = self.settings.hertz;
        let in_use = || self.elements.values().filter(|element| element.is_enabled);
        for element in in_use() {
            if let Err(problem) = element.add_to(&mut draft, &self.settings) {
                faults.extend(element.at.fault(format_args!("{} {problem}", element.title())));
            }
            if faults.len() == MOST_FAULTS {
                break;
            }
            draft.check_size()?;
        }
        let named = |pick: fn(&Line, f64) -> bool| {
            in_use().filter_map(move |one| match &one.thing {
                Thing::Line(line) if pick(line, self.settings.hertz) => Some(&*one.name),
                _ => None,
            })
        };
        draft.warn(
            "Lines have no unit of length, so km is assumed. Their impedance is as given.",
            named(|line, _| !line.is_switch && line.length_unit().is_none()),
        );
        draft.warn(
            &format!(
                "Lines are given at another frequency, and are scaled to the circuit's {} Hz, as \
                 OpenDSS does. For 50 Hz, put `Set DefaultBaseFrequency=50` first.",
                self.settings.hertz
            ),
            named(|line, hertz| line.conductors.hertz != hertz),
        );
        draft.warn(
            "Options are passed over. The model is one snapshot, with no load shape.",
            self.settings.passed_over.iter().map(String::as_str),
        );
        faults.finish().map(|()| draft)
    }
}

impl Element {
    fn set(&mut self, property: &str, value: Value<'_>) -> Reading {
        match (property, &mut self.thing) {
            ("enabled", _) => self.is_enabled = value.is_yes()?,
            ("bus1", _) => self.buses[0] = Nodes::read(value)?,
            ("bus2", _) => self.buses[1] = Nodes::read(value)?,
            (_, Thing::Source(source)) => source.set(property, value)?,
            (_, Thing::LineCode(code)) => code.set(property, value)?,
            (_, Thing::Line(line)) => line.set(property, value)?,
            (_, Thing::Reactor(reactor)) => reactor.set(property, value)?,
            (_, Thing::Transformer(plate) | Thing::TransformerCode(plate)) => {
                plate.set(property, value, &mut self.buses)?;
            }
            (_, Thing::Plant(plant)) => plant.set(property, value)?,
            (_, Thing::NotModelled) => {}
        }
        Ok(())
    }

    fn add_to(&self, draft: &mut Draft, settings: &Settings) -> Reading {
        let origin =
            Fault { pointer: String::new(), detail: format!("{}: {}", self.at, self.title()) };
        let (name, mut buses) = (&self.name, self.buses.clone());
        // What is open at one end is still live from the other, so that end gets a bus of its own.
        for (end, _) in buses.iter_mut().zip(self.is_open).filter(|(_, is_open)| *is_open) {
            end.bus = format!("{}_open_{name}", end.bus);
        }
        match &self.thing {
            Thing::LineCode(_) | Thing::TransformerCode(_) => {}
            Thing::Plant(_) | Thing::Source(_) if self.is_open[0] => {}
            Thing::Source(source) => {
                let source = source.source(&buses, draft)?;
                draft.add_source(source, origin)?;
            }
            Thing::Line(line) => {
                let cable = line.cable(name, &buses, draft)?;
                draft.add_cable(cable, origin);
            }
            Thing::Reactor(_) if buses[1].bus.is_empty() => {
                return Err("goes to earth, which is not modelled".into());
            }
            Thing::Reactor(reactor) => {
                let cable = reactor.line().cable(name, &buses, draft)?;
                draft.add_cable(cable, origin);
            }
            Thing::Transformer(plate) => {
                let transformer = plate.transformer(name, &buses, draft)?;
                draft.add_transformer(transformer, origin);
            }
            Thing::Plant(plant) => {
                let load = plant.load_at(name, &buses[0], settings, draft)?;
                draft.add_load(load, origin);
            }
            Thing::NotModelled => return Err("is not modelled: remove it, or disable it".into()),
        }
        Ok(())
    }
}
