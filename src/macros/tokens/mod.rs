//! General tools for lists of tokens. None of them needs one macro call per token, so they work on
//! long lists without reaching the recursion limit.

mod contains;
mod filter;
mod length;
