//! Writes a recorded run's steps. Nothing here affects the answer.

use super::dual::Dual;
use super::event::{Arrows, Cast, Settling, VectorRoundingEvent as Event};
use super::program::{Need, Program, REFERENCE};
use super::shadow::{Shadow, bearings};
use super::vectors::{Lanes, Vectors, blend, dot, normalize};
use crate::methods::board::Board;
use std::f64::consts::TAU;

pub fn switches(board: &mut Board, program: &Program) {
    let signed = |need: Need| need.vector as i32 * if need.crossed { -1 } else { 1 };
    if program.places.is_empty() {
        board.choose_only(&board.graph.vertices().collect::<Vec<_>>());
    }
    board.show(Event::Switches {
        places: program.places.iter().map(|i| i + 1).collect(),
        needs: program.needs.iter().map(|needs| needs.map(signed)).collect(),
    });
}

/// Views the vectors in the plane through v₀ in which they spread the most.
#[derive(Default)]
pub struct Camera {
    /// The plane's second axis in the last view. The next starts from it, so that the picture does
    /// not turn over between steps.
    across: Option<Vec<Lanes>>,
}

impl Camera {
    pub fn view(&mut self, program: &Program, vectors: &Vectors) -> Settling {
        let up = vectors.get(REFERENCE).to_vec();
        let mut across = self.across.take().unwrap_or_else(|| vectors.get(1).to_vec());
        // Power iteration finds the first principal component at right angles to v₀.
        for _ in 0..12 {
            let last = across.clone();
            vectors.iter().for_each(|vector| blend(&mut across, 1.0, vector, dot(vector, &last)));
            for _ in 0..2 {
                let along = dot(&across, &up);
                blend(&mut across, 1.0, &up, -along);
                normalize(&mut across);
            }
        }
        self.across = Some(across.clone());

        let worth_of = |&needs| (1.0 + vectors.cosines(needs).iter().sum::<f64>()) / 4.0;
        let worths: Vec<f64> = program.needs.iter().map(worth_of).collect();
        Settling {
            sweeps: vectors.sweeps,
            arrows: arrows(vectors, &[up, across]),
            worths: worths.iter().map(|worth| (100.0 * worth).round() as i8).collect(),
            worth: worths.iter().sum(),
        }
    }
}

fn arrows(vectors: &Vectors, axes: &[Vec<Lanes>; 2]) -> Arrows {
    let length = |vector: &[Lanes]| {
        let [x, y] = [dot(vector, &axes[0]), dot(vector, &axes[1])];
        (x * x + y * y).sqrt()
    };
    let longest = vectors.iter().map(length).fold(0.0, f32::max);
    Arrows {
        bearings: bearings(vectors, axes),
        lengths: vectors.iter().map(|it| (100.0 * length(it) / longest).round() as u8).collect(),
    }
}

pub fn bound(board: &mut Board, dual: &Dual, bound: usize) {
    board.show(Event::DualBound { value: dual.bound, factored: dual.factored, bound });
}

pub fn chances(board: &mut Board, program: &Program, vectors: &Vectors) {
    let (mut angles, mut expected) = (Vec::new(), 0.0);
    for &needs in &program.needs {
        let radians = vectors.cosines(needs).map(libm::acos);
        angles.push(radians.map(|angle| angle.to_degrees().round() as u8));
        expected += (1.0 - radians.iter().sum::<f64>() / TAU).max(0.0);
    }
    board.show(Event::Chances { angles, expected });
}

pub fn cast(shadow: &Shadow, program: &Program, vectors: &Vectors) -> Cast {
    let lines_keeping = |needs| {
        let lines = shadow.lines_keeping(needs);
        [lines.start, lines.end]
    };
    let straight = (0..program.len() as u32).map(|vector| [Need { vector, crossed: false }; 2]);
    Cast {
        arrows: arrows(vectors, &shadow.axes),
        straight: straight.map(lines_keeping).collect(),
        kept: program.needs.iter().copied().map(lines_keeping).collect(),
        duos: shadow.duos.clone(),
    }
}
