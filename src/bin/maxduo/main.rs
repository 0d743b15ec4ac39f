//! The `maxduo` command: reads, calls the library, and prints.

mod args;
mod failure;
mod json;
mod manual;
mod reading;
mod remarks;
mod report;
mod solving;
mod terminal;
mod watch;

use args::{Command, Export, Source};
use clap::Parser;
use failure::Failure;
use maxduo::export::{self, BlockFormat, GraphFormat};
use maxduo::{generate, input};
use remarks::Answer;
use solving::solve;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    let command = Command::parse();
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match execute(command, &mut out).and_then(|()| Ok(out.flush()?)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}

fn execute(command: Command, out: &mut impl Write) -> Result<(), Failure> {
    match command {
        Command::Solve { json: false, run } => {
            report::write(&solve(&run)?, io::stdout().is_terminal(), out)?;
        }
        Command::Solve { json: true, run } | Command::Export(Export::Result(run)) => {
            json::write_result(&solve(&run)?, out)?;
        }
        Command::Export(Export::Trace(run)) => {
            let (answer, vertices, steps) = solving::trace(&run)?;
            json::write_trace(&answer, &vertices, &steps, out)?;
        }
        Command::Export(Export::Dimacs(source)) => write_graph(&source, GraphFormat::Dimacs, out)?,
        Command::Export(Export::Metis(source)) => write_graph(&source, GraphFormat::Metis, out)?,
        Command::Export(Export::Dot(source)) => write_graph(&source, GraphFormat::Dot, out)?,
        Command::Export(Export::Tsv(run)) => write_blocks(&solve(&run)?, BlockFormat::Tsv, out)?,
        Command::Export(Export::Paf(run)) => write_blocks(&solve(&run)?, BlockFormat::Paf, out)?,
        Command::Completions { shell } => manual::write_completions(shell, out)?,
        Command::Manual => manual::write_page(out)?,
        Command::Generate { family, n, seed } => {
            let instance = generate::generate(family, n as usize, seed.into());
            out.write_all(input::write(&instance).as_bytes())?;
        }
    }
    Ok(())
}

fn write_blocks(answer: &Answer, format: BlockFormat, out: &mut impl Write) -> io::Result<()> {
    // The file has no place for these.
    let results = remarks::on_result(&answer.solution).into_iter().chain(remarks::on_run(answer));
    for line in remarks::on_reading(&answer.input).into_iter().chain(results) {
        terminal::say(&line);
    }
    write!(out, "{}", export::blocks(&answer.input.instance, &answer.solution, format))
}

fn write_graph(source: &Source, format: GraphFormat, out: &mut impl Write) -> Result<(), Failure> {
    let input = reading::read(source)?;
    // The file has no place for these.
    for line in remarks::on_reading(&input) {
        terminal::say(&line);
    }
    let graph = export::graph(&input.instance, format).map_err(|error| Failure::BadInput {
        message: error.to_string(),
        hints: vec!["`maxduo solve` gives a partition and a bound without it".into()],
    })?;
    Ok(write!(out, "{graph}")?)
}
