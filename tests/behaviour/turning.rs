//! Whole sets and maps moved along the chain, against a walk along a plain list.

use cyclic_enum::{CyclicExt, Set};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::samples::Sample;

fn check_from_iter<E: Sample>(ends: [Index; 2], taken: [usize; 2]) {
    let [first, last] = ends.map(|end| *end.get(&E::listed()));
    for mut variants in [first.through(last), first.lap(), E::iter()] {
        for _ in 0..2 {
            let members: Vec<E> = variants.clone().collect();
            let expected = E::listed().into_iter().filter(|variant| members.contains(variant));
            assert!(Set::<E>::from(variants.clone()).iter().eq(expected), "{variants:?}");
            variants.nth(taken[0]);
            variants.nth_back(taken[1]);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn a_set_from_a_range_has_what_the_range_yields(ends: [Index; 2], taken in [0..70_usize, 0..3]) {
        for_each_sample!(E => check_from_iter::<E>(ends, taken));
    }
}
