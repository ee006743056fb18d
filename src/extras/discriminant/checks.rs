//! Checks at compile time that every discriminant suits the type given to `Into` or `Bits`.

use crate::plan::Plan;
use crate::set::register::Fields;
use crate::support::integer::{Integer, Unsigned};
use crate::support::message::Message;

pub struct Discriminants<const COUNT: usize> {
    pub plan: &'static Plan,
    /// The cast of each variant, by index.
    pub casts: [i128; COUNT],
    pub is_u128: bool,
}

#[expect(clippy::cast_sign_loss, reason = "this undoes the cast of a `u128`")]
impl<const COUNT: usize> Discriminants<COUNT> {
    /// Stops the build if a discriminant does not fit in `T`, which the user wrote as `integer`.
    #[track_caller]
    pub const fn check_into<T: Integer>(&self, integer: &str) {
        let cure = ", which does not fit in `%`; give `Into` a type that holds it";
        self.check_range(T::MIN, T::MAX, cure, integer);
    }

    /// The fields of the register. It stops the build if a discriminant is no bit of `T`.
    #[must_use]
    #[track_caller]
    pub const fn fields<T: Unsigned>(&self, integer: &str) -> Fields<COUNT> {
        let cure = ", and `%` has no such bit; a discriminant is the number of a bit, counted from \
                    zero, and not its mask. Change it, or give `Bits` a wider type";
        self.check_range(0, T::BITS as u128 - 1, cure, integer);
        Fields::new(&self.casts)
    }

    #[track_caller]
    const fn check_range(&self, min: i128, max: u128, cure: &str, integer: &str) {
        let mut index = 0;
        while index < COUNT {
            let cast = self.casts[index];
            let is_negative = cast < 0 && !self.is_u128;
            if is_negative && cast < min || !is_negative && cast as u128 > max {
                let mut message = Message::about(self.plan.type_name);
                message.push("`%` has the discriminant ", &[self.plan.identifier(index)]);
                if is_negative {
                    message.push_signed(cast);
                } else {
                    message.push_unsigned(cast as u128);
                }
                message.push(cure, &[integer]).fail();
            }
            index += 1;
        }
    }
}
