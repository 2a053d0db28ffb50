//! Real Postgres, from `gridquote postgres`.

use std::io::{BufRead, BufReader};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Stdio};
use std::sync::LazyLock;

use nix::unistd::Uid;
use tempfile::TempDir;

use super::*;

/// A folder that Postgres can enter when the tests run as root.
pub fn open_folder() -> TempDir {
    tempfile::Builder::new()
        .permissions(PermissionsExt::from_mode(0o755))
        .tempdir_in("/tmp")
        .unwrap()
}

/// The main process of the server that a test started in this folder.
pub fn postmaster(folder: &Path) -> nix::unistd::Pid {
    let status = std::fs::read_to_string(folder.join("postgres/postmaster.pid")).unwrap();
    nix::unistd::Pid::from_raw(status.lines().next().unwrap().parse().unwrap())
}

/// Stops when it is dropped, or when the tests end.
pub struct Cluster {
    child: Child,
    pub socket: PathBuf,
}

#[derive(Clone)]
pub struct Database {
    pub name: String,
    pub url: String,
}

static SHARED: LazyLock<Cluster> = LazyLock::new(|| {
    let script = r#""$0" postgres --data-dir "$1"; rm -rf "$1""#;
    Cluster::of(
        Command::new("sh")
            .args(["-c", script, env!("CARGO_BIN_EXE_gridquote")])
            .arg(open_folder().keep()),
    )
});

impl Cluster {
    pub fn start(folder: &Path) -> Self {
        Self::of(gridquote().args(["postgres", "--data-dir"]).arg(folder))
    }

    fn of(command: &mut Command) -> Self {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let url = BufReader::new(child.stdout.take().unwrap()).lines().next();
        let url = url.expect("Postgres did not start: `scripts/test` installs it").unwrap();
        Self { child, socket: url.rsplit_once("host=").unwrap().1.into() }
    }

    pub fn database(&self, name: &str) -> Database {
        let url =
            format!("postgres:///{name}?user=gridquote&port=5432&host={}", self.socket.display());
        Database { name: name.to_owned(), url }
    }

    pub fn shared() -> &'static Self {
        &SHARED
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        self.child.wait().unwrap();
    }
}

impl Database {
    pub fn empty() -> Self {
        let name = format!("test_{}", uuid::Uuid::new_v4().simple());
        SHARED.database("postgres").sql(&format!("CREATE DATABASE {name}"));
        SHARED.database(&name)
    }

    /// One of Postgres's own programs, of the server's version, aimed at this database.
    pub fn tool(&self, name: &str) -> Command {
        let folder = self.sql("SELECT setting FROM pg_config WHERE name = 'BINDIR'");
        let mut command = Command::new(Path::new(&folder).join(name));
        command.args(["-d", &self.url]);
        command
    }

    pub fn psql(&self) -> Command {
        let mut command = Command::new("psql");
        command.args(["-XAtq", "-v", "ON_ERROR_STOP=1", "-d", &self.url]);
        command
    }

    #[track_caller]
    pub fn sql(&self, statement: &str) -> String {
        run(self.psql().args(["-c", statement])).trim().to_owned()
    }
}

/// A port on loopback that was free a moment ago.
pub fn free_port() -> u16 {
    std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port()
}

/// A pooler in transaction mode, in front of one database of the shared cluster.
pub struct PgBouncer {
    child: Child,
    pub database: Database,
}

impl PgBouncer {
    pub fn start(behind: &Database, connections: usize) -> Self {
        let (folder, port) = (open_folder(), free_port());
        let settings = format!(
            "[databases]\npooled = host={} dbname={} user=gridquote\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\n\
             unix_socket_dir =\nauth_type = any\npool_mode = transaction\ndefault_pool_size = {connections}\n{}",
            SHARED.socket.display(),
            behind.name,
            if Uid::effective().is_root() { "user = postgres\n" } else { "" },
        );
        std::fs::write(folder.path().join("pgbouncer.ini"), settings).unwrap();
        let child = Command::new("pgbouncer")
            .env("PATH", std::env::var("PATH").unwrap() + ":/usr/sbin")
            .current_dir(&folder)
            .args(["--quiet", "pgbouncer.ini"])
            .spawn()
            .expect("`scripts/test` installs pgbouncer");
        let url = format!("postgres://gridquote@127.0.0.1:{port}/pooled");
        let pooler = Self { child, database: Database { name: "pooled".into(), url } };
        eventually(|| std::net::TcpStream::connect(("127.0.0.1", port)).is_ok());
        pooler
    }
}

impl Drop for PgBouncer {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}
