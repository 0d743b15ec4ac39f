//! The sentences that go with an answer.

use crate::reading::Input;
use crate::watch::Stop;
use clap::ValueEnum;
use maxduo::{Basis, Claim, Measure, Method, Options, Shortfall, Solution, graph_size};

pub struct Answer {
    pub input: Input,
    pub options: Options,
    pub solution: Solution,
    pub claims: Vec<Claim>,
    pub shortfall: Option<Shortfall>,
    pub stopped: Option<Stop>,
}

pub fn on_reading(input: &Input) -> Vec<String> {
    let first = format!("Read {}; k = {}.", input.description, grouped(input.instance.k() as u64));
    std::iter::once(first).chain(input.notices.iter().cloned()).collect()
}

/// What was found, and what is proven.
pub fn on_result(solution: &Solution) -> [String; 2] {
    let Solution { duos, upper_bound, .. } = *solution;
    let blocks = solution.blocks.len();
    let matched = solution.matching.iter().flatten().count();
    let proven = if solution.optimal {
        "Optimal: no partition keeps more.".into()
    } else {
        format!(
            "The optimum is at most {}, in at least {}; {}.",
            counted(upper_bound, "duo"),
            counted(matched.saturating_sub(upper_bound).max(1), "block"),
            proven_ratio(solution),
        )
    };
    [format!("{} kept, in {}.", counted(duos, "duo"), counted(blocks, "block")), proven]
}

/// The method's ratios that hold for this run, and that its bound does not show already.
pub fn on_claims(Answer { options, solution, claims, .. }: &Answer) -> Vec<String> {
    let sentence = |claim: &Claim| {
        let (method, ratio) = (name(options.method), (claim.ratio * 1000.0).ceil() / 1000.0);
        let measure = if claim.measure == Measure::Blocks { "blocks" } else { "duos" };
        Some(match claim.basis {
            Basis::Proved => {
                format!("The ratio of {method} is guaranteed to be at most {ratio} in {measure}.")
            }
            Basis::Cited => format!("Its paper gives {method} the ratio {ratio} in {measure}."),
            Basis::Likely => {
                "No better answer turned up, which misses one in under 1% of runs.".into()
            }
            _ => return None,
        })
    };
    claims.iter().filter(|_| !solution.optimal).filter_map(sentence).collect()
}

/// As `--method` has it.
pub fn name(method: Method) -> String {
    method.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

/// Whatever kept the method from doing what its name promises.
pub fn on_run(Answer { input, options, solution, shortfall, stopped, .. }: &Answer) -> Vec<String> {
    let mut remarks = Vec::new();
    match (shortfall, options.method) {
        (Some(Shortfall::TooLarge), Method::Streaks) => remarks.push(
            "Too many duos were left for phase 2, so greedy took its place: lower -q.".into(),
        ),
        (Some(Shortfall::TooLarge), _) => {
            let size = graph_size(&input.instance);
            remarks.push(format!(
                "G was not built: {} vertices and up to {} edges would take too much memory. \
                 This is greedy's answer.",
                grouped(size.vertices),
                grouped(size.edges_at_most),
            ));
        }
        (Some(Shortfall::Budget), Method::Exact) => remarks
            .push("This is the best that a short search found: --method exact searches on.".into()),
        (Some(Shortfall::Budget), Method::ColourCoding) => remarks.push(
            "The search ended early: raise --budget. It never looks for more than 10 duos.".into(),
        ),
        (Some(Shortfall::Budget), method) if method != Method::Approx => {
            remarks.push("The work ran out before the search had ended: raise --budget.".into());
        }
        _ => {}
    }
    match stopped {
        Some(Stop::TimeLimit) => remarks.push("Stopped at the time limit.".into()),
        Some(Stop::Interrupt) => remarks.push("Stopped by Ctrl-C.".into()),
        None => {}
    }
    if options.method != Method::Approx {
        return remarks;
    }
    // In fifths, so that 1.4 × duos is exact.
    let promised = (7.0 + 5.0 * options.epsilon) * solution.duos as f64 / 5.0;
    if let Some(repeated) = &input.repeated {
        remarks.push(format!(
            "The 1.4 guarantee doesn't hold, as it needs k ≤ 2; for this answer {}.",
            proven_ratio(solution)
        ));
        remarks.push(format!("{repeated}."));
    } else if stopped.is_none() && solution.upper_bound as f64 > promised {
        remarks.push(
            "The work ran out before 1.4 + ε was proven: raise --budget, or use --method exact."
                .into(),
        );
    }
    remarks
}

/// Rounded up, so that it stays true.
fn proven_ratio(solution: &Solution) -> String {
    let thousandths = match solution.duos as u64 {
        _ if solution.optimal => 1000,
        0 => return "no ratio is proven".into(),
        duos => (solution.upper_bound as u64 * 1000).div_ceil(duos),
    };
    format!("the proven ratio is {}", thousandths as f64 / 1000.0)
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count as u64), if count == 1 { "" } else { "s" })
}

fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}
