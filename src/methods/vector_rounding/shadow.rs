//! Rounding by hyperplanes, 180 at a time.
//!
//! A *shadow* projects the vectors onto the plane of two random Gaussian vectors. Each line through
//! its origin is a hyperplane, and the line at any fixed angle is a uniformly random one. A switch
//! is straight if its vector is on the side of v₀. As the line makes half a turn, each switch flips
//! at most once, so a vertex is kept on one range of angles, and all lines are scored in one pass.

use super::program::{Need, Program, REFERENCE};
use super::vectors::{LANES, Lanes, Vectors, dot};
use crate::methods::run::Run;
use oorandom::Rand32;
use std::ops::Range;

/// One line for each degree of half a turn. Line p passes between the bearings p and p + 1.
pub const LINES: u16 = 180;

pub struct Shadow {
    /// The two vectors that span the plane.
    pub axes: [Vec<Lanes>; 2],
    /// For each vector, the whole degrees from v₀ to it, from 0 to 359.
    pub bearings: Vec<u16>,
    /// For each line, the duos that it keeps.
    pub duos: Vec<u32>,
    /// A line that was chosen without regard to the vectors.
    pub random_line: u16,
}

/// The whole degrees from the first of the `axes` to `vector`, from 0 to 359.
pub fn degrees(vector: &[Lanes], axes: &[Vec<Lanes>; 2]) -> u16 {
    let radians = libm::atan2f(dot(vector, &axes[1]), dot(vector, &axes[0]));
    (radians.to_degrees().floor() as i32).rem_euclid(360) as u16
}

/// For each vector, the whole degrees from v₀ to it in the plane of the `axes`.
pub fn bearings(vectors: &Vectors, axes: &[Vec<Lanes>; 2]) -> Vec<u16> {
    let reference = degrees(vectors.get(REFERENCE), axes);
    vectors.iter().map(|vector| (degrees(vector, axes) + 360 - reference) % 360).collect()
}

/// A standard normal number, by Marsaglia's polar method.
fn gaussian(random: &mut Rand32) -> f32 {
    loop {
        let [x, y] = [(); 2].map(|()| 2.0 * random.rand_float() - 1.0);
        let square = x * x + y * y;
        if square > 0.0 && square < 1.0 {
            return x * (-2.0 * libm::logf(square) / square).sqrt();
        }
    }
}

impl Shadow {
    /// Counts its work, but runs to its end, so that even a run that was stopped has an answer.
    pub fn cast(program: &Program, vectors: &Vectors, random: &mut Rand32, run: &mut Run) -> Self {
        let axes = [(); 2].map(|()| {
            let mut axis = vec![[0.0; LANES]; vectors.width];
            axis.as_flattened_mut().fill_with(|| gaussian(random));
            axis
        });
        let random_line = (359 - degrees(vectors.get(REFERENCE), &axes)) % LINES;
        let mut shadow =
            Self { bearings: bearings(vectors, &axes), axes, duos: Vec::new(), random_line };
        let mut changes = [0i32; LINES as usize + 1];
        for lines in program.needs.iter().map(|&needs| shadow.lines_keeping(needs)) {
            changes[lines.start as usize] += 1;
            changes[lines.end as usize] -= 1;
        }
        let mut duos = 0u32;
        for &change in &changes[..LINES as usize] {
            duos = duos.wrapping_add_signed(change);
            shadow.duos.push(duos);
        }
        run.count(2000 + 40 * program.len() + 8 * program.needs.len());
        shadow
    }

    /// The lines that leave a setting on the side of v₀.
    fn lines_meeting(&self, need: Need) -> Range<u16> {
        match (self.bearings[need.vector as usize] + LINES * u16::from(need.crossed)) % 360 {
            bearing @ ..=LINES => bearing..LINES,
            bearing => 0..bearing - LINES,
        }
    }

    /// The lines that keep a vertex. The range may be empty, but is never reversed.
    pub fn lines_keeping(&self, needs: [Need; 2]) -> Range<u16> {
        let [first, second] = needs.map(|need| self.lines_meeting(need));
        let start = first.start.max(second.start);
        start..first.end.min(second.end).max(start)
    }

    pub fn most_duos(&self) -> u32 {
        self.duos.iter().copied().max().unwrap_or(0)
    }

    /// The middle of the first stretch of lines that keep the most.
    pub fn best_line(&self) -> u16 {
        let most = self.most_duos();
        let start = self.duos.iter().take_while(|&&duos| duos < most).count();
        let length = self.duos[start..].iter().take_while(|&&duos| duos == most).count();
        (start + length / 2) as u16
    }

    /// The vertices that `line` keeps, ascending.
    pub fn kept_by(&self, line: u16, program: &Program) -> Vec<u32> {
        let vertices = program.needs.iter().zip(0..);
        vertices.filter(|it| self.lines_keeping(*it.0).contains(&line)).map(|it| it.1).collect()
    }
}
