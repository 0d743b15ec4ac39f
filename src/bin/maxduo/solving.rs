//! From the flags to an answer: which method runs, and what happens if it can't.

use crate::args::SolveArgs;
use crate::failure::Failure;
use crate::reading::{self, Input};
use crate::remarks::{self, Answer};
use crate::watch::{self, Stop};
use maxduo::trace::{Step, Steps, steps};
use maxduo::{Method, Options, Outcome, Refusal};

pub fn solve(run: &SolveArgs) -> Result<Answer, Failure> {
    let (input, mut options) = (reading::read(&run.source)?, run.options());
    // Approx has no guarantee here, and its answers are poor.
    let briefly = input.instance.k() > 2 && run.leaves_the_method_open();
    if briefly {
        options.method = Method::Exact;
    }
    let (outcome, stopped) = watch::under_clock(run.time_limit, |watcher| match briefly {
        true => Ok(maxduo::solve_briefly(&input.instance, watcher)),
        false => maxduo::run(&input.instance, &options, watcher),
    });
    let outcome = outcome.map_err(|refusal| refused(options.method, refusal))?;
    Ok(answer(input, options, outcome, stopped))
}

/// The answer, G's vertices and the steps.
type Traced = (Answer, Vec<[u32; 2]>, Vec<Step>);

pub fn trace(run: &SolveArgs) -> Result<Traced, Failure> {
    let (input, options) = (reading::read(&run.source)?, run.options());
    let (recorded, stopped) =
        watch::under_clock(run.time_limit, |watcher| steps(&input.instance, &options, watcher));
    let Steps { vertices, events, outcome, .. } =
        recorded.map_err(|refusal| refused(options.method, refusal))?;
    Ok((answer(input, options, outcome, stopped), vertices, events))
}

fn answer(input: Input, options: Options, outcome: Outcome, stopped: Option<Stop>) -> Answer {
    let Outcome { solution, claims, shortfall, .. } = outcome;
    let stopped = stopped.filter(|_| !solution.optimal);
    Answer { input, options, solution, claims, shortfall, stopped }
}

fn refused(method: Method, refusal: Refusal) -> Failure {
    let hint = match method {
        Method::Streaks => "this is so only with `-q 2`",
        _ => "`--method streaks` takes any strings, and so does leaving out --method",
    };
    Failure::BadInput {
        message: format!("{} can't take these strings: {refusal}", remarks::name(method)),
        hints: vec![hint.into()],
    }
}
