//! The tuned parameters of the exact method. They change its speed, and never the truth of a bound.
//!
//! All were set by experiment. Each section names the rows of `npm run bench` that exercise it, and
//! that a change should be measured on. Where the instances that decided a value are known, its
//! comment names them. Work counts, memory estimates and the coefficients within one formula stay
//! beside the code that they describe.

use super::lagrangian::StepRule;

// Presolve and the choice of a solver. Rows: `tripled`, `growth`.

/// Fixing is repeated while a round fixes more than one edge for this many letters.
pub const FIXING_LETTERS_PER_EDGE: usize = 200;
/// Max-Cut alone solves a component in which no letter has more copies than this,
pub const MAXCUT_MAX_COPIES: u8 = 3;
/// if also at most one duo in this many has a frequent letter, with three copies or more.
pub const MAXCUT_DUOS_PER_FREQUENT: u64 = 4;
/// Both solvers run on a component with at most this many pairs of vertices that share a duo, per
/// duo. The second value applies if most duos have a frequent letter.
pub const PORTFOLIO_PAIRS_PER_DUO: [u64; 2] = [10, 2];
/// The solver with the better bound gets this many times the work of the other.
pub const PORTFOLIO_WORK_RATIO: i64 = 10;

// Max-Cut: simulated annealing. Rows: `large`, `knots`.

/// The fourth root of the probability of accepting the loss of one duo, at the start and at the end
/// of a schedule. The start is about where a random graph of degree 4 begins to freeze.
pub const ANNEAL_SCHEDULE: (f64, f64) = (0.48, 0.11);
/// The probability of accepting a flip that loses nothing. At 1, sweeps in a fixed order can cycle.
pub const ANNEAL_NEUTRAL_ACCEPTANCE: f64 = 0.9;
/// The sweeps of the first schedule. Each later one is half as long again.
pub const ANNEAL_FIRST_SWEEPS: u32 = 16;

// Max-Cut: branch and cut. Rows: `knots`, `tripled`.

/// The step size τ of the proximal method that solves the linear program.
pub const PROXIMAL_STEP_SIZE: f64 = 3.0;
/// The passes of coordinate ascent over all cycles in one proximal step.
pub const PROXIMAL_SWEEPS: u32 = 3;
/// The proximal steps in one round of cutting planes.
pub const CUT_PROXIMAL_STEPS: u32 = 4;
/// The root is branched on after this many rounds, once its moving average gain per round is
/// below this many duos.
pub const CUT_ROOT_MIN_ROUNDS: u32 = 10;
pub const CUT_ROOT_MIN_PROGRESS: f64 = 0.01;
/// Any other node is branched on if this many more rounds at its present rate would not prune it,
pub const CUT_NODE_LOOKAHEAD: f64 = 8.0;
/// or when it has had more rounds than this.
pub const CUT_NODE_MAX_ROUNDS: u32 = 30;
/// A cycle inequality is added if its left side, which should reach 1, is below this.
pub const SEPARATION_THRESHOLD: f64 = 0.95;
/// The radius of a shortest-path tree, in 256ths. A violated cycle is shorter than 1, so none of
/// its nodes is much further than a half from any other.
pub const SEPARATION_RADIUS: u32 = 140;
pub const SEPARATION_CYCLES_PER_TREE: i32 = 16;
/// An inequality whose multiplier is 0 is kept while its left side is below this.
pub const CYCLE_KEEP_BELOW: f64 = 1.3;

// Lagrangian: the root. Rows: `dna`, `long-dna`, `ferdous-rahman`.
// In this section and the next, an array has a value for lattices without long blocks, then with.

/// The first temperature, in duos.
pub const ROOT_TEMPERATURE: [f64; 2] = [0.2, 0.1];
/// The multipliers along a long block all move together, and overshoot with the longer step.
pub const ROOT_STEP_RULES: [StepRule; 2] = [
    StepRule { size: 0.95, momentum: (0.88, 0.55) },
    StepRule { size: 0.55, momentum: (0.88, 0.55) },
];
/// The updates of the multipliers in one round.
pub const ROOT_ITERATIONS: u32 = 8;
/// The root has converged after this many rounds, once its moving average gain per round is
/// below this many duos.
pub const ROOT_MIN_ROUNDS: u32 = 10;
pub const ROOT_MIN_PROGRESS: f64 = 0.005;
/// The work on the root before the primal heuristic first runs: per arc, and at most. The root
/// alone often solves an easy instance. The limit was set on DNA of 10,000 letters.
pub const ROOT_HEAD_START: (i64, i64) = (400, 120_000_000);
/// The multiplier of a word whose expected count is below this moves more slowly.
pub const COUNT_DAMPING: f32 = 0.01;

// Lagrangian: branch and bound. Rows: `dna`, `ferdous-rahman`.

/// How often the arcs of words that only one string still has are removed before a search.
pub const FILTER_PASSES: usize = 3;
/// One node at a time is quickest in a small tree. A batch is used once this many are closed,
pub const BATCH_AFTER_CLOSED: usize = 3;
/// if the reduced lattice has at most this many arcs.
pub const BATCH_MAX_ARCS: u64 = 30_000;
/// The nodes in a batch.
pub const BATCH_LANES: usize = 16;
/// A node's first temperature, the factor on it after each round, and its least value.
pub const NODE_TEMPERATURE: f32 = 0.012;
pub const NODE_COOLING: f32 = 0.75;
pub const NODE_MIN_TEMPERATURE: f32 = 0.004;
/// The first temperature of a node whose parent's multipliers were not saved.
pub const NODE_RESTART_TEMPERATURE: f32 = 0.06;
pub const NODE_STEP_RULES: [StepRule; 2] = [
    StepRule { size: 1.2, momentum: (0.93, 0.6) },
    StepRule { size: 0.55, momentum: (0.88, 0.55) },
];
/// The updates of the multipliers in one round, and the rounds after which a node has stalled.
pub const NODE_ITERATIONS: u32 = 5;
pub const NODE_MAX_ROUNDS: u32 = 8;
/// The most nodes of the lattice in the interval that a branching decision is about.
pub const BRANCH_MAX_WIDTH: usize = 7;
/// If the best decision excludes less probability than this, the node is nearly integral, and its
/// longest path is repaired into an answer.
pub const BRANCH_REPAIR_BELOW: f32 = 0.15;
/// A decision that excludes no more probability than this is not used.
pub const BRANCH_MIN_EXCLUDED: f32 = 0.02;
/// The factor on a pseudocost's earlier observations when a new one arrives.
pub const PSEUDOCOST_DECAY: f32 = 0.95;
/// About how much a bound would still fall when its node is branched on. Observations include it.
pub const PSEUDOCOST_OFFSET: f32 = 0.05;

// Lagrangian: belief propagation. Rows: `long-dna`, `dna`.
// Unless it says otherwise, an array has a value for small lattices, then for large ones.

/// In a lattice with more nodes, a good answer soon matters more than the very best in the end.
pub const LARGE_LATTICE_NODES: usize = 3000;
/// The rounds of the first attempt. Each later one has twice as many, up to a limit. The value
/// for large lattices was set on DNA of 10,000 letters.
pub const BP_FIRST_ROUNDS: [usize; 2] = [24, 60];
/// That limit is three quarters of the lattice's nodes, clamped to this range.
pub const BP_ROUNDS_LIMIT: (usize, usize) = (150, 4000);
/// After this many attempts without a better answer, each attempt in a small lattice makes
/// `BP_LANES` runs at once.
pub const BP_FAILURES_BEFORE_LANES: u32 = 2;
pub const BP_LANES: usize = 8;
/// An arc is left out if the longest path through it is this many duos short of the longest of all.
/// The value for large lattices was set on DNA of 10,000 letters.
pub const BP_MAX_LOSS: [f64; 2] = [0.55, 0.4];
/// The range from which each run draws its temperature. A large lattice gets few runs, so its range
/// is narrower.
pub const BP_TEMPERATURE: [(f32, f32); 2] = [(0.05, 0.09), (0.068, 0.083)];
/// The least width of the random factor on each arc's weight, which makes the runs differ.
pub const BP_NOISE: f32 = 0.2;
/// What each failed attempt adds to the greatest width, and the most that they add together. Runs
/// with little noise keep returning to the same answers.
pub const BP_EXTRA_NOISE: (f32, f32) = (0.25, 1.4);
/// The strength of the reinforcement in the first round and in the last.
pub const BP_REINFORCEMENT: (f32, f32) = (0.06, 0.85);
/// The weight of the latest marginal in an arc's moving average.
pub const BP_AVERAGING: f32 = 0.28;
/// The rounds between two decodings of a path: for a single run, then for several at once.
pub const BP_DECODE_INTERVAL: [usize; 2] = [4, 16];
/// A decoded path is repaired if it is fewer duos than this short of the incumbent. The second
/// value applies to the best path of the attempt so far.
pub const BP_REPAIR_WITHIN: [f64; 2] = [1.0, 8.0];
/// η, the step size of a frequent word's multiplier in `messages.rs`.
pub const MESSAGE_STEP: f32 = 1.0;
/// κ, the strength of the Onsager reaction term.
pub const MESSAGE_REACTION: f32 = 1.05;
/// v₀, which is added to the variance of a word's count so that it is never zero.
pub const MESSAGE_BASE_VARIANCE: f32 = 0.55;
/// p₀, the marginal at which the reaction term vanishes.
pub const MESSAGE_NEUTRAL_MARGINAL: f32 = 0.75;
/// With more letters, the crossover of two answers takes longer than its few duos are worth.
pub const CROSSOVER_MAX_LETTERS: usize = 10_000;
