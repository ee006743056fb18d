//! Decides whether the crate is being built for a small target.
//!
//! A small target is a microcontroller. Flash is scarce there, so the crate picks short code and
//! tight tables. Everywhere else it picks speed.
//!
//! Neither test below is enough alone. A 32-bit pointer is also found on phones and in browsers,
//! and kernels and WebAssembly also run without an operating system. rustc counts `espidf` and `nuttx`
//! as operating systems, but they run on microcontrollers.

/// Keeps the first item on a small target, and the second on any other.
macro_rules! by_target {
    (small: $small:item large: $large:item) => {
        $crate::support::target::by_target! {
            is_small: all(
                any(target_os = "none", target_os = "espidf", target_os = "nuttx"),
                not(any(target_pointer_width = "64", target_family = "wasm"))
            ),
            $small $large
        }
    };
    (is_small: $is_small:meta, $small:item $large:item) => {
        #[cfg($is_small)]
        $small
        #[cfg(not($is_small))]
        $large
    };
}
pub(crate) use by_target;

by_target! {
    small: pub const IS_SMALL: bool = true;
    large: pub const IS_SMALL: bool = false;
}

/// Has a function inlined in an optimised build for a large target, and leaves that to rustc elsewhere.
macro_rules! inline_for_speed {
    ($function:item) => {
        $crate::support::target::by_target! {
            small: #[inline] $function
            large:
                #[cfg_attr(debug_assertions, inline)]
                #[cfg_attr(not(debug_assertions), inline(always), expect(clippy::inline_always))]
                $function
        }
    };
}
pub(crate) use inline_for_speed;
