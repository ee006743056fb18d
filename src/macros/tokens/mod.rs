//! Tools for lists of tokens.

mod contains;
mod filter;
mod length;
