//! A chain that differs from the declaration: stepped, wrapped, and parsed from an argument.
//!
//! Try `cargo run --example planets -- terra`.

use std::process::ExitCode;

use cyclic_enum::{CyclicExt, cyclic_enum};

cyclic_enum! {
    /// Declared alphabetically, and chained by distance from the Sun.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    enum Planet: Display + FromStr {
        Earth named "Earth" | "Terra" after Venus,
        Jupiter after Mars,
        Mars after Earth,
        Mercury,
        Neptune after Uranus,
        Pluto detached,
        Saturn after Jupiter,
        Uranus after Saturn,
        Venus after Mercury,
    }
}

fn main() -> ExitCode {
    let planet = match std::env::args().nth(1).map_or(Ok(Planet::LAST), |text| text.parse()) {
        Ok(planet) => planet,
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    };

    println!("{} < {planet} < {}", planet.prev(), planet.next());
    match planet.checked_next() {
        Some(outer) => println!("Further out lies {outer}."),
        None if planet.on_chain() => println!("Nothing lies further out, so `next` wraps."),
        None => println!("{planet} is detached, so `next` stays put."),
    }
    let lap: Vec<_> = planet.lap().map(Planet::name).collect();
    println!("Once round: {}", lap.join(", "));
    ExitCode::SUCCESS
}
