fn count<E: cyclic_enum::Cyclic>() -> usize {
    E::COUNT
}

fn main() {
    count::<bool>();
}
