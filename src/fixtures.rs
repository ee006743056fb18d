//! Enums for the unit tests.

#![expect(
    dead_code,
    unreachable_patterns,
    reason = "rustc lints the output of a macro in the crate that defines it"
)]

seq_macro::seq!(N in 0..128 {
    crate::cyclic_enum! {
        #[derive(Clone, Copy)]
        pub enum Of128 { #(V~N,)* }

        #[derive(Clone, Copy)]
        pub enum Of129 { #(V~N,)* OneMore }

        #[derive(Clone, Copy)]
        pub enum Shuffled257 { Off detached, #(V~N, W~N,)* }
    }
});

crate::cyclic_enum! {
    /// Documented.
    #[derive(Clone, Copy)]
    #[repr(u8)]
    #[allow(unused)]
    #[cfg_attr(test, derive(Debug))]
    pub enum Shuffled { B after A, A }

    #[derive(Clone, Copy)]
    pub enum FromOne { A = 1, B = 2 }

    #[derive(Clone, Copy)]
    pub enum Spaced { A = 1, B = 3 }

    #[derive(Clone, Copy)]
    pub enum Of3 { A, B, C }

    #[derive(Clone, Copy)]
    pub enum Of3AndOff { A, B, C, Off detached }

    #[derive(Clone, Copy)]
    pub enum EndsDetached { A, B, C, Off detached, Unknown detached }

    #[derive(Clone, Copy)]
    pub enum Numbered { B = 2 after A, A = 0 }
}
