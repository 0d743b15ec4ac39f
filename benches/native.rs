//! Times one method on one file, for `benches/run.js`.
//!
//! Usage: `native FILE METHOD SECONDS [--signed]`. SECONDS is both the limit and the result in CPU
//! time, which other load on the machine hardly changes. The method `read` only reads the file.

use maxduo::input::{ReadOptions, read};
use maxduo::{Options, solve_watched};
use serde_json::{Value, json};
use std::ops::ControlFlow::{Break, Continue};

/// Shorter runs are repeated until they fill this time.
const SHORTEST: f64 = 0.2;

fn cpu_seconds() -> f64 {
    unsafe extern "C" {
        safe fn clock() -> std::ffi::c_long;
    }
    clock() as f64 / if cfg!(windows) { 1e3 } else { 1e6 }
}

/// The most memory that the process has held, where Linux tells it.
fn peak_bytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(1024 * line.trim_end_matches("kB").trim().parse::<u64>().ok()?)
}

/// The first result of `work`, and as JSON the peak memory up to then, and the mean time.
fn timed<T>(work: impl Fn() -> T) -> (T, Value) {
    let start = cpu_seconds();
    let result = work();
    let first = cpu_seconds() - start;
    let (bytes, mut seconds, mut runs) = (peak_bytes(), first, 1);
    while seconds < SHORTEST {
        let start = cpu_seconds();
        std::hint::black_box(work());
        (seconds, runs) = (seconds + cpu_seconds() - start, runs + 1);
    }
    (result, json!({ "bytes": bytes, "seconds": seconds / f64::from(runs) }))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, file, method, limit, flags @ ..] = &std::env::args().collect::<Vec<_>>()[..] else {
        println!("The benchmarks are run by `node benches/run.js`.");
        return Ok(());
    };
    let text = std::fs::read(file)?;
    let mut reading = ReadOptions::default();
    reading.signed = flags.iter().any(|flag| flag == "--signed");
    if method == "read" {
        let (outcome, mut report) = timed(|| read(&text, &reading));
        report["n"] = outcome?.instance.n().into();
        println!("{report}");
        return Ok(());
    }
    let (instance, limit) = (read(&text, &reading)?.instance, limit.parse::<f64>()?);
    drop(text);
    let mut options = Options::default();
    options.method = serde_json::from_value(method.as_str().into())?;
    let (solution, mut report) = timed(|| {
        let end = cpu_seconds() + limit;
        solve_watched(&instance, &options, |_| {
            if cpu_seconds() < end { Continue(()) } else { Break(()) }
        })
    });
    report["n"] = solution.n.into();
    report["duos"] = solution.duos.into();
    report["bound"] = solution.upper_bound.into();
    println!("{report}");
    Ok(())
}
