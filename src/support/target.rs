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
    (microcontroller: $compact:item other: $fast:item) => {
        $crate::support::target::by_target! {
            condition: all(
                any(target_os = "none", target_os = "espidf", target_os = "nuttx"),
                not(any(target_pointer_width = "64", target_family = "wasm"))
            ),
            $compact $fast
        }
    };
    (condition: $condition:meta, $compact:item $fast:item) => {
        #[cfg($condition)]
        $compact
        #[cfg(not($condition))]
        $fast
    };
}
pub(crate) use by_target;

by_target! {
    microcontroller: pub const IS_MICROCONTROLLER: bool = true;
    other: pub const IS_MICROCONTROLLER: bool = false;
}

/// Has a function inlined in an optimised build for a large target, and leaves that to rustc elsewhere.
macro_rules! inline_for_speed {
    ($function:item) => {
        $crate::support::target::by_target! {
            microcontroller: #[inline] $function
            other:
                #[cfg_attr(debug_assertions, inline)]
                #[cfg_attr(not(debug_assertions), inline(always), expect(clippy::inline_always))]
                $function
        }
    };
}
pub(crate) use inline_for_speed;
