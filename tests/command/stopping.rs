use crate::{MAXDUO, assert_says, finish, generated, run, start};
use std::process::Command;
use std::time::Duration;

/// On a knot of 5,000 letters, neither of these ends by itself.
const ENDLESS: [&str; 2] = ["--method exact", "--method approx -t 12 --budget 1e9"];

#[test]
fn the_time_limit_gives_the_best_answer_so_far() {
    let knot = generated("knot 5000");
    for flags in ENDLESS {
        for limit in ["0", "0.05"] {
            let result = run(&format!("solve --json --time-limit {limit} {flags}"), &knot).json();
            assert_eq!(result["stopped"], "time-limit");
        }
    }
}

#[test]
fn ctrl_c_prints_the_best_answer_so_far() {
    let knot = generated("knot 5000");
    // A signal that comes while the input is still being read ends the process: wait longer.
    let mut tries = [200, 1000, 5000, 25_000].into_iter().map(|wait| {
        let child = start("solve --json --method exact --time-limit 120", &knot);
        std::thread::sleep(Duration::from_millis(wait));
        let signal = format!("kill -INT {}", child.id());
        assert!(Command::new("sh").args(["-c", &signal]).status().unwrap().success());
        finish(child)
    });
    let result = tries.find(|outcome| outcome.code.is_some()).unwrap().json();
    assert_eq!(result["stopped"], "interrupt");
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_gets_progress_and_a_short_report() {
    let line = r#""$MAXDUO" generate knot 5000 | "$MAXDUO" solve --method exact --time-limit 1.5"#;
    let mut script = Command::new("script");
    script.args(["-qec", line, "/dev/null"]).env("MAXDUO", MAXDUO).env("SHELL", "/bin/sh");
    let Ok(output) = script.output() else {
        return eprintln!("skipped: util-linux's script, which gives a terminal, is absent");
    };
    let screen = String::from_utf8(output.stdout).unwrap();
    assert_says(&screen, &["duos, at most", "and 4400 more", "Stopped at the time limit."]);
}
