//! The machine instructions in `next` and `prev`, beside those of a hand-written `match`.

use sample_enums::{Order, Sample, undecorated};

use crate::project::Project;

const PROBES: &str = "
    #[unsafe(no_mangle)] pub fn step_next(variant: Sample) -> Sample { variant.next() }
    #[unsafe(no_mangle)] pub fn step_prev(variant: Sample) -> Sample { variant.prev() }";

fn assembly(project: &Project, source: &str) -> String {
    project.write(source);
    let emit = ["rustc", "--release", "--", "--emit=asm=steps.s", "-Ccodegen-units=1"];
    project.cargo(&emit).unwrap();
    project.read("steps.s")
}

/// The instructions of the function that starts at `label`.
fn instructions<'a>(assembly: &'a str, label: &str) -> Vec<&'a str> {
    let (_, after_label) = assembly.split_once(label).unwrap();
    let (body, _) = after_label.split_once(".cfi_endproc").unwrap();
    assert!(!body.contains("call"), "the count would leave out a call:{body}");
    let is_instruction =
        |line: &&str| line.starts_with('\t') && !line.starts_with("\t.") && !line.trim().is_empty();
    body.lines().filter(is_instruction).collect()
}

fn count(project: &Project, declaration: &str) -> [usize; 2] {
    let assembly = assembly(project, &format!("{declaration}{PROBES}"));
    ["step_next:", "step_prev:"].map(|label| instructions(&assembly, label).len())
}

pub fn print() {
    let project = Project::ours();
    println!("| Instructions, ours / by hand | `next` | `prev` |\n|---|---|---|");
    for variants in [8, 62, 500] {
        for order in Order::BOTH {
            let sample = Sample::new("Sample", variants, order);
            let ours = count(&project, &sample.ours("", undecorated));
            let hand = count(&project, &sample.by_hand());
            let order = order.name();
            println!(
                "| {variants}, {order} | {} / {} | {} / {} |",
                ours[0], hand[0], ours[1], hand[1]
            );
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

    let project = Project::ours();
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
