cyclic_enum::cyclic_enum! {
    #[derive(Clone, Copy, strum::VariantNames)]
    enum Pace: FromStr { Fast, Slow named "slow" }
}

fn main() {}
