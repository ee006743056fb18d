//! The machine instructions in the steps, beside those of a hand-written `match`.

use sample_enums::{Order, Sample, undecorated};

use crate::project::Project;

const SIZES: [usize; 4] = [4, 12, 100, 500];

const PROBES: &str = "
    #[unsafe(no_mangle)] pub fn step_next(variant: Sample) -> Sample { variant.next() }
    #[unsafe(no_mangle)] pub fn step_prev(variant: Sample) -> Sample { variant.prev() }";

fn assembly(project: &Project, source: &str) -> String {
    project.write(source);
    let emit = ["rustc", "--release", "--", "--emit=asm=steps.s", "-Ccodegen-units=1"];
    project.cargo(&emit).unwrap();
    project.files.read("steps.s")
}

/// The instructions of the function that starts at `label`.
fn instructions<'a>(assembly: &'a str, label: &str) -> Vec<&'a str> {
    let (_, after_label) = assembly.split_once(label).unwrap();
    let (body, _) = after_label.split_once(".cfi_endproc").unwrap();
    assert!(!body.contains("call") && !body.contains("_ZN"), "the count would omit a call:{body}");
    let is_instruction =
        |line: &&str| line.starts_with('\t') && !line.starts_with("\t.") && !line.trim().is_empty();
    body.lines().filter(is_instruction).collect()
}

/// Any local label that is not the target of a jump marks constant data.
fn reads_a_table(instructions: &[&str]) -> bool {
    instructions.iter().any(|line| line.contains(".L") && !line.contains(".LBB"))
}

/// For `next` and `prev`: the number of instructions, and whether they read a table.
fn measure(project: &Project, declaration: &str) -> [(usize, bool); 2] {
    let assembly = assembly(project, &format!("{declaration}{PROBES}"));
    ["step_next:", "step_prev:"].map(|label| {
        let instructions = instructions(&assembly, label);
        (instructions.len(), reads_a_table(&instructions))
    })
}

pub fn print() {
    let project = Project::ours("steps");
    println!("| Ours / by hand | `next` | `prev` |\n|---|---|---|");
    for variants in SIZES {
        for order in Order::BOTH {
            let sample = Sample::new("Sample", variants, order);
            let [ours, hand] = [sample.ours("", undecorated), sample.by_hand()].map(|source| {
                measure(&project, &source)
                    .map(|(count, table)| format!("{count}{}", if table { "†" } else { "" }))
            });
            let order = order.name();
            println!(
                "| {variants}, {order} | {} / {} | {} / {} |",
                ours[0], hand[0], ours[1], hand[1]
            );
        }
    }
}

#[cfg(test)]
#[track_caller]
fn assert_no_longer(project: &Project, variants: usize, ours: &str, hand: &str) {
    let [ours, hand] = [ours, hand].map(|source| measure(project, source).map(|(count, _)| count));
    assert!(ours[0] <= hand[0] && ours[1] <= hand[1], "{variants}: {ours:?} against {hand:?}");
}

#[test]
fn a_step_in_shuffled_order_is_no_longer_than_by_hand() {
    let project = Project::ours("shuffled");
    for variants in SIZES {
        let sample = Sample::new("Sample", variants, Order::Shuffled);
        assert_no_longer(&project, variants, &sample.ours("", undecorated), &sample.by_hand());
    }
}

#[test]
fn gaps_between_discriminants_make_no_step_longer_than_by_hand() {
    let project = Project::ours("gaps");
    for variants in [4, 12, 100] {
        for order in Order::BOTH {
            let mut sample = Sample::new("Sample", variants, order);
            for (_, discriminant) in &mut sample.chain {
                *discriminant += *discriminant / 2;
            }
            let numbered = |index: usize| [String::new(), format!("= {}", sample.chain[index].1)];
            assert_no_longer(&project, variants, &sample.ours("", numbered), &sample.by_hand());
        }
    }
}

#[test]
fn a_step_of_an_order_is_no_longer_than_by_hand() {
    let project = Project::ours("order");
    for variants in [4, 12, 100] {
        let sample = Sample::new("Inner", variants, Order::Shuffled);
        let entries = sample.lines(|_, variant| format!("{variant},"));
        let ours = format!(
            "{} cyclic_enum::cyclic_order! {{ #[derive(Clone, Copy)] pub struct Sample(Inner) {{ {entries} }} }}",
            sample.by_hand()
        );
        let hand = format!("{} pub type Sample = Inner;", sample.by_hand());
        assert_no_longer(&project, variants, &ours, &hand);
    }
}

#[test]
fn declared_order_reads_no_table() {
    const JOBS: [(&str, &str); 9] = [
        ("next", "variant.next()"),
        ("prev", "variant.prev()"),
        ("checked_next", "variant.checked_next()"),
        ("checked_prev", "variant.checked_prev()"),
        ("checked_step", "variant.checked_step(number as isize)"),
        ("rotate", "variant.rotate(number as isize)"),
        ("index", "variant.index()"),
        ("from_index", "Sample::from_index(number)"),
        ("iterate", "Sample::iter().for_each(|variant| _ = std::hint::black_box(variant))"),
    ];

    let project = Project::ours("declared");
    let jobs_with_a_table = |declaration: String| {
        // Each function passes on its own number, so that the optimiser cannot merge two of them.
        let probes = JOBS.iter().enumerate().map(|(number, (name, job))| {
            format!(
                "#[unsafe(no_mangle)] pub fn job_{name}(variant: Sample, number: usize) {{
                    std::hint::black_box(({job}, {number}));
                }}"
            )
        });
        let probes: String = probes.collect();
        let assembly = assembly(&project, &format!("use cyclic_enum::*; {declaration}{probes}"));
        let reads = |name: &&str| reads_a_table(&instructions(&assembly, &format!("job_{name}:")));
        JOBS.iter().map(|(name, _)| *name).filter(reads).collect::<Vec<_>>()
    };

    let shuffled = Sample::new("Sample", 100, Order::Shuffled).ours("", undecorated);
    assert_eq!(jobs_with_a_table(shuffled).len(), JOBS.len(), "the check misses a table");

    for variants in [2, 4, 5, 12, 100, 128] {
        let sample = Sample::new("Sample", variants, Order::Declared);
        for (first, written_out) in [(0, 0), (0, variants), (1, 1), (1, variants)] {
            let declaration = sample.ours("", |index| {
                let discriminant = (index < written_out).then(|| format!("= {}", first + index));
                [String::new(), discriminant.unwrap_or_default()]
            });
            assert_eq!(jobs_with_a_table(declaration), [""; 0], "{variants} from {first}");
        }
    }
}

#[test]
fn attributes_and_written_out_discriminants_change_no_machine_code() {
    const METHODS: &str = "
        #[unsafe(no_mangle)] pub fn index(variant: Sample) -> usize { variant.index() }
        #[unsafe(no_mangle)] pub fn name(variant: Sample) -> &'static str { variant.name() }
        #[unsafe(no_mangle)] pub fn rotate(variant: Sample, by: isize) -> Sample { variant.rotate(by) }
        #[unsafe(no_mangle)] pub fn checked(variant: Sample) -> Option<Sample> { variant.checked_next() }";

    let project = Project::ours("attributes");
    // The operands are left out, since they hold the names of tables, which differ between builds.
    let operations = |declaration: String| {
        let assembly = assembly(&project, &format!("{declaration}{PROBES}{METHODS}"));
        let operation = |line: &str| line.split_whitespace().next().unwrap().to_owned();
        ["step_next:", "\nindex:", "\nname:", "\nrotate:", "\nchecked:"].map(|label| {
            instructions(&assembly, label).into_iter().map(operation).collect::<Vec<_>>()
        })
    };
    for order in Order::BOTH {
        let sample = Sample::new("Sample", 100, order);
        let plain = sample.ours("", undecorated);
        let numbered = |index: usize| [String::new(), format!("= {}", sample.chain[index].1)];
        let with_attribute = |_| ["#[allow(unused)]".to_owned(), String::new()];
        let expected = operations(plain.clone());
        assert_eq!(operations(plain.replace("pub enum", "#[must_use] pub enum")), expected);
        assert_eq!(operations(sample.ours("", numbered)), expected);
        assert_eq!(operations(sample.ours("", with_attribute)), expected);
    }
}

/// A jump through a table is mispredicted for most keys, and makes a lookup ten times as slow.
#[test]
fn a_lookup_in_declared_order_has_no_jump_table() {
    const LOOKUP: &str = "
        impl Sample { cyclic_enum::lookup! { const fn from_code(code: u16) -> Option<Self>; } }
        #[unsafe(no_mangle)] pub fn find(code: u16) -> Option<Sample> { Sample::from_code(code) }";

    let project = Project::ours("lookup");
    for (variants, spread) in [(4, 300), (62, 1), (62, 10)] {
        let code = |index: usize| [String::new(), format!("=> {}", index * 7 % 101 * spread)];
        let declaration =
            Sample::new("Sample", variants, Order::Declared).ours("-> code: u16", code);
        let assembly = assembly(&project, &format!("{declaration}{LOOKUP}"));
        let body = instructions(&assembly, "find:");
        assert!(!body.iter().any(|line| line.contains("JTI")), "{variants} variants: {body:#?}");
    }
}
