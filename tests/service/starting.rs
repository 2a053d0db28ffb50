use crate::harness::*;

fn on_private_postgres(folder: &std::path::Path) -> Server {
    Server::start(
        gridquote().args(["serve", "--sandbox", "--listen=127.0.0.1:0", "--data-dir"]).arg(folder),
    )
}

#[test]
fn the_greetings_request_makes_an_offer_that_outlives_a_kill_and_a_restart() {
    let folder = open_folder();
    let first = on_private_postgres(folder.path());
    let script = first.greeting[first.greeting.find("export ").unwrap()..].replace("Try it:", "");
    let key = script.split(['=', '\n']).nth(1).unwrap();
    let quote: Value = serde_json::from_str(&run(std::process::Command::new("sh")
        .env("no_proxy", "*")
        .args(["-c", &script])))
    .unwrap();
    assert_eq!(quote["offer"]["price"]["gross"], "1860.00");
    drop(first);
    let running = folder.path().join("postgres/postmaster.pid");
    eventually(|| !running.exists());

    let mut second = on_private_postgres(folder.path());
    assert!(!second.greeting.contains(key));
    assert_eq!(second.with_key(key).read(&quote), quote);
    second.ask_to_stop();
    assert!(second.wait().success() && !running.exists());
}

#[test]
fn without_postgres_it_says_how_to_install_it() {
    let folder = open_folder();
    let mut serve = gridquote();
    serve.args(["serve", "--listen=127.0.0.1:0", "--data-dir"]).arg(folder.path());
    assert!(
        failure_of(serve.env("GRIDQUOTE_POSTGRES_BIN", folder.path()))
            .contains("apt-get install postgresql")
    );
}

#[test]
fn a_live_database_has_no_clock_and_refuses_to_be_a_sandbox() {
    let database = Database::empty();
    let live = Server::start(&mut Server::command(&database.url));
    live.put("/sandbox/clock", json!({"now": "2030-01-01T00:00:00Z"})).problem(404);
    assert_eq!(live.list("/assets"), json!([]));
    assert!(
        failure_of(Server::command(&database.url).arg("--sandbox"))
            .contains("this database is live")
    );
}

#[test]
fn replicas_start_at_once_on_an_empty_database() {
    let database = Database::empty();
    let replicas = at_once(3, |_| Server::sandbox(&database.url));
    let quote = replicas[0].apply(home(json!({})));
    assert!(replicas.iter().all(|replica| replica.read(&quote) == quote));
    assert_eq!(
        each(&replicas[1].list("/statements"), "name"),
        ["illustrative", "sample", "sample", "sample", "sample"]
    );
}

#[test]
fn with_the_database_down_the_answer_is_503_until_it_is_back() {
    let proxy = Proxy::start(Cluster::shared());
    let server = Server::sandbox(&proxy.url(&Database::empty().name));
    proxy.point_at(None);
    let refused = server.post("/quotes", home(json!({})));
    refused.problem(503);
    assert_eq!(refused.header("retry-after"), "1");
    eventually(|| server.get("/readyz").status == 503);
    server.get("/healthz").ok();

    proxy.point_at(Some(Cluster::shared()));
    eventually(|| server.get("/quotes").status == 200);
    assert_eq!(server.list("/quotes"), json!([]));
}

#[test]
fn logs_and_metrics_follow_a_request_and_hold_no_personal_data() {
    let mut app = App::with(&["--cors-origin=https://other.example, HTTPS://Portal.example:443/"]);
    let trace = "4bf92f3577b34da6a3ce929d0e0e4736";
    let traced = app
        .with_header("traceparent", &format!("00-{trace}-00f067aa0ba902b7-01"))
        .with_header("x-request-id", "mine");
    let reply =
        traced.with_header("origin", "https://portal.example").post("/quotes", home(json!({})));
    assert_eq!(
        [reply.header("x-request-id"), &reply.header("traceparent")[3..35]],
        ["mine", trace]
    );
    assert_eq!(reply.header("access-control-allow-origin"), "https://portal.example");
    app.get("/quotes?email=grid@example.com&postcode=PH13AQ").ok();
    let counted =
        r#"gridquote_request_seconds_count{method="POST",route="/quotes",status="2xx"} 1"#;
    assert!(app.get("/metrics").text().contains(counted));

    app.ask_to_stop();
    app.server.wait();
    let log = app.log();
    let line: Value =
        serde_json::from_str(log.lines().find(|line| line.contains(trace)).unwrap()).unwrap();
    assert_eq!(
        json!([line["route"], line["status"], line["request_id"]]),
        json!(["/quotes", 201, "mine"])
    );
    assert!([KEY, "example.com", "PH1", "Example"].iter().all(|private| !log.contains(private)));
}

#[test]
fn each_slip_in_the_databases_settings_is_named() {
    assert!(failure_of(&mut Server::command(" ")).contains("DATABASE_URL is empty"));
    let database = Database::empty();
    let misspelt = format!("{}&sslmod=require", database.url);
    assert!(failure_of(&mut Server::command(&misspelt)).contains("`sslmod`"));

    database.sql(&format!(
        "CREATE ROLE {} LOGIN; REVOKE CREATE ON SCHEMA public FROM public",
        database.name
    ));
    let as_other = database.url.replace("user=gridquote", &format!("user={}", database.name));
    assert!(failure_of(&mut Server::command(&as_other)).contains("must own the database"));
    database.sql(&format!(
        "ALTER DATABASE {0} OWNER TO {0}; ALTER SCHEMA public OWNER TO {0}",
        database.name
    ));
    let server = Server::start(Server::command(&as_other).env("PGSSLMODE", "require"));
    eventually(|| server.log().contains("PGSSLMODE"));
}

#[test]
fn the_private_postgres_is_started_again_if_it_dies() {
    let folder = open_folder();
    let mut serve = gridquote();
    serve.args(["serve", "--sandbox", "--listen=127.0.0.1:0", "--data-dir"]).arg(folder.path());
    let mut server =
        Server::start(serve.env("GRIDQUOTE_ADMIN_KEY", KEY).env("PGSSLMODE", "require"));
    let quote = server.apply(home(json!({})));
    let first = postmaster(folder.path());
    let socket = server.greeting.split("host=").nth(1).unwrap().lines().next().unwrap();
    for file in std::fs::read_dir(socket).unwrap().map(Result::unwrap) {
        assert!(
            file.file_name().to_string_lossy().starts_with(".s.PGSQL"),
            "{file:?} may be cleared away"
        );
    }
    nix::sys::signal::kill(first, nix::sys::signal::Signal::SIGKILL).unwrap();
    eventually(|| nix::sys::signal::kill(first, None).is_err());
    let running = folder.path().join("postgres/postmaster.pid");
    let is_another = |status: String| !status.starts_with(&format!("{first}\n"));
    eventually(|| std::fs::read_to_string(&running).is_ok_and(is_another));
    eventually(|| server.get("/readyz").status == 200 && server.get("/quotes").status == 200);
    assert_eq!(server.read(&quote), quote);
    server.ask_to_stop();
    assert!(server.wait().success() && !running.exists());

    std::fs::write(folder.path().join("postgres/PG_VERSION"), "13\n").unwrap();
    let steps = failure_of(gridquote().args(["postgres", "--data-dir"]).arg(folder.path()));
    assert!(steps.contains("postgresql-13") && steps.contains("pg_restore"), "{steps}");
}

#[test]
fn the_first_key_is_shown_after_a_bad_start_and_with_no_certificates() {
    let (database, nowhere) = (Database::empty(), open_folder());
    let bare = |mut command: std::process::Command| {
        command.env_remove("GRIDQUOTE_ADMIN_KEY").env("SSL_CERT_DIR", nowhere.path());
        command.env("SSL_CERT_FILE", "/dev/null");
        command
    };
    let oauth = ["--oauth-issuer=a", "--oauth-audience=b", "--oauth-jwks-url=ftp://idp.invalid/"];
    assert!(failure_of(bare(Server::command(&database.url)).args(oauth)).contains("must be https"));
    let server = Server::start(&mut bare(Server::command(&database.url)));
    assert!(server.greeting.contains("export GRIDQUOTE_KEY=gq_"));
    run(bare(gridquote()).args(["health", &format!("--url=http://{}", server.address)]));
}
