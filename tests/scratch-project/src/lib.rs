//! A user's project, for the tests that must see what cargo or another tool makes of one.

#![expect(clippy::missing_panics_doc, reason = "a panic is how a test fails")]

pub mod compile_fail;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The line of a manifest that depends on this checkout.
pub const CYCLIC_ENUM: &str =
    concat!("cyclic-enum = { path = '", env!("CARGO_MANIFEST_DIR"), "/../..' }");

/// A package called `scratch`.
pub struct Scratch {
    folder: PathBuf,
}

impl Scratch {
    /// Writes a manifest with one dependency, followed by any further `tables`, and an empty library.
    pub fn new(folder: impl AsRef<Path>, dependency: &str, tables: &str) -> Self {
        let scratch = Self { folder: folder.as_ref().to_owned() };
        let package = "[package]\nname = 'scratch'\nedition = '2024'\n[workspace]";
        scratch
            .write("Cargo.toml", &format!("{package}\n[dependencies]\n{dependency}\n{tables}\n"));
        scratch.write("src/lib.rs", "");
        scratch
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.folder.join(file)
    }

    pub fn write(&self, file: &str, text: &str) {
        fs::create_dir_all(self.path(file).parent().unwrap()).unwrap();
        fs::write(self.path(file), text).unwrap();
    }

    pub fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    /// It builds into the project's own `target`, whatever folder the tests themselves are built in.
    pub fn cargo(&self, arguments: &[&str]) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .args(arguments)
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", self.path("target"));
        cargo
    }
}
