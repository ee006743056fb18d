//! The first phase: from the user's syntax to labelled columns, or to an error.
//!
//! A sound call goes through `header`, `body` and `number`. After a mistake, the type is still
//! declared as well as it can be. That keeps it known to the editor while a line is half typed, and
//! spares the user an error at each use of it.

mod body;
mod body_mistakes;
mod header;
mod header_mistakes;
mod length;
mod number;
mod salvage;
