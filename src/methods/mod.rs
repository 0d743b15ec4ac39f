//! The methods, one in each module, all behind one [`Hook`]. To add one, write its module and give
//! it a line in the list below: its name, its hook, and the type of its own events if it has any.

mod approx;
mod board;
pub(crate) mod brief;
mod colour_coding;
mod common;
mod exact;
mod five_for_six;
mod greedy;
mod hitting_set;
mod hook;
mod local;
mod lp_rounding;
mod outcome;
mod parity;
mod run;
mod streaks;
mod swaps;
mod triplets;
mod vector_rounding;

pub(crate) use board::{Board, Log, Mark};
#[cfg(any(feature = "wasm", test))]
pub(crate) use common::improving;
pub use outcome::{Basis, Claim, Measure, Outcome, Refusal, Shortfall};
pub(crate) use run::Run;

use crate::event::Event;
use common::CommonEvent;
use hook::Hook;
use serde::{Deserialize, Serialize};

macro_rules! methods {
    ($($(#[$doc:meta])* $name:ident => $module:ident::$hook:ident $(+ $event:ident)?,)*) => {
        /// A way to find an answer. Each reports a true upper bound with it.
        ///
        /// Where G is too large to build (see [`graph_size`](crate::graph_size)), `Approx`, `Local`
        /// and `DropDegreeSix` give greedy's answer. Others may [refuse](crate::check) an instance.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Method {
            $($(#[$doc])* $name,)*
        }

        impl Method {
            /// Every method.
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub(crate) fn hook(self) -> Hook {
                match self {
                    $(Self::$name => $module::$hook,)*
                }
            }
        }

        /// An event of any method. No two types have a `kind` in common.
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(untagged)]
        pub(crate) enum MethodEvent {
            Shared(Event),
            Common(CommonEvent),
            $($($event($module::$event),)?)*
        }

        $($(impl From<$module::$event> for MethodEvent {
            fn from(event: $module::$event) -> Self {
                Self::$event(event)
            }
        })?)*
    };
}

methods! {
    /// The paper's algorithm, certified to be within 1.4 + ε for k ≤ 2
    #[default]
    Approx => approx::HOOK,
    /// Search until the optimum is proven
    Exact => exact::HOOK,
    /// Longest common substring first (ratio 3)
    Greedy => greedy::HOOK + GreedyEvent,
    /// Local improvement straight on G (the 1.8 route)
    Local => local::HOOK + LocalEvent,
    /// Local improvement after deleting G's degree-6 vertices (the refuted 1.6 claim)
    DropDegreeSix => local::WITHOUT_DEGREE_SIX,
    /// Streaks of q duos or more, then swaps among what is left (8/3 at q = 3)
    Streaks => streaks::HOOK + StreaksEvent,
    /// The best of four ways to pair duos at odd and even positions (4)
    Parity => parity::HOOK + ParityEvent,
    /// Add one duo, or trade one for two (3.5)
    Swaps => swaps::HOOK,
    /// Trade up to five duos for six, or for five of which fewer are lone (35/12)
    FiveForSix => five_for_six::HOOK + FiveForSixEvent,
    /// Match triplets of letters, in two rounds (8/3)
    Triplets => triplets::HOOK + TripletsEvent,
    /// Round the linear program, for k ≤ 2 (2, and 1.5 in blocks)
    LpRounding => lp_rounding::HOOK + LpRoundingEvent,
    /// Cut every word that A and B have unequally often (4k in blocks)
    HittingSet => hitting_set::HOOK + HittingSetEvent,
    /// Random colourings, for answers of up to 10 duos (exact with high probability)
    ColourCoding => colour_coding::HOOK + ColourCodingEvent,
    /// Round a semidefinite program by hyperplanes, for k ≤ 2 (1.2562 + ε)
    VectorRounding => vector_rounding::HOOK + VectorRoundingEvent,
}

impl From<Event> for MethodEvent {
    fn from(event: Event) -> Self {
        Self::Shared(event)
    }
}

impl From<CommonEvent> for MethodEvent {
    fn from(event: CommonEvent) -> Self {
        Self::Common(event)
    }
}
