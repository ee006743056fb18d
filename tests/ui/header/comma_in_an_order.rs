cyclic_enum::cyclic_order! {
    #[derive(Clone, Copy)]
    struct Verdict(core::cmp::Ordering): Display, FromStr { Less, Equal, Greater }
}

fn main() {
    let _ = Verdict::FIRST.to_string();
}
