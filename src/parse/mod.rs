//! Finds the index of the variant that a text stands for.
//!
//! Nothing here is generic over the enum's type, so a program holds one copy of this code however
//! many enums it parses.

pub mod error;
mod forgiving;
pub mod loose;
mod matches;
pub mod spellings;
pub mod strictness;
