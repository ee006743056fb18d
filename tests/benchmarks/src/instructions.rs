//! The machine instructions in `next` and `prev`, beside those of a hand-written `match`.

use sample_enums::{Order, Sample, undecorated};

use crate::project::Project;

const PROBES: &str = "
    #[unsafe(no_mangle)] pub fn step_next(variant: Sample) -> Sample { variant.next() }
    #[unsafe(no_mangle)] pub fn step_prev(variant: Sample) -> Sample { variant.prev() }";

fn count(project: &Project, declaration: &str) -> [usize; 2] {
    project.write(&format!("{declaration}{PROBES}"));
    let emit = ["rustc", "--release", "--", "--emit=asm=steps.s", "-Ccodegen-units=1"];
    project.cargo(&emit).unwrap();

    let assembly = project.read("steps.s");
    ["step_next:", "step_prev:"].map(|label| {
        let (_, after_label) = assembly.split_once(label).unwrap();
        let (body, _) = after_label.split_once(".cfi_endproc").unwrap();
        assert!(!body.contains("call"), "the count would leave out a call:{body}");
        body.lines()
            .filter(|line| {
                line.starts_with('\t') && !line.starts_with("\t.") && !line.trim().is_empty()
            })
            .count()
    })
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
