//! A service's answer to an import, for a person to read.

use std::fmt::Write;

use indexmap::IndexMap;
use serde_json::Value;

const MOST_SHOWN: usize = 20;

fn each(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn text(value: &Value) -> String {
    let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    text.replace(char::is_control, " ")
}

/// One line for each thing that is said, however many rows it is said of.
fn by_remark(
    remarks: impl Iterator<Item = (Option<String>, String)>,
) -> impl Iterator<Item = String> {
    let mut grouped: IndexMap<String, Vec<String>> = IndexMap::new();
    remarks.for_each(|(row, remark)| grouped.entry(remark).or_default().extend(row));
    grouped.into_iter().map(|(remark, rows)| match rows.len() {
        0 => remark,
        1 => format!("row {}, {remark}", rows[0]),
        2..=5 => format!("rows {}: {remark}", rows.join(", ")),
        count => format!("rows {} and {} more: {remark}", rows[..5].join(", "), count - 5),
    })
}

/// The `errors` of a problem document.
pub fn refusal(faults: &Value) -> String {
    let remarks = each(faults).map(|fault| {
        let pointer = text(&fault["pointer"]).replacen("/columns/", "column ", 1);
        let (row, place) = match pointer.strip_prefix("/rows/") {
            Some(rest) => {
                rest.split_once('/').map_or((Some(rest), ""), |(row, rest)| (Some(row), rest))
            }
            None => (None, pointer.trim_start_matches('/')),
        };
        (row.map(str::to_owned), format!("{place} {}", text(&fault["detail"])).trim().to_owned())
    });
    let lines: String = by_remark(remarks).map(|line| format!("\n  {line}")).collect();
    let how = if lines.contains('=') { "\nGive each option as --set 'NAME=VALUE'." } else { "" };
    format!("nothing was changed{lines}{how}")
}

fn section(out: &mut String, title: &str, lines: impl Iterator<Item = String>) {
    let lines: Vec<_> = lines.collect();
    if !lines.is_empty() {
        _ = writeln!(out, "{title}:\n  {}", lines.join("\n  "));
    }
}

pub fn summary(report: &Value) -> String {
    let mut out = match report.get("entries") {
        Some(entries) => format!(
            "{} rows made {entries} entries, of which {} are new or different.",
            report["rows"], report["changed"]
        ),
        None => format!("Import: {:#}\nExport: {:#}", report["import"], report["export"]),
    } + "\n";
    let column = |used: &Value| {
        let unit = used["unit"].as_str().map(|unit| format!(", in {unit}")).unwrap_or_default();
        format!("{} from `{}`{unit}", text(&used["column"]), text(&used["heading"]))
    };
    let sheet =
        report["sheet"].as_str().map(|_| format!(" from the sheet `{}`", text(&report["sheet"])));
    section(
        &mut out,
        &format!("Read{}", sheet.unwrap_or_default()),
        each(&report["columns"]).map(column),
    );
    let ignored: Vec<_> = each(&report["ignored_columns"]).map(text).collect();
    section(
        &mut out,
        "Columns left out",
        Some(ignored.join("; ")).filter(|all| !all.is_empty()).into_iter(),
    );
    let skipped =
        each(&report["skipped"]).map(|one| (Some(text(&one["row"])), text(&one["reason"])));
    section(&mut out, "Rows left out", by_remark(skipped));
    let change = |change: &Value| {
        let field = |one: &Value| {
            format!(" {} {} to {};", text(&one["field"]), text(&one["from"]), text(&one["to"]))
        };
        let fields: String = each(&change["fields"]).map(field).collect();
        format!(
            "{} {}{}",
            text(&change["action"]),
            text(&change["entry"]),
            fields.trim_end_matches(';')
        )
    };
    let altered = each(&report["changes"]).filter(|change| change["action"] != "added");
    section(
        &mut out,
        &format!("Changes, up to {MOST_SHOWN}"),
        altered.take(MOST_SHOWN).map(change),
    );
    let affected =
        |one: &Value| format!("{} becomes {}", text(&one["reference"]), text(&one["becomes"]));
    section(&mut out, "Live offers", each(&report["affected"]).map(affected));
    let short = |one: &Value| {
        format!(
            "{}: {} is short by {}",
            text(&one["asset"]),
            text(&one["measure"]),
            text(&one["short_by"])
        )
    };
    section(&mut out, "Overcommitted", each(&report["overcommitted"]).map(short));
    section(&mut out, "Warnings", each(&report["warnings"]).map(text));
    out.trim_end().into()
}
