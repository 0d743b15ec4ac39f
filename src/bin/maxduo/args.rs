//! The command line. The doc comments here are its help.

use clap::{Args, Parser, Subcommand, value_parser};
use maxduo::generate::Family;
use maxduo::input::{Case, Encoding, Header, Ignore, Layout, MAX_LETTERS, ReadOptions, Split};
use maxduo::{Method, Options};
use std::path::PathBuf;

const EXAMPLES: &str = "Examples:
  maxduo solve -a abcdefbcde -b fbcdeabcde
  maxduo solve genomes.grimm --method exact --time-limit 10 --json
  maxduo generate knot 200 --seed 7 | maxduo export metis > knot.graph";

/// Cut two strings into common blocks, keeping as many adjacent pairs of letters (duos) as possible
#[derive(Parser)]
#[command(name = "maxduo", version, after_help = EXAMPLES)]
pub enum Command {
    /// Find a common partition, and prove how far from the best it can be
    Solve {
        /// Print the result as JSON
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        run: SolveArgs,
    },
    /// Print two seeded random strings
    Generate {
        /// The kind of instance
        family: Family,
        /// The number of letters in each string
        #[arg(value_parser = value_parser!(u32).range(1..=MAX_LETTERS as i64))]
        n: u32,
        /// The same seed gives the same strings, here and on the page
        #[arg(long, default_value_t = 1)]
        seed: u32,
    },
    /// Print the conflict graph G, the blocks, a result or a trace for another tool
    #[command(subcommand, subcommand_value_name = "FORMAT", subcommand_help_heading = "Formats")]
    Export(Export),
    /// Print a script that makes a shell complete this command's flags and values
    Completions {
        /// The shell to write it for
        shell: clap_complete::Shell,
    },
    /// Print the manual page, for `man -l -` or a file maxduo.1
    #[command(alias = "man")]
    Manual,
}

#[derive(Subcommand)]
pub enum Export {
    /// G as a DIMACS edge list
    Dimacs(Source),
    /// G as adjacency lists for METIS and KaMIS
    Metis(Source),
    /// G for Graphviz
    Dot(Source),
    /// The blocks as a table with tabs between its cells
    Tsv(SolveArgs),
    /// The blocks as PAF, for dot-plot and synteny tools
    Paf(SolveArgs),
    /// The result as JSON, as `solve --json` prints it
    Result(SolveArgs),
    /// The result as JSON, with G's vertices and an event for each step; Approx's by default
    Trace(SolveArgs),
}

#[derive(Args)]
pub struct SolveArgs {
    /// How to find the answer [default: approx; for k ≥ 3, a moment of exact]
    #[arg(long, short, value_enum)]
    method: Option<Method>,
    /// Stop solving after this long, with the best answer so far; Ctrl-C does the same
    #[arg(long, value_name = "SECONDS", value_parser = amount, allow_negative_numbers = true)]
    pub time_limit: Option<f64>,
    #[command(flatten)]
    tuning: Tuning,
    #[command(flatten)]
    pub source: Source,
}

impl SolveArgs {
    pub fn options(&self) -> Options {
        let Tuning { t, q, epsilon, budget } = self.tuning;
        let mut options = Options::of(self.method.unwrap_or_default());
        options.t = t.unwrap_or(options.t);
        options.q = q.unwrap_or(options.q);
        options.epsilon = epsilon.unwrap_or(options.epsilon);
        options.budget = budget.unwrap_or(options.budget);
        options
    }

    /// Whether neither a method nor one of Approx's settings is given.
    pub fn leaves_the_method_open(&self) -> bool {
        let Tuning { t, epsilon, budget, .. } = self.tuning;
        self.method.is_none() && t.is_none() && epsilon.is_none() && budget.is_none()
    }
}

#[derive(Args)]
struct Tuning {
    /// The most vertices that one local improvement adds [default: 3; for streaks, 2]
    #[arg(short, long, value_parser = value_parser!(u32).range(1..=i64::from(Options::MAX_T)))]
    t: Option<u32>,
    /// The streaks method takes streaks of at least this many duos [default: 3]
    #[arg(short, long, requires = "method")]
    #[arg(value_parser = value_parser!(u32).range(1..=i64::from(Options::MAX_Q)))]
    q: Option<u32>,
    /// Approx works until it has proven the ratio 1.4 + EPSILON, and vector-rounding 1.2562 + EPSILON [default: 0]
    #[arg(long, value_parser = amount, allow_negative_numbers = true)]
    epsilon: Option<f64>,
    /// The work allowed for searching and certifying, as a multiple of the usual [default: 1]
    #[arg(long, value_name = "FACTOR", value_parser = amount, allow_negative_numbers = true)]
    budget: Option<f64>,
}

const READING: &str = "Reading the strings";

#[derive(Args)]
pub struct Source {
    /// The file that holds both strings; - or nothing reads standard input
    #[arg(conflicts_with_all = ["a", "b"])]
    pub file: Option<PathBuf>,
    /// A file with string B, if the first holds only A
    #[arg(value_name = "B_FILE")]
    pub second_file: Option<PathBuf>,
    /// String A, in place of a file
    #[arg(short, value_name = "STRING", allow_hyphen_values = true, help_heading = READING)]
    pub a: Option<String>,
    /// String B
    #[arg(short, value_name = "STRING", allow_hyphen_values = true, help_heading = READING)]
    #[arg(requires = "a")]
    pub b: Option<String>,
    /// What counts as one letter
    #[arg(long, value_enum, default_value_t, help_heading = READING)]
    split: Split,
    /// Whether a and A are different letters
    #[arg(long, value_enum, default_value_t, help_heading = READING)]
    case: Case,
    /// What to leave out of the letters
    #[arg(long, value_enum, value_name = "WHAT", value_delimiter = ',', help_heading = READING)]
    ignore: Vec<Ignore>,
    /// Read RNA's U as DNA's T
    #[arg(long, help_heading = READING)]
    u_as_t: bool,
    /// Count signs, as the page does by default, so that a block may be reversed; in DNA, as a
    /// reverse complement
    #[arg(long, help_heading = READING)]
    signed: bool,
    /// Close the chromosomes that are marked circular, as the page does by default; without marks,
    /// each is a circle
    #[arg(long, help_heading = READING)]
    circular: bool,
    /// Give mitochondrial and plastid genes their standard names, so that COI matches COX1
    #[arg(long, help_heading = READING)]
    unify_names: bool,
    /// Rename genes by a table of two columns, such as each gene and its family
    #[arg(long, value_name = "FILE", help_heading = READING)]
    pub rename: Option<PathBuf>,
    /// Take labels, quotes, brackets and commas as letters too
    #[arg(long, help_heading = READING)]
    literal: bool,
    /// Accept strings that are not permutations of each other; the surplus stays unmatched
    #[arg(long, help_heading = READING)]
    compare_anyway: bool,
    /// Make B by reordering pieces of A
    #[arg(long, value_name = "SEED", help_heading = READING)]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "1")]
    b_from_a: Option<u32>,
    /// Which two records are A and B: names, numbers from 1, or genomes (sp1 for sp1.chr1, …)
    #[arg(long, value_name = "X,Y", value_parser = two_records, help_heading = READING)]
    records: Option<[String; 2]>,
    /// Whether the strings are the file's rows or its columns
    #[arg(long, value_enum, default_value_t, help_heading = READING)]
    layout: Layout,
    /// Whether the first row is a title or header
    #[arg(long, value_enum, default_value_t, help_heading = READING)]
    header: Header,
    /// How the file's bytes stand for characters: auto, or a WHATWG label such as latin1 or gbk
    #[arg(long, value_name = "LABEL", default_value = "auto", help_heading = READING)]
    #[arg(value_parser = str::parse::<Encoding>)]
    encoding: Encoding,
}

impl Source {
    /// All but the table of `--rename`, which has to be read from its file.
    pub fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.split = self.split;
        options.case = self.case;
        options.literal = self.literal;
        options.compare_anyway = self.compare_anyway;
        options.b_from_a = self.b_from_a;
        options.records = self.records.clone();
        options.layout = self.layout;
        options.header = self.header;
        options.encoding = self.encoding;
        options.ignore = self.ignore.clone();
        options.u_as_t = self.u_as_t;
        options.signed = self.signed;
        options.circular = self.circular;
        options.unify_names = self.unify_names;
        options
    }
}

fn amount(text: &str) -> Result<f64, &'static str> {
    let number = text.parse().ok().filter(|x: &f64| x.is_finite() && *x >= 0.0);
    number.ok_or("expected a number that is 0 or more, such as 2.5")
}

fn two_records(text: &str) -> Result<[String; 2], &'static str> {
    match text.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [x, y] if !x.is_empty() && !y.is_empty() => Ok([x.into(), y.into()]),
        _ => Err("expected two names or numbers with a comma between them, such as 1,3"),
    }
}
