//! Runs a method under the clock and Ctrl-C, showing progress on a terminal.

use maxduo::Progress;
use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

/// Why a run ended before its method did.
#[derive(Clone, Copy, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Stop {
    TimeLimit,
    Interrupt,
}

/// While this is set, the next Ctrl-C asks for the best answer. Otherwise it ends the process.
static PATIENT: AtomicBool = AtomicBool::new(true);

/// Gives `work` a watcher to call.
pub fn under_clock<T>(
    time_limit: Option<f64>,
    work: impl FnOnce(&mut dyn FnMut(&Progress) -> ControlFlow<()>) -> T,
) -> (T, Option<Stop>) {
    // Without a handler Ctrl-C still ends the process, so failing to set one is no error.
    _ = ctrlc::set_handler(|| {
        if !PATIENT.swap(false, Ordering::Relaxed) {
            std::process::exit(130);
        }
    });
    let mut line = io::stderr().is_terminal().then(ProgressLine::new);
    let mut stopped = None;
    let start = Instant::now();
    let result = work(&mut |progress| {
        let seconds = start.elapsed().as_secs_f64();
        if let Some(line) = &mut line {
            line.show(progress, seconds);
        }
        if !PATIENT.load(Ordering::Relaxed) {
            stopped = Some(Stop::Interrupt);
        } else if time_limit.is_some_and(|limit| seconds >= limit) {
            stopped = Some(Stop::TimeLimit);
        }
        stopped.map_or(ControlFlow::Continue(()), |_| ControlFlow::Break(()))
    });
    PATIENT.store(false, Ordering::Relaxed);
    (result, stopped)
}

/// One line of standard error, rewritten ten times a second and wiped at the end.
struct ProgressLine {
    due: f64,
    width: usize,
}

impl ProgressLine {
    fn new() -> Self {
        // Most runs are over before then.
        Self { due: 0.3, width: 0 }
    }

    fn show(&mut self, progress: &Progress, seconds: f64) {
        if seconds < self.due {
            return;
        }
        let Progress { duos, upper_bound, .. } = progress;
        let text =
            format!("{seconds:.1} s: {duos} duos, at most {upper_bound} (Ctrl-C stops here)");
        (self.due, self.width) = (seconds + 0.1, self.width.max(text.len()));
        _ = write!(io::stderr(), "\r{text:0$}", self.width);
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if self.width > 0 {
            // Two more, for the terminal's echo of ^C.
            _ = write!(io::stderr(), "\r{:1$}\r", "", self.width + 2);
        }
    }
}
