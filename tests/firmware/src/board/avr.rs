//! The `ATmega328P`, whose serial port simavr shows.

const UCSR0A: *mut u8 = 0xC0 as _;
const UCSR0B: *mut u8 = 0xC1 as _;
const UDR0: *mut u8 = 0xC6 as _;
const TRANSMITTER_ON: u8 = 1 << 3;
const READY_FOR_DATA: u8 = 1 << 5;

pub fn print(text: &[u8]) {
    for &byte in text {
        // SAFETY: these are the chip's USART registers, and nothing else uses them.
        unsafe {
            UCSR0B.write_volatile(TRANSMITTER_ON);
            while UCSR0A.read_volatile() & READY_FOR_DATA == 0 {}
            UDR0.write_volatile(byte);
        }
    }
}

/// simavr ends when the chip sleeps with interrupts off. It has no exit status to pass on.
pub fn stop(_status: i32) -> ! {
    loop {
        // SAFETY: neither instruction touches memory or a register in use.
        unsafe { core::arch::asm!("cli", "sleep") };
    }
}
