//! A scratch library with one dependency, and what it costs to build.

use std::fs::File;
use std::process::Stdio;

use scratch_project::{CYCLIC_ENUM, Scratch};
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
    pub files: Scratch,
}

impl Project {
    /// Each `job` has a folder of its own, so that tests can run side by side.
    pub fn ours(job: &str) -> Self {
        Self::new(job, CYCLIC_ENUM)
    }

    pub fn strum(job: &str) -> Self {
        Self::new(job, r#"strum = { version = "0.28", features = ["derive"] }"#)
    }

    pub fn peer(job: &str, name: &str) -> Self {
        Self::new(job, &format!("{name} = '*'"))
    }

    /// The versions are those in this package's lock file.
    fn new(job: &str, dependency: &str) -> Self {
        let name = dependency.split_once(' ').unwrap().0;
        // Cargo builds a dependency incrementally only if it is given by path, as ours is here.
        let profile = format!("[profile.dev.package.{name}]\nincremental = false");
        let files =
            Scratch::new(format!("{HERE}/target/scratch/{job}/{name}"), dependency, &profile);
        files.write("Cargo.lock", include_str!("../Cargo.lock"));

        let project = Self { files };
        project.cargo(&["build"]).unwrap();
        project
    }

    pub fn write(&self, source: &str) {
        self.files.write("src/lib.rs", source);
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
        let mut cargo = self.files.cargo(arguments);
        // Cargo builds incrementally by default, but not where `CI` is set.
        cargo.env_remove("CI").env_remove("CARGO_INCREMENTAL");
        // `.ci/run` turns debug info off, but users build with it.
        cargo.env_remove("CARGO_PROFILE_DEV_DEBUG").envs(variables.iter().copied());
        cargo.stdout(Stdio::null()).stderr(File::create(self.files.path("log")).unwrap());

        let ended = cargo.spawn().unwrap().wait4().unwrap();
        let seconds = (ended.rusage.utime + ended.rusage.stime).as_secs_f64();
        let cost = Cost { seconds, megabytes: ended.rusage.maxrss / 1_000_000 };
        if ended.status.success() { Ok(cost) } else { Err((cost, self.files.read("log"))) }
    }
}
