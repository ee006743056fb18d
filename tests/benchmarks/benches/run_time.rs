//! Each job done by us and by the peers. `src/run_time.rs` turns the results into ratios.

use std::hint::black_box;
use std::str::FromStr;
use std::time::Duration;

use criterion::{Criterion, SamplingMode, Throughput};
use cyclic_enum::{Cyclic, CyclicExt, Map, Set};
use enum_map::EnumMap;
use enums::{Status, of8, of62, of500};
use enumset::EnumSet;
use strum::IntoEnumIterator;

#[allow(clippy::pedantic, clippy::enum_variant_names, clippy::upper_case_acronyms)]
mod enums {
    include!(concat!(env!("OUT_DIR"), "/enums.rs"));
}

/// More than a branch predictor can learn by heart.
const INPUTS: usize = 1 << 17;

/// The same random numbers each time, so that every peer gets the same inputs.
fn inputs<T>(mut input: impl FnMut(&mut fastrand::Rng) -> T) -> Vec<T> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..INPUTS).map(|_| input(&mut random)).collect()
}

fn variants<E: Copy>(all: &[E]) -> Vec<E> {
    inputs(|random| all[random.usize(..all.len())])
}

/// One job, whose every contestant must give the same answers.
struct Job<'a> {
    criterion: &'a mut Criterion,
    name: String,
    answers: Option<Vec<usize>>,
}

impl<'a> Job<'a> {
    fn new(criterion: &'a mut Criterion, name: &str, count: usize) -> Self {
        Self { criterion, name: format!("{name}-{count}"), answers: None }
    }

    fn by<T>(&mut self, who: &str, inputs: &[T], mut work: impl FnMut(&T) -> usize) -> &mut Self {
        let answers: Vec<_> = inputs.iter().map(&mut work).collect();
        assert!(answers == *self.answers.get_or_insert_with(|| answers.clone()), "{who} differs");

        let mut group = self.criterion.benchmark_group(&self.name);
        group
            .sampling_mode(SamplingMode::Flat)
            .throughput(Throughput::Elements(inputs.len() as u64));
        group.bench_function(who, |bencher| {
            bencher.iter(|| {
                for input in black_box(inputs) {
                    black_box(work(input));
                }
            });
        });
        group.finish();
        self
    }
}

fn steps<E: Cyclic>(criterion: &mut Criterion) {
    let mut any = {
        let mut random = fastrand::Rng::with_seed(2);
        move || E::ALL[random.usize(..E::COUNT)]
    };
    let turns = inputs(|random| (any(), random.isize(..)));
    let pairs = inputs(|_| (any(), any()));
    let skips = inputs(|random| (any(), random.usize(..E::COUNT)));

    Job::new(criterion, "rotate", E::COUNT).by("ours", &turns, |&(v, by)| v.rotate(by).index());
    Job::new(criterion, "distance", E::COUNT)
        .by("ours", &pairs, |&(v, w)| v.distance_to(w).unwrap_or(0));
    Job::new(criterion, "nth", E::COUNT)
        .by("ours", &skips, |&(v, n)| v.lap().nth(n).map_or(0, E::index));
}

/// Cuts one string into the texts, so that no text shares its address with a name.
fn texts(text: impl FnMut(&mut fastrand::Rng) -> String) -> Vec<&'static str> {
    inputs(text).join(" ").leak().split(' ').collect()
}

macro_rules! number {
    ($found:expr) => {
        $found.map_or(usize::MAX, |variant| variant as usize)
    };
}

/// A name of `E`, at random.
fn name<E: Cyclic>(random: &mut fastrand::Rng) -> String {
    E::NAMES[random.usize(..E::COUNT)].to_owned()
}

/// A real program parses several enums, each from several places, and so calls a function for each.
/// If the parser were inlined into the timed loop, this would hide what the enums share.
#[inline(never)]
fn parse<E: FromStr>(text: &str) -> Option<E> {
    text.parse().ok()
}

macro_rules! exact_names {
    ($criterion:ident, $job:expr, $module:ident) => {{
        use enums::$module::{Ours, Strum};
        let names = texts(name::<Ours>);
        Job::new($criterion, $job, Ours::COUNT)
            .by("ours", &names, |text| number!(parse::<Ours>(text)))
            .by("strum", &names, |text| number!(parse::<Strum>(text)));
    }};
}

macro_rules! beside_the_peers {
    ($criterion:ident, $size:ident) => {{
        use $size::{MapKey, Member, Ours, OursCaseless, Strum, StrumCaseless};
        let count = Ours::COUNT;

        let lowered = texts(|random| name::<Ours>(random).to_lowercase());
        let typos = texts(|random| {
            let mut text = name::<Ours>(random);
            text.insert(random.usize(..=text.len()), 'x');
            text
        });
        for (job, texts) in
            [("as-named", texts(name::<Ours>)), ("lowered", lowered), ("miss", typos)]
        {
            Job::new($criterion, job, count)
                .by("ignore_case", &texts, |text| number!(OursCaseless::from_str(text).ok()))
                .by("forgiving", &texts, |text| number!(Ours::from_str(text).ok()))
                .by("strum", &texts, |text| number!(StrumCaseless::from_str(text).ok()));
        }

        let laps = [(); 256];
        Job::new($criterion, "iterate", count).by("ours", &laps, |()| sum!(Ours::iter())).by(
            "strum",
            &laps,
            |()| sum!(Strum::iter()),
        );

        let members: Vec<Member> = EnumSet::all().iter().collect();
        let (ours, theirs) = (variants(&Ours::ALL), variants(&members));
        let batch = count.min(16);
        let (our_batches, their_batches): (Vec<_>, Vec<_>) =
            ours.chunks(batch).zip(theirs.chunks(batch)).unzip();
        let our_set = |batch: &&[Ours]| batch.iter().copied().collect::<Set<_>>();
        let their_set = |batch: &&[Member]| batch.iter().copied().collect::<EnumSet<_>>();
        Job::new($criterion, "insert", count)
            .by("ours", &our_batches, |batch| black_box(our_set(batch)).contains(batch[0]).into())
            .by("enumset", &their_batches, |batch| {
                black_box(their_set(batch)).contains(batch[0]).into()
            });

        let our_sets: Vec<_> = our_batches.iter().map(our_set).collect();
        let their_sets: Vec<_> = their_batches.iter().map(their_set).collect();
        let (our_first, their_first) = black_box((our_sets[0], their_sets[0]));
        Job::new($criterion, "contains", count)
            .by("ours", &ours, |&v| usize::from(our_first.contains(v)))
            .by("enumset", &theirs, |&v| usize::from(their_first.contains(v)));
        Job::new($criterion, "members", count).by("ours", &our_sets, |set| sum!(set.iter())).by(
            "enumset",
            &their_sets,
            |set| sum!(set.iter()),
        );

        let our_map = black_box(Map::from_fn(|v: Ours| v as usize * 3));
        let their_map = black_box(EnumMap::from_fn(|v: MapKey| v as usize * 3));
        let keys: Vec<_> = their_map.iter().map(|(key, _)| key).collect();
        Job::new($criterion, "index", count).by("ours", &ours, |&v| our_map[v]).by(
            "enum-map",
            &variants(&keys),
            |&v| their_map[v],
        );
    }};
}

/// Each variant passes through `black_box`, or the whole loop would fold to a number.
macro_rules! sum {
    ($variants:expr) => {{
        let mut sum = 0;
        for variant in $variants {
            sum += black_box(variant) as usize;
        }
        sum
    }};
}

fn lookups(criterion: &mut Criterion) {
    let known = inputs(|random| Status::ALL[random.usize(..Status::COUNT)].code());
    let any = inputs(|random| random.u16(100..600));
    for (name, codes) in [("lookup", known), ("lookup-any", any)] {
        Job::new(criterion, name, Status::COUNT)
            .by("ours", &codes, |&code| number!(Status::from_code(code)))
            .by("match", &codes, |&code| number!(Status::by_hand(code)));
    }
}

fn long_misses(criterion: &mut Criterion) {
    let name = of500::Ours::FIRST.name();
    for len in [1_000, 100_000] {
        let text = format!("{name}{}{name}", "x_".repeat(len / 2));
        Job::new(criterion, "long-miss", len)
            .by("ours", &[text], |text| number!(of500::Ours::from_str(text).ok()));
    }
}

fn sparse_set(criterion: &mut Criterion) {
    let starts = variants(&of500::Ours::ALL);
    let set: Set<_> = black_box(starts[..5].iter().copied().collect());
    Job::new(criterion, "sparse", of500::Ours::COUNT)
        .by("ours", &starts, |&v| number!(set.next(v)))
        .by("next_where", &starts, |&v| number!(v.next_where(|x| set.contains(x))));
}

fn main() {
    let criterion = &mut Criterion::default()
        .warm_up_time(Duration::from_millis(50))
        .measurement_time(Duration::from_millis(200))
        .sample_size(10)
        .nresamples(1_001)
        .configure_from_args();

    steps::<of8::Shuffled>(criterion);
    steps::<of62::Shuffled>(criterion);
    steps::<of500::Shuffled>(criterion);
    exact_names!(criterion, "exact0", set0);
    exact_names!(criterion, "exact1", set1);
    exact_names!(criterion, "exact2", set2);
    exact_names!(criterion, "exact3", set3);
    exact_names!(criterion, "exact4", set4);
    exact_names!(criterion, "exact5", set5);
    exact_names!(criterion, "exact6", set6);
    exact_names!(criterion, "exact", of62);
    exact_names!(criterion, "exact", of500);
    beside_the_peers!(criterion, of8);
    beside_the_peers!(criterion, of62);
    beside_the_peers!(criterion, of500);
    lookups(criterion);
    long_misses(criterion);
    sparse_set(criterion);
}
