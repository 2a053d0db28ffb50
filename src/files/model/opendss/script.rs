//! Runs a script's commands.

use regex_lite::RegexBuilder;

use super::circuit::Circuit;
use super::classes::{Class, VSOURCE};
use super::coordinates::Coordinates;
use super::includes::Includes;
use super::nodes::Nodes;
use super::words::{Value, Word, lookup, words};
use super::{Place, Reading};
use crate::files::model::draft::Draft;
use crate::files::model::folder::{Folder, resolve};
use crate::files::model::{MOST_FAULTS, ModelOptions, quoted};
use crate::rules::flow::Model;
use crate::values::Faults;

/// Each line is a step. So is each name that a batch edit tries, and each value that it sets.
const MOST_STEPS: usize = 2_000_000;

/// In OpenDSS's order. Those that `obey` does not name only report, draw or tidy.
const COMMANDS: &str = "new edit more m ~ select save show solve enable disable plot reset compile \
    set dump open close redirect help quit exit ? sample clear about calcvoltagebases setkvbase \
    buildy get init export fileedit voltages currents powers seqvoltages seqcurrents seqpowers \
    losses phaselosses cktlosses totals zsc zsc10 zscrefresh ysc puvoltages buscoords makebuslist \
    interpolate summary cd visualize closedi addbusmarker uuids setloadandgenkv setbusxy \
    latlongcoords batchedit reprocessbuses clearbusmarkers relcalc cleanup totalpowers giscoords \
    clearall";

/// What a line that starts with `~` goes on editing.
#[derive(Clone, Copy)]
enum Active {
    Nothing,
    PassedOver,
    Element(usize),
}

struct Script<'a> {
    includes: Includes<'a>,
    steps: usize,
    circuit: Circuit,
    active: Active,
    coordinates: Vec<Coordinates>,
    faults: Faults,
    has_ended: bool,
}

pub fn read(
    master: &[u8],
    path: &str,
    folder: Folder<'_>,
    options: &ModelOptions,
) -> Result<Draft, Faults> {
    let placing = options.placing(None)?;
    let mut script = Script {
        includes: Includes::new(folder),
        steps: 0,
        circuit: Circuit::default(),
        active: Active::Nothing,
        coordinates: Vec::new(),
        faults: Faults::default(),
        has_ended: false,
    };
    let whole = |problem| Faults::one("", format_args!("The model cannot be read: {problem}."));
    let text = script.includes.decode(path, master).map_err(whole)?;
    let path = &resolve("", path);
    script.includes.enter(path).map_err(whole)?;
    script.run(path, &text);
    drop(text);
    std::mem::take(&mut script.faults).finish()?;
    if script.circuit.find(VSOURCE.name, "source").is_err() {
        return Err(whole(format!("{} has no `New Circuit`", quoted(path))));
    }
    let mut draft = script.circuit.draft()?;
    for name in ["Buscoords.csv", "Buscoords.txt", "Buscoords.dss"] {
        let beside = resolve(path, name);
        if script.coordinates.is_empty()
            && let Some(text) = script.includes.fetch(&beside).map_err(whole)?
        {
            script.keep_coordinates(&beside, text, false).map_err(whole)?;
            draft.warn(
                "The script names no coordinates, so they are from a file beside it.",
                [name],
            );
        }
    }
    script.coordinates.iter().try_for_each(|list| list.place(placing, &mut draft))?;
    Ok(draft)
}

impl Script<'_> {
    fn run(&mut self, path: &str, text: &str) {
        let (top, mut is_in_comment) = (Place::top_of(path), false);
        for (line, text) in (1..).zip(text.lines()) {
            is_in_comment |= text.trim_start().starts_with("/*");
            if is_in_comment {
                is_in_comment = !text.contains("*/");
                continue;
            }
            let at = top.on(line);
            if let Err(problem) = self.obey(text, &at) {
                self.faults.extend(at.fault(problem));
            }
            if self.has_ended || self.faults.len() >= MOST_FAULTS {
                break;
            }
        }
    }

    fn obey(&mut self, line: &str, at: &Place) -> Reading {
        self.step(1)?;
        if let Some(more) = line.trim_start().strip_prefix('~') {
            return self.edit(&words(more)?);
        }
        let words = words(line)?;
        let (command, rest) = match &words[..] {
            [] => return Ok(()),
            [Word { name: None, value }, rest @ ..] => (value.0, rest),
            // Such as `Load.a.kW=3`.
            [Word { name: Some(path), value }, rest @ ..] => {
                let (element, name) =
                    path.rsplit_once('.').map_or((None, *path), |(a, b)| (Some(a), b));
                element.map_or(Ok(()), |element| self.select(element))?;
                return self.edit(&[&[Word { name: Some(name), value: *value }], rest].concat());
            }
        };
        let unknown = || format!("{} is not a command that can be followed", quoted(command));
        let (_, command) = lookup(COMMANDS, command).ok_or_else(unknown)?;
        let subject = rest.first().map(|word| word.value.0);
        let subject = subject.ok_or_else(|| format!("`{command}` needs a name after it"));
        let after = rest.get(1..).unwrap_or_default();
        match command {
            "new" => self.add(subject?, at).and_then(|()| self.edit(after))?,
            "edit" => self.select(subject?).and_then(|()| self.edit(after))?,
            "more" | "m" => self.edit(rest)?,
            "select" => self.select(subject?)?,
            "batchedit" => self.edit_all(subject?, after)?,
            "enable" | "disable" => self.enable(subject?, command == "enable")?,
            "open" | "close" => self.switch(subject?, after, command == "open")?,
            "set" | "solve" => rest.iter().try_for_each(|&word| self.set(word))?,
            "cd" => self.includes.change_folder(subject?),
            "redirect" | "compile" => self.include(subject?, command == "compile")?,
            "buscoords" | "latlongcoords" => {
                let (path, text) = self.includes.require(subject?)?;
                self.keep_coordinates(&path, text, command == "latlongcoords")?;
            }
            "setbusxy" => {
                let cell = |(place, name): (usize, &str)| {
                    let named = rest
                        .iter()
                        .find(|word| word.name.is_some_and(|own| own.eq_ignore_ascii_case(name)));
                    named.or(rest.get(place)).map_or("", |word| word.value.0)
                };
                let text = [(0, "bus"), (1, "x"), (2, "y")].map(cell).join("\t");
                self.coordinates.push(Coordinates {
                    start: at.clone(),
                    text,
                    is_in_degrees: false,
                });
            }
            "clear" | "clearall" => self.clear(),
            "quit" | "exit" => self.has_ended = true,
            _ => {}
        }
        Ok(())
    }

    fn clear(&mut self) {
        self.circuit =
            Circuit { settings: self.circuit.settings.for_new_circuit(), ..Circuit::default() };
        self.coordinates.clear();
        self.active = Active::Nothing;
    }

    /// Splits `Class.name`. Nothing, if the class is passed over.
    fn classify<'t>(&mut self, title: &'t str) -> Reading<Option<(Class, &'t str)>> {
        // After a fault, the lines that go on with the command are passed over too.
        self.active = Active::PassedOver;
        let (class, name) = title.split_once('.').unwrap_or((title, ""));
        match Class::named(class) {
            Some(class) => Ok(Some((class, name))),
            None if class.eq_ignore_ascii_case("circuit") => Ok(Some((VSOURCE, "source"))),
            None if Class::is_passed_over(class) => Ok(None),
            None => Err(format!("{} is an unknown kind of element", quoted(title))),
        }
    }

    fn add(&mut self, title: &str, at: &Place) -> Reading {
        let Some((class, name)) = self.classify(title)? else { return Ok(()) };
        if self.circuit.elements.len() == Model::MOST_ELEMENTS {
            self.has_ended = true;
            return Err("the model has more than 200,000 elements".into());
        }
        let index = self.circuit.add(class, name, at)?;
        if class.name == VSOURCE.name {
            self.circuit.elements[index].buses[0] = Nodes::on("sourcebus");
        }
        self.active = Active::Element(index);
        Ok(())
    }

    fn select(&mut self, title: &str) -> Reading {
        if let Some((class, name)) = self.classify(title)? {
            self.active = Active::Element(self.circuit.find(class.name, name)?);
        }
        Ok(())
    }

    fn edit(&mut self, words: &[Word<'_>]) -> Reading {
        match self.active {
            Active::Element(index) => self.circuit.edit(index, words),
            Active::PassedOver => Ok(()),
            Active::Nothing => Err("there is no element to go on with".into()),
        }
    }

    fn edit_all(&mut self, title: &str, words: &[Word<'_>]) -> Reading {
        let Some((class, pattern)) = self.classify(title)? else { return Ok(()) };
        // Without counted repeats, a match takes at most the pattern's length for each letter.
        let regex = RegexBuilder::new(pattern).case_insensitive(true).size_limit(1 << 16).build();
        let regex = regex.ok().filter(|_| !pattern.contains('{'));
        let regex = regex
            .ok_or_else(|| format!("{} is not a plain regular expression", quoted(pattern)))?;
        let steps: usize = words.iter().map(|word| 1 + word.value.0.len() / 16).sum();
        self.step(100 + self.circuit.elements.len() / 64)?;
        for index in 0..self.circuit.elements.len() {
            let element = &self.circuit.elements[index];
            if element.class.name == class.name {
                self.step(1 + pattern.len() * element.name.len() / 64)?;
                if regex.is_match(&self.circuit.elements[index].name) {
                    self.step(steps)?;
                    self.circuit.edit(index, words)?;
                }
            }
        }
        Ok(())
    }

    fn enable(&mut self, title: &str, is_enabled: bool) -> Reading {
        let word =
            [Word { name: Some("enabled"), value: Value(if is_enabled { "yes" } else { "no" }) }];
        match title.strip_suffix(".*") {
            Some(class) => self.edit_all(class, &word),
            None => self.select(title).and_then(|()| self.edit(&word)),
        }
    }

    fn switch(&mut self, title: &str, words: &[Word<'_>], is_open: bool) -> Reading {
        self.select(title)?;
        let number =
            |at: usize, usual| words.get(at).map_or(Ok(usual), |word| word.value.count(0, 2));
        let (Ok(terminal @ 1..), Ok(0)) = (number(0, 1), number(1, 0)) else {
            return Err(format!(
                "only the whole of terminal 1 or 2 of {} can be switched",
                quoted(title)
            ));
        };
        if let Active::Element(index) = self.active {
            self.circuit.elements[index].is_open[terminal - 1] = is_open;
        }
        Ok(())
    }

    fn set(&mut self, Word { name, value }: Word<'_>) -> Reading {
        let name = name.unwrap_or_default();
        if name.eq_ignore_ascii_case("datapath") {
            self.includes.change_folder(value.0);
        }
        let outcome = self.circuit.settings.set(name, value);
        outcome.map_err(|problem| format!("{} {problem}", quoted(&format!("{name}={}", value.0))))
    }

    fn include(&mut self, name: &str, stays: bool) -> Reading {
        // Whatever follows a missing file would only add faults that come of it.
        self.has_ended = true;
        let (path, text) = self.includes.require(name)?;
        self.includes.enter(&path)?;
        self.has_ended = false;
        self.run(&path, &text);
        self.includes.leave(stays);
        Ok(())
    }

    fn keep_coordinates(&mut self, path: &str, text: String, is_in_degrees: bool) -> Reading {
        self.step(text.lines().count())?;
        self.coordinates.push(Coordinates { start: Place::top_of(path), text, is_in_degrees });
        Ok(())
    }

    fn step(&mut self, steps: usize) -> Reading {
        self.steps += steps;
        self.has_ended |= self.steps > MOST_STEPS;
        match self.steps > MOST_STEPS {
            true => Err("the script takes more than 2 million lines and edits".into()),
            false => Ok(()),
        }
    }
}
