//! Checks that the keys of a `map!` cover each variant once.

use core::marker::PhantomData;

use super::range::{check_range, range};
use crate::cyclic::Cyclic;
use crate::cyclic::position::Position;
use crate::cyclic::storage::Storage;
use crate::plan::Plan;
use crate::support::message::{ITEMS_SHOWN, Message};

/// Generates an expression that checks the keys and evaluates to the number of variants.
///
/// Use it as a const argument or an array length, because `cargo check` does not evaluate `const`
/// blocks.
///
/// ```text
/// { [] [Day::Mon, Day::Thu] } { [#[cfg(unix)]] [Day::Sat] [Day::Sun] } _
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_keys {
    ($({ [$($attribute:tt)*] $([$($end:expr),+])+ })+ $(_ $($none:lifetime)?)?) => {{
        use $crate::__private::HasChain as _;
        let mut __cyclic_keys = $crate::__private::KeyCoverage::new();
        $($($attribute)* {
            $($crate::__private::KeyCoverage::add(&mut __cyclic_keys, [$($end),+]);)+
        })+
        $($crate::__private::KeyCoverage::add_the_rest(&mut __cyclic_keys $($none)?);)?
        $crate::__private::KeyCoverage::check(&__cyclic_keys)
    }};
}

/// Records which variants have a key, by index.
pub struct KeyCoverage<E, const COUNT: usize>([bool; COUNT], PhantomData<E>);

impl<E, const COUNT: usize> KeyCoverage<E, COUNT>
where
    E: Cyclic<__CyclicLayout: Storage<Array<()> = [(); COUNT]>>,
{
    #[must_use]
    #[expect(clippy::new_without_default, reason = "only `map!` calls it, in a `const`")]
    pub const fn new() -> Self {
        Self([false; COUNT], PhantomData)
    }

    /// Adds a key or a range. Raises a compile error if one of its variants already has a key.
    #[track_caller]
    pub const fn add<const N: usize>(&mut self, ends: [Position<E>; N]) {
        check_range(ends);
        let (plan, mut keys) = (E::__CYCLIC_PLAN, range(ends));
        while let Some(index) = keys.next_index() {
            if self.0[index] {
                let advice = if N == 1 { "remove one" } else { "remove one, or shorten the range" };
                plan.fail("`map!` has the key `%` twice; %", &[plan.identifier(index), advice]);
            }
            self.0[index] = true;
        }
    }

    pub const fn add_the_rest(&mut self) {
        self.0 = [true; COUNT];
    }

    /// Raises a compile error if a key is missing, and otherwise returns the number of variants.
    #[track_caller]
    #[must_use]
    pub const fn check(&self) -> usize {
        let mut index = 0;
        while index < COUNT {
            if !self.0[index] {
                report_missing_keys(E::__CYCLIC_PLAN, &self.0);
            }
            index += 1;
        }
        COUNT
    }
}

/// Raises a compile error that lists the variants without a key.
#[inline]
#[track_caller]
const fn report_missing_keys(plan: &Plan, covered: &[bool]) -> ! {
    let mut message = Message::about(plan.type_name);
    let (mut index, mut missing) = (0, 0);
    while index < covered.len() {
        if !covered[index] {
            if missing < ITEMS_SHOWN {
                let before = if missing == 0 { "`map!` has no value for" } else { "," };
                message.push("% `%`", &[before, plan.identifier(index)]);
            }
            missing += 1;
        }
        index += 1;
    }
    message.count_unshown(missing);
    message.push("; add `Variant => value` for each, or end with `_ => value`", &[]).fail()
}
