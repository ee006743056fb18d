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
    pub enum Of3 { A, B, C }

    #[derive(Clone, Copy)]
    pub enum Of3AndOff { A, B, C, Off detached }

    #[derive(Clone, Copy)]
    pub enum EndsDetached { A, B, C, Off detached, Unknown detached }
}
