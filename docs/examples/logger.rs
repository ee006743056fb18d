//! One enum serves a tool's `--help`, its settings file and that file's schema.
//!
//! ```sh
//! cargo run --example logger --all-features -- --help
//! cargo run --example logger --all-features -- --level warning
//! cargo run --example logger --all-features -- --settings docs/examples/logger.toml
//! cargo run --example logger --all-features -- --schema
//! ```

use std::error::Error;
use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use cyclic_enum::{CyclicExt, Set, cyclic_enum};

cyclic_enum! {
    /// How much a message matters.
    #[derive(Clone, Copy, Default)]
    pub enum Level:
        Display + ValueEnum + Serialize + Deserialize(forgiving) + JsonSchema + RenameAll("lowercase")
    {
        /// Every step, for those who work on the program.
        Debug,
        /// What the program has done.
        #[default]
        Info,
        /// Something may be wrong.
        Warn named "warn" | "warning",
        /// Something is wrong.
        Error,
    }
}

/// What a settings file holds.
#[derive(Default, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    /// The lowest level that is shown.
    level: Level,
    /// The levels that are shown in capitals.
    loud: Set<Level>,
}

/// Shows a message at each level that is turned on.
#[derive(Parser)]
pub struct Arguments {
    /// The lowest level to show, whatever the settings say.
    #[arg(long, ignore_case = true)]
    level: Option<Level>,
    /// A settings file, in TOML.
    #[arg(long)]
    settings: Option<PathBuf>,
    /// Print the schema of the settings file.
    #[arg(long)]
    schema: bool,
}

fn run(arguments: Arguments) -> Result<(), Box<dyn Error>> {
    if arguments.schema {
        println!("{:#}", schemars::schema_for!(Settings).as_value());
        return Ok(());
    }
    let settings = match arguments.settings {
        Some(path) => toml::from_str(&fs::read_to_string(path)?)?,
        None => Settings::default(),
    };
    for level in arguments.level.unwrap_or(settings.level).through(Level::LAST) {
        let message = format!("{level:>5}: a message");
        println!(
            "{}",
            if settings.loud.contains(level) { message.to_uppercase() } else { message }
        );
    }
    Ok(())
}

fn main() -> ExitCode {
    if let Err(error) = run(Arguments::parse()) {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
