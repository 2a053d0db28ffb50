//! Loading a file: choose it, see how it was read and what it would change, and then say yes.

use maud::{Markup, html};
use serde_json::Value;

use super::{reports, statement};
use crate::api::body::{LARGEST_JSON, file_kind};
use crate::api::extract::Path;
use crate::console::forms::{Field, Form, Shape, Task, read_json, text_of};
use crate::console::page;
use crate::console::tools::assets::offer_all;
use crate::console::visit::{Result, Visit};
use crate::documents::words;
use crate::files::json::read_query;
use crate::files::price_index::Series;
use crate::files::table::columns::Column;
use crate::files::table::options::TableOptions;
use crate::files::{assets, flexibility, funded_works, premises, price_index, rates};
use crate::rules::access::{Admin, Ops};
use crate::rules::statement::Statement;
use crate::service::{self, Answer, AssetSearch, Call, DryRun, Error, hash};
use crate::values::{Code, Faults, Level, Paging};

struct Import {
    path: &'static str,
    title: &'static str,
    lead: &'static str,
    is_for_admin: bool,
    /// With none, it is not a table.
    columns: &'static [Column],
    options: fn() -> Vec<Field>,
}

const fn import(
    path: &'static str,
    title: &'static str,
    lead: &'static str,
    columns: &'static [Column],
) -> Import {
    Import { path, title, lead, is_for_admin: true, columns, options: Vec::new }
}

fn text(name: &str, label: &str) -> Field {
    Field::new(name, label, Shape::Text).optional()
}

fn coordinates() -> Field {
    Field::new(
        "crs",
        "Its coordinates",
        Shape::choice(&[["national_grid", "National Grid"], ["wgs84", "Longitude and latitude"]]),
    )
    .optional()
}

const IMPORTS: [Import; 11] = [
    Import {
        is_for_admin: false,
        options: || {
            vec![
                Field::new("skip_incomplete", "Skip incomplete rows", Shape::Flag),
                Field::new(
                    "unknown_parents",
                    "Unknown parents",
                    Shape::choice(&[["refuse", "Refuse"], ["ignore", "Ignore"]]),
                )
                .optional(),
                Field::new(
                    "repeated_ids",
                    "Repeated ids",
                    Shape::choice(&[["refuse", "Refuse"], ["skip", "Skip"]]),
                )
                .optional(),
            ]
        },
        ..import(
            "assets",
            "Load substations and circuits",
            "Your headroom or capacity map file. Assets that it leaves out stay as they are.",
            assets::COLUMNS,
        )
    },
    Import {
        is_for_admin: false,
        ..import(
            "premises",
            "Load premises",
            "Meter points, with their agreed capacities.",
            premises::COLUMNS,
        )
    },
    Import {
        is_for_admin: false,
        ..import(
            "funded-works",
            "Load who paid for which works",
            "Later customers who use these works pay a share.",
            funded_works::COLUMNS,
        )
    },
    Import {
        is_for_admin: false,
        options: || {
            vec![
                Field::new("asset", "Substation", Shape::Text),
                coordinates(),
                text("master", "The OpenDSS file to start from").folded(),
                text("origin", "Where its zero is, as an easting and a northing").folded(),
                text("businesses", "Loads that are not homes, such as school,shop*").folded(),
                text("equipment", "Loads that are not customers").folded(),
                text("includes", "References of accepted offers that it has built in").folded(),
            ]
        },
        ..import(
            "model",
            "Load a substation's LV network",
            "GeoJSON, an OpenDSS file, or a zip of those.",
            &[],
        )
    },
    Import {
        is_for_admin: false,
        options: || {
            let surfaces = Shape::choice(&[
                ["footpath", "Footpath"],
                ["carriageway", "Carriageway"],
                ["unmade", "Unmade ground"],
            ]);
            let area = Field::new("area", "A name for this area", Shape::Text)
                .hint("It replaces any streets that were loaded under the same name.");
            vec![
                area,
                coordinates(),
                Field::new("surface", "Surface, if the file gives none", surfaces).optional(),
            ]
        },
        ..import("streets", "Load streets", "GeoJSON lines, each with its surface.", &[])
    },
    Import {
        options: || {
            vec![
                Field::new("effective_from", "Takes effect on", Shape::Date)
                    .optional()
                    .hint("Leave it blank for today."),
            ]
        },
        ..import(
            "unit-rates",
            "Load unit rates",
            "The whole list, which makes a new version of your statement. Change the letterhead first.",
            rates::COLUMNS,
        )
    },
    import(
        "statement",
        "Load a whole statement",
        "A file like the one that you can download from the settings, under a name of your own.",
        &[],
    ),
    import(
        "cpih",
        "Load CPIH",
        "The file that the Office for National Statistics publishes for its series L522.",
        price_index::COLUMNS,
    ),
    import(
        "rpi",
        "Load RPI",
        "The file that the Office for National Statistics publishes for its series CHAW.",
        price_index::COLUMNS,
    ),
    Import {
        options: || {
            vec![
                Field::new("period_start", "First day of the six months", Shape::Date)
                    .hint("1 April or 1 October."),
                text("pre_fault", "Products to keep"),
            ]
        },
        ..import(
            "flexibility",
            "Set curtailment prices from flexibility trades",
            "Name the columns of contracts, of tenders, or of both.",
            flexibility::COLUMNS,
        )
    },
    import(
        "holidays",
        "Load bank holidays",
        "The file that GOV.UK publishes at www.gov.uk/bank-holidays.json. Deadlines that are set already do not move.",
        &[],
    ),
];

pub fn menu(is_admin: bool) -> Markup {
    let open = IMPORTS.iter().filter(|import| is_admin || !import.is_for_admin);
    page::links(
        open.map(|import| (format!("/console/settings/imports/{}", import.path), import.title)),
    )
}

fn table_fields(columns: &[Column]) -> Vec<Field> {
    let headings = columns.iter().map(|column| {
        let field = text(column.name, &words::phrase(column.name));
        if column.is_required {
            field.hint("The file needs this, under some heading.")
        } else {
            field
        }
    });
    let reading = vec![
        text("sheet", "Sheet"),
        text("only", "Keep only").hint("Such as Scenario:Central."),
        Field::new(
            "unit",
            "Unit",
            Shape::choice(&[["kva", "kVA"], ["mva", "MVA"], ["kw", "kW"], ["mw", "MW"]]),
        )
        .optional()
        .hint("Where a heading gives none."),
        text("power_factor", "Power factor"),
        Field::new(
            "dates",
            "Dates",
            Shape::choice(&[
                ["dmy", "Day, month, year"],
                ["mdy", "Month, day, year"],
                ["ymd", "Year, month, day"],
            ]),
        )
        .optional(),
    ];
    let hint = "The usual headings are found for you. Where one is not, type the heading that your file has. For the same value in every row, type all: and the value.";
    vec![
        Field::new("columns", "Columns", Shape::record(headings.collect())).optional().hint(hint),
        Field::new("reading", "How to read it", Shape::record(reading)).optional(),
    ]
}

/// A JSON file may be as large as the API would take it.
fn json_in<T: serde::de::DeserializeOwned>(file: &[u8]) -> std::result::Result<T, Faults> {
    if file.len() > LARGEST_JSON {
        return Err(Faults::one("", "A JSON file must be at most 2 MB."));
    }
    read_json(file)
}

/// The API's query, from every field but those that name the file or say where it goes.
fn query_of(values: &Value) -> String {
    let own = values
        .as_object()
        .into_iter()
        .flatten()
        .filter(|(name, _)| !["kept", "name", "asset", "area"].contains(&name.as_str()));
    let pairs = own.flat_map(|(name, value)| {
        value.as_object().map_or(vec![(name, value)], |inner| inner.iter().collect())
    });
    form_urlencoded::Serializer::new(String::new())
        .extend_pairs(pairs.map(|(name, value)| (name, text_of(value))))
        .finish()
}

async fn run(
    import: &Import,
    call: Call,
    file: Vec<u8>,
    values: Value,
) -> service::Result<Answer<Markup>> {
    let (ops, admin, real) =
        (call.clone().require::<Ops>()?, call.clone().require::<Admin>(), DryRun::default());
    let (query, columns) = (query_of(&values), import.columns);
    let target = |name: &str| {
        text_of(&values[name])
            .parse::<Code>()
            .map_err(|detail| Faults::one(format_args!("/{name}"), detail))
    };
    let current = &call.reference().statements.current(call.today())?.figures;
    let report = match import.path {
        "model" => {
            return Ok(ops
                .put_model(target("asset")?, file, read_query(&query, |_| true)?, real)
                .await?
                .map(reports::model));
        }
        "streets" => {
            return Ok(ops
                .put_streets(target("area")?, file, read_query(&query, |_| true)?, real)
                .await?
                .map(reports::streets));
        }
        "holidays" => {
            return Ok(admin?.load_holidays(&json_in(&file)?).await?.map(reports::holidays));
        }
        "statement" => {
            return Ok(statement::load(call.clone(), json_in(&file)?)
                .await?
                .map(|loaded| statement::effect(current, &loaded)));
        }
        "flexibility" => {
            let (table, options) = TableOptions::from_query(&query, columns)?;
            return Ok(admin?.import_prices(file, table, options).await?.map(reports::prices));
        }
        "unit-rates" => {
            let (table, options) =
                TableOptions::from_query(&format!("{query}&statement={}", current.name), columns)?;
            let figures =
                Statement { unit_rates: rates::read(&file, &table)?.0, ..current.clone() };
            let (answer, repriced) = (
                admin?.import_rates(file, table, options).await?,
                statement::repriced(&call, figures).await?,
            );
            return Ok(answer.map(
                |report| html! { (reports::table(report)) (statement::past_quotes(&repriced)) },
            ));
        }
        "assets" => {
            let (table, options) = TableOptions::from_query(&query, columns)?;
            ops.import_assets(file, table, options).await?
        }
        other => {
            let (table, real) = TableOptions::from_query(&query, columns)?;
            match other {
                "premises" => ops.import_premises(file, table, real).await?,
                "funded-works" => ops.import_funded_works(file, table, real).await?,
                _ => {
                    admin?
                        .import_index(
                            if other == "rpi" { Series::Rpi } else { Series::Cpih },
                            file,
                            table,
                            real,
                        )
                        .await?
                }
            }
        }
    };
    Ok(report.map(reports::table))
}

/// A fault that names a column or an option belongs beside its field.
fn placed(error: Error, fields: &[Field]) -> Error {
    let Error::Invalid(found) = error else { return error };
    let mut faults = Faults::default();
    for fault in found.into_vec() {
        let group = fields.iter().find(|group| {
            group.shape.fields().iter().any(|field| fault.pointer.get(1..) == Some(&field.name))
        });
        faults.add(
            group.map_or(String::new(), |group| format!("/{}", group.name)) + &fault.pointer,
            fault.detail,
        );
    }
    faults.into()
}

pub async fn page(Path(path): Path<String>, mut visit: Visit) -> Result {
    let import =
        IMPORTS.iter().find(|import| import.path == path).ok_or(Error::NotFound("page"))?;
    let ops =
        if import.is_for_admin { visit.admin().and_then(|_| visit.ops()) } else { visit.ops() }?;
    // The file is kept between the pages, and the form has its hash.
    let chosen = visit.file.take();
    let is_chosen = chosen.is_some();
    let file = match (chosen, visit.field("/kept").filter(|kept| !kept.is_empty())) {
        (Some(file), _) => {
            visit.call.keep_scrap(&visit.secret, "file", &file).await.map(|()| file)?
        }
        (None, Some(_)) => {
            visit.call.kept_file(&visit.secret, "file", file_kind(&format!("/{path}"))).await?
        }
        (None, None) => Vec::new(),
    };
    let mark = String::from_iter(hash(&file).map(|byte| format!("{byte:02x}")));
    let has_file = !file.is_empty() && (is_chosen || visit.field("/kept") == Some(&mark));
    let name =
        if is_chosen { visit.file_name.as_str() } else { visit.field("/name").unwrap_or_default() };
    let upload = Field::new("file", "The file", Shape::File);
    let upload = if has_file {
        upload
            .optional()
            .hint(format_args!("We have {name}. Choose another only to use that instead."))
    } else {
        upload.hint("Of up to 64 MB.")
    };
    let mut fields =
        [vec![upload, Field::hidden("kept", ()), Field::hidden("name", ())], (import.options)()]
            .concat();
    fields.extend(
        (!import.columns.is_empty()).then(|| table_fields(import.columns)).into_iter().flatten(),
    );
    let mut form = Form::new(&visit, fields.clone());
    if path == "model" {
        let search = AssetSearch { level: Some(Level::HvLvSubstation), ..Default::default() };
        let all = ops.search_assets(&search, &Paging::of(200, None)).await?;
        offer_all(&mut form, &all);
    }
    if has_file {
        (form.typed["kept"], form.typed["name"]) = (mark.into(), name.into());
    } else if visit.posted.is_some() {
        form.faults.add("/file", "must be chosen, and not be empty");
    }
    let has_template = ["assets", "premises", "funded-works", "unit-rates"].contains(&import.path);
    let above = html! {
        (super::back())
        p { (import.lead) @if has_template { " It can be CSV or Excel. " a href={ "/console/exports/" (path) "?format=xlsx" } { "What is loaded now" } " makes a template." } }
    };
    let (task, values) = (
        Task { title: import.title, above, done: "The file is loaded", back: "/console/settings" },
        form.values(),
    );
    let (file, fields) = (&file, &fields);
    let take = |call, values| async move {
        Box::pin(run(import, call, file.clone(), values))
            .await
            .map_err(|error| placed(error, fields))
    };
    let effect = |answer: &Answer<Markup>| answer.value.clone().unwrap_or_default();
    let next = form
        .ask_first(
            &task,
            values,
            html! { p { "The file is " (name) "." } },
            |call, values| Box::pin(take(call, values)),
            effect,
        )
        .await?;
    Ok(next.unwrap_or_else(|| form.page(task.title, task.above, "See what it would do")))
}
