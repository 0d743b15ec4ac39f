//! The built command, driven as a user drives it.
#![cfg(feature = "cli")]

mod annotations;
mod exporting;
mod genomes;
mod manual;
mod methods;
mod reading;
mod reports;
mod solving;
#[cfg(unix)]
mod stopping;

use serde_json::Value;
use std::io::Write;
use std::process::{Child, Command, Stdio};

const MAXDUO: &str = env!("CARGO_BIN_EXE_maxduo");
const FIGURE_2_4: &str = "abcdefgbcdehyx\ngbcdehabcdxyef\n";

struct Outcome {
    code: Option<i32>,
    out: String,
    err: String,
}

/// Starts the command in the checkout with these words as arguments, and gives it all its input.
fn start(words: &str, input: impl AsRef<[u8]>) -> Child {
    let mut child = Command::new(MAXDUO)
        .args(words.split_whitespace())
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // The command may never read it, so this must neither wait nor fail.
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    std::thread::spawn(move || stdin.write_all(&input));
    child
}

fn finish(child: Child) -> Outcome {
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { code: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
}

fn run(words: &str, input: impl AsRef<[u8]>) -> Outcome {
    finish(start(words, input))
}

impl Outcome {
    #[track_caller]
    fn text(self) -> String {
        assert_eq!(self.code, Some(0), "{}", self.err);
        self.out
    }

    /// The JSON, once its matching has been checked against its strings and its claims.
    #[track_caller]
    fn json(self) -> Value {
        let result: Value = serde_json::from_str(&self.text()).unwrap();
        let list = |key: &str| result[key].as_array().unwrap();
        let number = |value: &Value| value.as_u64().unwrap() as usize;
        let mut from_blocks = vec![Value::Null; number(&result["n"])];
        let mut used = vec![false; list("b").len()];
        let mut duos = 0;
        for block in list("blocks") {
            let [a, b, length] = ["a", "b", "length"].map(|key| number(&block[key]));
            assert_eq!(list("a")[a - 1..][..length], list("b")[b - 1..][..length]);
            for q in 0..length {
                from_blocks[a - 1 + q] = (b + q).into();
                assert!(!std::mem::replace(&mut used[b - 1 + q], true));
            }
            duos += length - 1;
        }
        assert_eq!(list("matching"), &from_blocks);
        assert_eq!(result["duos"], duos);
        assert!(duos <= number(&result["upper_bound"]));
        assert_eq!(result["optimal"], result["upper_bound"] == duos);
        result
    }

    #[track_caller]
    fn refuses(self, phrases: &[&str]) {
        assert_eq!((self.code, self.out.as_str()), (Some(2), ""), "{}", self.err);
        assert_says(&self.err, phrases);
    }
}

#[track_caller]
fn assert_says(text: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(text.contains(phrase), "“{phrase}” is not in:\n{text}");
    }
}

fn generated(words: &str) -> String {
    run(&format!("generate {words}"), "").text()
}
