//! A scratch library with one dependency, and what it costs to build.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use wait4::Wait4;

pub const HERE: &str = env!("CARGO_MANIFEST_DIR");

#[derive(Clone, Copy, Debug)]
pub struct Cost {
    /// User and system time, of cargo and of everything that it starts.
    pub seconds: f64,
    /// The peak of the largest process.
    pub megabytes: u64,
}

pub struct Project {
    folder: PathBuf,
}

impl Project {
    /// Each `job` has a folder of its own, so that tests can run side by side.
    pub fn ours(job: &str) -> Self {
        Self::new(job, "cyclic-enum", &format!("{{ path = '{HERE}/../..' }}"))
    }

    pub fn strum(job: &str) -> Self {
        Self::new(job, "strum", r#"{ version = "0.28", features = ["derive"] }"#)
    }

    /// The versions are those in this package's lock file.
    pub fn new(job: &str, dependency: &str, requirement: &str) -> Self {
        let folder = Path::new(HERE).join("target/scratch").join(job).join(dependency);
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::copy(Path::new(HERE).join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        // Cargo builds a dependency incrementally only if it is given by path, as ours is here.
        let manifest = format!(
            "[package]\nname = 'scratch'\nedition = '2024'\n[workspace]\n\
             [dependencies]\n{dependency} = {requirement}\n\
             [profile.dev.package.{dependency}]\nincremental = false\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();

        let project = Self { folder };
        project.write("");
        project.cargo(&["build"]).unwrap();
        project
    }

    pub fn write(&self, source: &str) {
        fs::write(self.folder.join("src/lib.rs"), source).unwrap();
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.folder.join(file)
    }

    pub fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    /// Builds `source` and the dependencies from nothing.
    pub fn cold(&self, source: &str) -> Cost {
        self.write(source);
        self.cargo(&["clean"]).unwrap();
        self.cargo(&["build", "--offline"]).unwrap()
    }

    /// Builds or checks `source` from nothing, with the dependencies ready.
    pub fn warm(&self, subcommand: &str, source: &str) -> Result<Cost, (Cost, String)> {
        self.write("");
        self.cargo(&[subcommand, "--offline"]).unwrap();
        self.cargo(&["clean", "--offline", "--package", "scratch"]).unwrap();
        self.write(source);
        self.cargo(&[subcommand, "--offline"])
    }

    /// A failure comes with what cargo printed.
    pub fn cargo(&self, arguments: &[&str]) -> Result<Cost, (Cost, String)> {
        self.cargo_with(arguments, &[])
    }

    /// The same, with more variables in the environment.
    pub fn cargo_with(
        &self,
        arguments: &[&str],
        variables: &[(&str, &str)],
    ) -> Result<Cost, (Cost, String)> {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).current_dir(&self.folder).stdout(Stdio::null());
        cargo.env("CARGO_TARGET_DIR", self.path("target"));
        // Cargo builds incrementally by default, but not where `CI` is set.
        cargo.env_remove("CI").env_remove("CARGO_INCREMENTAL");
        // `.ci/run` turns debug info off, but users build with it.
        cargo.env_remove("CARGO_PROFILE_DEV_DEBUG").envs(variables.iter().copied());
        cargo.stderr(File::create(self.path("log")).unwrap());

        let ended = cargo.spawn().unwrap().wait4().unwrap();
        let seconds = (ended.rusage.utime + ended.rusage.stime).as_secs_f64();
        let cost = Cost { seconds, megabytes: ended.rusage.maxrss / 1_000_000 };
        if ended.status.success() { Ok(cost) } else { Err((cost, self.read("log"))) }
    }
}
