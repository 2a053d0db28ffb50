//! The Rust side of the benchmarks, which `scripts/bench` drives.
//!
//! `serve URL` is the bare server that the service is compared with. `rules` and `limit` time the
//! library in process, on what comes in on standard input, and `flow` does on a model's file.

use std::hint::black_box;
use std::io::Read;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use axum::extract::State;
use axum::http::StatusCode;
use axum::routing::post;
use axum::serve::ListenerExt;
use axum::{Json, Router};
use gridquote::{Calculator, Feeder};
use serde_json::{Value, json};
use sqlx::postgres::{PgPool, PgPoolOptions};

/// The service's allocator, so that it has no head start.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["serve", url] => serve(url),
        ["rules"] => rules(),
        ["limit", study] => limit(study),
        ["flow", task, file] => flow(task, file.as_ref()),
        _ => bail!("run this through `scripts/bench`"),
    }
}

#[tokio::main]
async fn serve(url: &str) -> Result<()> {
    let pool =
        PgPoolOptions::new().max_connections(16).test_before_acquire(false).connect(url).await?;
    sqlx::raw_sql("CREATE TABLE bare (id bigserial PRIMARY KEY, body jsonb)")
        .execute(&pool)
        .await?;
    let insert = async |State(pool): State<PgPool>, Json(body): Json<Value>| {
        let saved =
            sqlx::query("INSERT INTO bare (body) VALUES ($1)").bind(&body).execute(&pool).await;
        (saved.map_or(StatusCode::SERVICE_UNAVAILABLE, |_| StatusCode::CREATED), Json(body))
    };
    let router = Router::new()
        .route("/charges", post(async |body: Json<Value>| body))
        .route("/quotes", post(insert))
        .with_state(pool);
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    println!("listening on http://{}", listener.local_addr()?);
    Ok(axum::serve(listener.tap_io(|stream| _ = stream.set_nodelay(true)), router).await?)
}

/// Prints the median time of `work` over two seconds, and its answer.
fn time<T: serde::Serialize>(mut work: impl FnMut() -> Result<T>) -> Result<()> {
    let (started, mut times) = (Instant::now(), Vec::new());
    while started.elapsed() < Duration::from_secs(2) {
        let once = Instant::now();
        black_box(work()?);
        times.push(once.elapsed());
    }
    times.sort();
    println!("{}", json!({"seconds": times[times.len() / 2].as_secs_f64(), "answers": work()?}));
    Ok(())
}

/// Takes a request on each line.
fn rules() -> Result<()> {
    let (calculator, requests) = (Calculator::new(), std::io::read_to_string(std::io::stdin())?);
    let requests: Vec<_> = requests.lines().map(str::as_bytes).collect();
    time(|| {
        requests.iter().map(|request| Ok(calculator.charge(request)?)).collect::<Result<Vec<_>>>()
    })
}

/// Takes a profile, whose id replaces `ID` in the study.
fn limit(study: &str) -> Result<()> {
    let mut file = Vec::new();
    std::io::stdin().read_to_end(&mut file)?;
    time(|| {
        let mut calculator = Calculator::new();
        let profile: Value = serde_json::from_str(&calculator.load_profile(&file, "")?)?;
        let study = study.replace(r#""ID""#, &profile["id"].to_string());
        Ok(vec![calculator.curtailment_limit(study.as_bytes())?])
    })
}

/// Does what `Rival` in `flow.py` does.
fn flow(task: &str, file: &Path) -> Result<()> {
    let read = || anyhow::Ok(Feeder::read(&std::fs::read(file)?, file)?);
    let mut feeder = read()?;
    let count = feeder.names().count();
    let chosen: Vec<_> = (0..5).map(|at| at * count / 5).collect();
    match task {
        "changes" => time(|| {
            let changes =
                [8.0, 1.0].into_iter().flat_map(|kw| chosen.iter().map(move |&at| (at, kw)));
            let solve = |(load, kw)| {
                feeder.set_power(load, kw, 0.3);
                feeder.volts().context("no solution")
            };
            changes.map(solve).collect::<Result<Vec<_>>>()
        }),
        "searches" => {
            time(|| Ok(Vec::from_iter(chosen.iter().map(|&load| feeder.hosting_kw(load)))))
        }
        _ => time(|| Ok(read()?.volts())),
    }
}
