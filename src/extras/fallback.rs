//! The option `or Variant`.

use crate::plan::{NONE, Plan, find_link};
use crate::support::message::Message;

/// Stops the build unless `identifier` is that of a variant which is present.
#[inline]
#[track_caller]
pub const fn check_fallback(plan: &Plan, identifier: &str) {
    let written_at = find_link(plan.identifiers, identifier);
    let cure = if written_at == plan.indices.len() {
        "`or %` names no variant; write a variant after `or`, or declare one, as in `% detached`"
    } else if plan.indices[written_at] == NONE {
        "`or %` names a variant that `#[cfg]` removes; name another, or take the `#[cfg]` off `%`"
    } else {
        return;
    };
    Message::about(plan.type_name).push(cure, &[identifier, identifier]).fail()
}
