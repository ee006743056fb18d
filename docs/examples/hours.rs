//! Opening days as people write them, with ranges that wrap, and the wait until the next one.
//!
//! ```sh
//! cargo run --example hours -- --open mon-fri,sun --today sat
//! cargo run --example hours -- --open wed --today wed
//! ```

use clap::Parser;
use cyclic_enum::{Set, cyclic_enum};

cyclic_enum! {
    #[derive(Clone, Copy)]
    enum Day: Display + FromStr { Mon, Tue, Wed, Thu, Fri, Sat, Sun }
}

/// Says when a shop opens next.
#[derive(Parser)]
struct Arguments {
    /// The days on which it is open: names and ranges, such as `mon-wed,fri` or `sat..tue`.
    #[arg(long, value_parser = Set::<Day>::parse_runs, default_value = "mon-fri")]
    open: Set<Day>,
    /// The day to count from.
    #[arg(long, default_value_t = Day::Sat)]
    today: Day,
}

fn main() {
    let Arguments { open, today } = Arguments::parse();
    let (Some(opening), Some(days)) = (open.next(today), open.distance_to_next(today)) else {
        println!("Never open.");
        return;
    };

    println!("Open: {}", open.wrapping_runs());
    println!(
        "After {today}, it opens on {opening}, in {days} day{}.",
        if days == 1 { "" } else { "s" }
    );
}
