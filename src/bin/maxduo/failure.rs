//! The ways that the command fails, and its exit codes.

use crate::terminal::say;
use std::io;
use std::process::ExitCode;

pub enum Failure {
    BadInput { message: String, hints: Vec<String> },
    Output(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl Failure {
    pub fn report(self) -> ExitCode {
        match self {
            Self::BadInput { message, hints } => {
                say(&format!("error: {message}"));
                for hint in hints {
                    say(&format!("hint: {hint}"));
                }
                ExitCode::from(2)
            }
            // A reader such as `head` has all that it wants.
            Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
            Self::Output(error) => {
                say(&format!("error: can't write the output: {error}"));
                ExitCode::FAILURE
            }
        }
    }
}
