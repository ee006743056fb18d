cyclic_enum! {
    /// A sample enum. The macro generates every method and most trait impls on this page.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Planet: Display + FromStr + Ord + TryFrom<u8> + Into<u8> ->
        /// Returns the number of moons.
        moons: u8
    {
        Earth named "Earth" | "Terra" after Venus => 1,
        /// The first variant of the chain, because it has no `after`.
        Mercury => 0,
        Venus after Mercury => 0,
        Pluto detached => 5,
    }

    /// A sample enum with fields. `as ScreenKind` declares a second enum, which has the chain.
    #[derive(Clone, Debug)]
    pub enum Screen as ScreenKind: Display {
        /// The start screen.
        Home,
        /// The player, with the number of its track.
        Player(u32),
    }
}
