//! Runs one operation in two ways, and checks that the answers are the same.

use std::fmt::Debug;
use std::hint::black_box;

/// How many random inputs each operation gets.
pub const CASES: usize = 200;

/// Buffers with room to spare, so that writing to them does not allocate.
#[derive(Debug)]
pub struct Output {
    pub text: String,
    pub bytes: Vec<u8>,
}

impl Output {
    fn clear(&mut self) {
        self.text.clear();
        self.bytes.clear();
    }
}

/// Consumes an iterator in a loop that the optimiser cannot remove. The result depends on the order.
pub fn digest(numbers: impl IntoIterator<Item = usize>) -> usize {
    let mut digest = 0_usize;
    for number in numbers {
        digest = digest.rotate_left(5) ^ black_box(number);
    }
    digest
}

/// Calls `operation` once for each case. `src/operations.rs` has callgrind count the instructions in
/// each call of this function, which it finds by its name.
#[inline(never)]
fn counted(operation: &mut dyn FnMut(usize)) {
    (0..CASES).for_each(black_box(operation));
}

/// Has `operation` counted, and returns what it answers and writes for each case.
pub fn run<Case, Answer: Debug>(
    cases: &[Case; CASES],
    operation: impl Fn(&Case, &mut Output) -> Answer,
) -> Vec<String> {
    let mut output =
        Output { text: String::with_capacity(1 << 14), bytes: Vec::with_capacity(1 << 14) };
    counted(&mut |number| {
        output.clear();
        black_box(&operation(&cases[number], &mut output));
    });

    let describe = |case| {
        output.clear();
        // bitflags has another separator than a comma.
        format!("{:?} {output:?}", operation(case, &mut output)).replace(" | ", ",")
    };
    cases.iter().map(describe).collect()
}
