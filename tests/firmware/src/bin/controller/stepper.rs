//! The phase sequencer of a stepper motor.

use cyclic_enum::{Map, Set, cyclic_enum, map, set};

cyclic_enum! {
    /// Named for the coils that are on. The whole steps are declared first.
    #[derive(Clone, Copy, PartialEq)]
    pub enum Phase -> coils: u8 {
        Idle detached => 0b0000,
        A => 0b1000,
        B after Ab => 0b0100,
        C after Bc => 0b0010,
        D after Cd => 0b0001,
        Ab after A => 0b1100,
        Bc after B => 0b0110,
        Cd after C => 0b0011,
        Da after D => 0b1001,
    }

    #[derive(Clone, Copy, PartialEq)]
    pub enum Drive: FromStr + RenameAll("kebab-case") { Wave, FullStep, HalfStep }
}

static PHASES_USED: Map<Drive, Set<Phase>> = {
    use Phase::{A, Ab, B, Bc, C, Cd, D, Da};
    map! {
        Drive::HalfStep => set![A, B, C, D, Ab, Bc, Cd, Da],
        Drive::Wave => set![A, B, C, D],
        Drive::FullStep => set![Ab, Bc, Cd, Da],
    }
};

pub struct Stepper {
    pub phase: Phase,
    pub drive: Drive,
}

impl Stepper {
    /// Takes a step, and returns what to put on the output pins.
    pub fn step(&mut self, forward: bool) -> u8 {
        let phases = PHASES_USED[self.drive];
        let next = if forward { phases.next(self.phase) } else { phases.prev(self.phase) };
        self.phase = next.unwrap_or(Phase::Idle);
        self.phase.coils()
    }
}
