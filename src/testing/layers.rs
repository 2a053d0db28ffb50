//! Reads every import, and holds it to the map in `docs/architecture.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// From the top down.
const LAYERS: [&[&str]; 5] = [
    &["cli", "console", "api", "calculator"],
    &["service"],
    &["store", "documents", "files"],
    &["rules", "shares"],
    &["values"],
];

/// What the rules and the values may not name: I/O, the clock, and file formats.
const IMPURE: &str = "std::fs std::io std::net std::env std::process std::thread std::time Timestamp::now \
    Zoned::now tokio axum hyper reqwest sqlx tracing metrics csv calamine rust_xlsxwriter quick_xml zip maud typst";

/// Only these layers may name these crates.
const CONFINED: [(&str, &[&str]); 2] =
    [("sqlx", &["store", "cli"]), ("axum", &["api", "console", "cli"])];

/// A module's path from the root, and its code.
type Source = (Vec<String>, String);

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

fn source(file: &str, text: &str) -> Source {
    let module = file.trim_end_matches(".rs").trim_end_matches("/mod").split('/').map(Into::into);
    (
        module.collect(),
        text.lines()
            .filter(|line| !line.trim_start().starts_with("//"))
            .collect::<Vec<_>>()
            .join("\n"),
    )
}

/// Every path with a `::` in it, with braces multiplied out.
fn paths_in(code: &str) -> Vec<Vec<&str>> {
    let (mut found, mut path, mut groups) =
        (Vec::new(), Vec::new(), Vec::<Option<Vec<&str>>>::new());
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut rest = code;
    while let Some(next) = rest.chars().next() {
        let (word, after) = rest.split_at(rest.find(|c| !is_word(c)).unwrap_or(rest.len()));
        if word.is_empty() {
            match next {
                '{' => groups.push(Some(std::mem::take(&mut path)).filter(|path| !path.is_empty())),
                '}' => _ = groups.pop(),
                _ => found.extend(Some(std::mem::take(&mut path)).filter(|path| !path.is_empty())),
            }
            rest = &rest[next.len_utf8()..];
            continue;
        }
        if path.is_empty() {
            path = groups.last().cloned().flatten().unwrap_or_default();
        }
        path.push(word);
        rest = after.strip_prefix("::").unwrap_or_else(|| {
            found.extend(Some(std::mem::take(&mut path)).filter(|path| path.len() > 1));
            after
        });
    }
    found
}

/// A folder of `src`, or of `src/rules`.
fn part_of(path: &[impl AsRef<str>]) -> String {
    let names: Vec<_> = path.iter().map(AsRef::as_ref).collect();
    names[..names.len().min(if names.first() == Some(&"rules") { 2 } else { 1 })].join("/")
}

fn breaches(sources: &[Source]) -> BTreeSet<String> {
    let layer = |part: &str| {
        LAYERS.iter().position(|layer| layer.contains(&part.split('/').next().unwrap()))
    };
    let (mut found, mut uses) = (BTreeSet::new(), BTreeMap::<String, BTreeSet<String>>::new());
    for (module, code) in sources {
        let (from, top) = (part_of(module), module[0].as_str());
        found.extend(layer(&from).is_none().then(|| format!("{from} is in no layer")));
        for path in paths_in(code) {
            let text = path.join("::") + "::";
            let names = |name: &str| {
                text.starts_with(&format!("{name}::"))
                    || (name.contains("::") && text.contains(&format!("::{name}::")))
            };
            let impure = IMPURE.split_whitespace().filter(|_| matches!(top, "rules" | "values"));
            let confined =
                CONFINED.iter().filter(|(_, to)| !to.contains(&top)).map(|(name, _)| *name);
            found.extend(
                impure
                    .chain(confined)
                    .filter(|name| names(name))
                    .map(|name| format!("{from} uses {name}")),
            );
            let ups = path.iter().take_while(|name| **name == "super").count();
            let target: Vec<&str> = match path[0] {
                "crate" => path[1..].to_vec(),
                "super" => module[..module.len().saturating_sub(ups)]
                    .iter()
                    .map(String::as_str)
                    .chain(path[ups..].to_vec())
                    .collect(),
                _ => continue,
            };
            // The root exports the calculator's types.
            let to = if target.first().is_some_and(|name| name.starts_with(char::is_uppercase)) {
                "calculator".into()
            } else {
                part_of(&target)
            };
            if layer(&to).is_some() && to != from {
                found.extend(
                    (layer(&to) < layer(&from)).then(|| format!("{from} imports {to}, above it")),
                );
                uses.entry(from.clone()).or_default().insert(to);
            }
        }
    }
    // What is left when every part that uses nothing, or that nothing uses, is taken away.
    while let Some(end) = uses
        .iter()
        .find(|(part, used)| {
            !used.iter().any(|to| uses.contains_key(to))
                || !uses.values().any(|used| used.contains(*part))
        })
        .map(|(part, _)| part.clone())
    {
        uses.remove(&end);
    }
    found.extend(
        (!uses.is_empty())
            .then(|| format!("a circle: {}", Vec::from_iter(uses.into_keys()).join(", "))),
    );
    found
}

#[test]
fn the_source_keeps_to_its_layers() {
    let mut sources = Vec::new();
    for path in files_in(Path::new("src")) {
        let file = path.strip_prefix("src").unwrap().to_str().unwrap();
        let is_test = file.split(['/', '.']).any(|name| ["tests", "testing"].contains(&name));
        if file.ends_with(".rs") && !is_test && !["lib.rs", "main.rs"].contains(&file) {
            let text = std::fs::read_to_string(&path).unwrap();
            sources.push(source(file, text.split("#[cfg(test)]\nmod tests {").next().unwrap()));
        }
    }
    assert!(sources.len() > 100);
    assert_eq!(breaches(&sources), BTreeSet::new());
}

#[test]
fn each_kind_of_breach_is_seen() {
    let sources = [
        source(
            "rules/a/mod.rs",
            "use super::b::B; use std::{fmt, fs::File};\n// use tokio::spawn;",
        ),
        source("rules/b/c.rs", "fn f() { crate::rules::a::g(jiff::Timestamp::now()); }"),
        source("store/d.rs", "use crate::{values::Kva, service::{Call, Error}};"),
        source("service/mod.rs", "use sqlx::query;"),
        source("helpers.rs", ""),
    ];
    let expected = [
        "a circle: rules/a, rules/b",
        "helpers is in no layer",
        "rules/a uses std::fs",
        "rules/b uses Timestamp::now",
        "service uses sqlx",
        "store imports service, above it",
    ];
    assert_eq!(Vec::from_iter(breaches(&sources)), expected);
}
