//! A user's crate, whose docs `with_rustdoc.rs` builds and reads.

#![deny(warnings, missing_docs)]

cyclic_enum::cyclic_enum! {
    /// A body that goes round the Sun.
    #[derive(Clone, Copy)]
    pub enum Planet: Display + FromStr {
        /// Where we live.
        Earth named "Earth" | "Terra" | "`Sol` <III>" after Venus,
        /// The red one.
        Mars after Earth,
        /// The nearest to the Sun.
        Mercury,
        /// The brightest.
        Venus after Vulcan,
        /// Never found.
        #[cfg(any())]
        Vulcan after Mercury,
        /// No longer counted.
        Pluto detached,
    }

    /// Has nothing that Rust cannot say.
    #[derive(Clone, Copy)]
    pub enum Plain ->
        code: u8,
        /// How fast it is.
        ///
        /// In cycles a second.
        hertz: u32,
        pub(crate) bits: u8,
    {
        /// The first.
        One => (1, 10, 0),
        /// The second.
        Two => (2, 20, 1),
    }
}

cyclic_enum::cyclic_order! {
    /// The other way round.
    #[derive(Clone, Copy)]
    pub struct Backwards(pub Plain) { One named "1" after Two, Two }

    /// The same way round.
    #[derive(Clone, Copy)]
    pub struct Forwards(pub Plain) { One, Two }
}

cyclic_enum::cyclic_enum! {
    /// Has items with docs and a visibility of their own.
    #[derive(Clone, Copy)]
    pub enum Turn: Inherent(/** A quarter turn. */ next as clockwise, pub(crate) rotate, ..) {
        /// The first.
        Up,
        /// The second.
        Right,
    }

    /// Has a field.
    ///
    /// ```
    /// assert_eq!(documented::Screen::Home.kind().index(), 0);
    /// ```
    pub enum Screen as ScreenKind {
        /// Holds the query.
        Search(String) after Home,
        /// The first.
        ///
        /// ```
        /// assert_eq!(documented::ScreenKind::Home.next().name(), "Search");
        /// ```
        Home,
    }

    /// Has a kind with docs of its own.
    pub enum Event as /** What happened. */ EventKind {
        /// The only one.
        Quit,
    }

    /// Has no public kind.
    pub enum Reply as pub(crate) ReplyKind {
        /// The only one.
        Ack,
    }
}
