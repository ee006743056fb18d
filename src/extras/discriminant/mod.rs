//! The extras that go by discriminant.
//!
//! The macro casts every discriminant to `i128`, which keeps the value of any type but `u128`. Such a
//! number is called a *cast* here.

#[doc(hidden)]
pub mod cast;
#[doc(hidden)]
pub mod checks;
pub mod error;
