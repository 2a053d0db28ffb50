//! Certificates for servers on loopback, made by OpenSSL as an operator would make them.

use std::path::{Path, PathBuf};

use super::*;

pub struct Certificate {
    pub file: PathBuf,
    pub key: PathBuf,
}

impl Certificate {
    /// OpenSSL's default: it is signed by its own key, and is an authority.
    pub fn self_signed(folder: &Path, name: &str) -> Self {
        let (made, mut request) = Self::request(folder, name);
        run(request.arg("-x509"));
        made
    }

    /// One that this authority signs, for a server with this `subjectAltName`.
    pub fn issue(&self, name: &str, alternative_name: &str) -> Self {
        let (made, mut request) = Self::request(self.file.parent().unwrap(), name);
        request.args(["-x509", "-addext", "basicConstraints=CA:FALSE"]);
        request.args(["-addext", &format!("subjectAltName={alternative_name}")]);
        run(request.arg("-CA").arg(&self.file).arg("-CAkey").arg(&self.key));
        made
    }

    /// One of X.509 version 1, as older guides to Postgres make.
    pub fn of_first_version(folder: &Path, name: &str) -> Self {
        // OpenSSL has this option from 3.2. Before that, signing a bare request gives version 1.
        let (made, mut request) = Self::request(folder, name);
        if !request.args(["-x509v1", "-config", "/dev/null"]).output().unwrap().status.success() {
            run(Self::request(folder, name).1.arg("-new"));
            let mut sign = Command::new("openssl");
            sign.args(["x509", "-req", "-in"]).arg(&made.file).arg("-signkey").arg(&made.key);
            std::fs::write(&made.file, run(&mut sign)).unwrap();
        }
        made
    }

    fn request(folder: &Path, name: &str) -> (Self, Command) {
        let [file, key] = ["crt", "key"].map(|kind| folder.join(format!("{name}.{kind}")));
        let mut command = Command::new("openssl");
        command.args(["req", "-newkey", "rsa:2048", "-nodes", "-subj", &format!("/CN={name}")]);
        command.arg("-keyout").arg(&key).arg("-out").arg(&file);
        (Self { file, key }, command)
    }
}
