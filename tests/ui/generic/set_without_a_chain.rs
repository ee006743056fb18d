use core::cmp::Ordering;

fn main() {
    let _ = cyclic_enum::set![Ordering::Less];
}
