//! ARM and RISC-V, which talk to QEMU by semihosting.

use semihosting::io::{Write, stdout};

pub fn print(text: &[u8]) {
    if stdout().and_then(|mut out| out.write_all(text)).is_err() {
        stop(3);
    }
}

pub fn stop(status: i32) -> ! {
    semihosting::process::exit(status)
}
