//! Finds a variant by its exact name, and checks the names of an enum.

use super::Cyclic;
use super::links::at;
use super::tables::Tables;
use crate::support::message::Message;

#[inline]
#[must_use]
pub const fn from_name<E: Cyclic>(name: &str) -> Option<E> {
    match <E::__CyclicLayout as Tables<E>>::SPELLINGS.search(name.as_bytes()) {
        Ok(index) => Some(at(index)),
        Err(_) => None,
    }
}

/// Stops the build if `RenameAll` has no such case, or if a name or alias is empty or stands twice.
#[track_caller]
pub const fn check_names<E: Cyclic>() {
    let plan = E::__CYCLIC_PLAN;
    if let Some(Err(unknown)) = plan.case {
        Message::about(plan.type_name)
            .push(
                "`RenameAll` has no case \"%\"; use \"lowercase\", \"UPPERCASE\", \"PascalCase\", \
                 \"camelCase\", \"snake_case\", \"SCREAMING_SNAKE_CASE\", \"kebab-case\", \
                 \"SCREAMING-KEBAB-CASE\", \"Title Case\" or \"Train-Case\"",
                &[unknown],
            )
            .fail();
    }
    if plan.names_may_clash {
        check_spellings::<E>();
    }
}

/// This is a separate function so that the table is built only when it is needed. On entering a
/// function, rustc evaluates every constant named in it, even in a branch that is not taken.
#[track_caller]
const fn check_spellings<E: Cyclic>() {
    <E::__CyclicLayout as Tables<E>>::SPELLINGS.check(E::__CYCLIC_PLAN);
}
