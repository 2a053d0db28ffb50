//! The service, as a process.

use std::io::{BufRead, BufReader};
use std::ops::Deref;
use std::process::{Child, ExitStatus, Stdio};

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use tempfile::NamedTempFile;

use super::*;

pub const KEY: &str = "the-first-admin-key";

/// The binary, with none of the developer's own settings.
pub fn gridquote() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gridquote"));
    for (name, _) in std::env::vars() {
        if name == "DATABASE_URL"
            || (name.starts_with("GRIDQUOTE_") && name != "GRIDQUOTE_POSTGRES_BIN")
        {
            command.env_remove(name);
        }
    }
    // Legal dates must not follow the host's zone.
    command.env("TZ", "Pacific/Kiritimati");
    command
}

/// Calls are made as the admin. It is killed outright when dropped.
pub struct Server {
    child: Child,
    admin: Client,
    log: NamedTempFile,
    pub greeting: String,
}

/// A sandbox on a new database, with its clock at 10:00 on Monday 2 March 2026.
pub struct App {
    pub server: Server,
    pub database: Database,
}

impl Server {
    pub fn command(url: &str) -> Command {
        let mut command = gridquote();
        command.args(["serve", "--listen=127.0.0.1:0", "--database-connections=6"]);
        command.env("DATABASE_URL", url).env("GRIDQUOTE_ADMIN_KEY", KEY);
        command
    }

    pub fn sandbox(url: &str) -> Self {
        Self::start(Self::command(url).arg("--sandbox"))
    }

    pub fn start(command: &mut Command) -> Self {
        let log = NamedTempFile::new().unwrap();
        let mut child =
            command.stdout(Stdio::piped()).stderr(log.reopen().unwrap()).spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
        let greeting =
            lines.take_while(|line| line != "}'").collect::<Vec<_>>().join("\n") + "\n}'";
        let address =
            greeting.split("http://").nth(1).and_then(|rest| rest.split_whitespace().next());
        let admin = Client::new(address.unwrap_or_default()).with_key(KEY);
        let server = Self { child, admin, log, greeting };
        assert!(!server.address.is_empty(), "the service did not start: {}", server.log());
        server
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(&self.log).unwrap()
    }

    /// Only Linux says how much memory a process has had at its peak.
    #[track_caller]
    pub fn assert_memory_stayed_within(&self, megabytes: usize) {
        if cfg!(target_os = "linux") {
            let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id()));
            let status = status.unwrap();
            let peak = status.split("VmHWM:").nth(1).unwrap().split_whitespace().next().unwrap();
            let peak = peak.parse::<usize>().unwrap() / 1024;
            println!("The peak was {peak} MB.");
            assert!(peak <= megabytes, "the peak was {peak} MB");
        }
    }

    pub fn ask_to_stop(&self) {
        kill(Pid::from_raw(self.child.id() as i32), Signal::SIGTERM).unwrap();
    }

    pub fn wait(&mut self) -> ExitStatus {
        self.child.wait().unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.wait();
        if std::thread::panicking() {
            self.log()
                .lines()
                .filter(|line| line.contains("cause"))
                .take(5)
                .for_each(|line| eprintln!("{line}"));
        }
    }
}

impl App {
    pub fn start() -> Self {
        Self::with(&[])
    }

    pub fn with(flags: &[&str]) -> Self {
        let database = Database::empty();
        let server = Server::start(Server::command(&database.url).arg("--sandbox").args(flags));
        server.set_clock("2026-03-02T10:00:00Z");
        Self { server, database }
    }

    /// It has room for 64 connections.
    pub fn with_few_open_files() -> Self {
        let database = Database::empty();
        let mut limited = Command::new("sh");
        limited.args(["-c", r#"ulimit -n 128 && exec "$0" serve --sandbox --listen=127.0.0.1:0"#]);
        limited.arg(env!("CARGO_BIN_EXE_gridquote"));
        limited.env("DATABASE_URL", &database.url).env("GRIDQUOTE_ADMIN_KEY", KEY);
        Self { server: Server::start(&mut limited), database }
    }

    pub fn replica(&self) -> Server {
        Server::sandbox(&self.database.url)
    }
}

impl Deref for Server {
    type Target = Client;

    fn deref(&self) -> &Client {
        &self.admin
    }
}

impl Deref for App {
    type Target = Server;

    fn deref(&self) -> &Server {
        &self.server
    }
}
