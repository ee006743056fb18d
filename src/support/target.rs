//! Decides whether the crate is being built for a microcontroller.
//!
//! Flash is scarce on a microcontroller, so the crate prefers compact code and small tables there.
//! On all other targets it prefers speed.
//!
//! A target counts as a microcontroller if it has no operating system, and is neither 64-bit nor
//! WebAssembly. Pointer width alone would include phones, and the lack of an operating system alone
//! would include kernels. rustc lists `espidf` and `nuttx` as operating systems, but they also run
//! on microcontrollers.

/// Keeps the first item on a microcontroller, and the second on any other target.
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

/// Marks a function `inline(always)` in optimised builds, except on microcontrollers. In all other
/// builds it is only `inline`.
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
