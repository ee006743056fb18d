//! Each test declares an enum twice, in the modules `ours` and `theirs`, and takes the peer's answer
//! as the right one. One binary, because linking is most of the wait.

#![expect(clippy::empty_docs, reason = "an empty comment is one of the cases")]

mod disagreements;
mod formats;
mod large_kinds;
#[expect(dead_code, reason = "the example is not run")]
#[path = "../../../../docs/examples/logger.rs"]
mod logger;
mod moving_in;
mod set_in_settings;
mod stored_other;
mod stored_set_text;
mod validator;
mod with_clap;
mod with_enumset;
mod with_num_enum;
mod with_rustdoc;
mod with_schemars;
mod with_serde;
mod with_strum;
