//! Where a feature lies. Every rule here gives the mirror image on the other strand, and moves
//! with the origin of a circle.

use super::model::{Annotation, Feature, Parts, Span};

/// Parts of a gene on a circle that lie further apart are transcribed apart (trans-splicing).
const LONGEST_INTRON: f64 = 10_000.0;

/// Replaces each feature's parts by the stretches that it takes up, introns included. A stretch
/// that crosses the origin then ends past its sequence's length. Returns those lengths.
pub fn stretch_features(annotation: &mut Annotation) -> Vec<f64> {
    let mut last = vec![(0f64, 0f64); annotation.sequences.len()];
    for feature in &annotation.features {
        let (start, end) = &mut last[feature.sequence];
        for part in &feature.parts {
            (*start, *end) = (start.max(part.start), end.max(part.end));
        }
    }
    // An unknown length is taken to be so great that a gene over the origin comes last.
    let lengths = annotation.sequences.iter().zip(last).map(|(sequence, (start, end))| {
        sequence.length.filter(|&length| start < length).unwrap_or(2.0 * start.max(end) + 1.0)
    });
    let lengths: Vec<f64> = lengths.collect();
    for Feature { sequence, parts, .. } in &mut annotation.features {
        let length = lengths[*sequence];
        parts.iter_mut().filter(|part| part.end < part.start).for_each(|part| part.end += length);
        if parts.len() > 1 {
            join_at_origin(parts, length);
            let circular = annotation.sequences[*sequence].circular == Some(true);
            if let Some(whole) = spliced(parts, circular.then_some(length)) {
                *parts = [whole].into();
            }
        }
    }
    lengths
}

/// Makes one part of two that only the origin divides.
fn join_at_origin(parts: &mut Parts, length: f64) {
    let divided = parts.windows(2).enumerate().find_map(|(at, two)| {
        let (left, right) = if two[0].reversed { (two[1], two[0]) } else { (two[0], two[1]) };
        let meet = left.end == length && right.start == 0.0 && left.reversed == right.reversed;
        meet.then_some((at, Span { end: length + right.end, ..left }))
    });
    if let Some((at, whole)) = divided {
        parts[at] = whole;
        parts.remove(at + 1);
    }
}

/// The one stretch that holds all the parts, if they follow each other along one strand.
fn spliced(parts: &[Span], circle: Option<f64>) -> Option<Span> {
    let (first, last) = (parts.first()?, parts.last()?);
    let along = |part: &Span| if first.reversed { -part.end } else { part.start };
    let mut size = last.size();
    for two in parts.windows(2) {
        let step = along(&two[1]) - along(&two[0]);
        let step = circle.map_or(step, |length| step.rem_euclid(length));
        let far = circle.is_some_and(|x| step - two[0].size() > LONGEST_INTRON.min(x / 2.0));
        if two[1].reversed != first.reversed || step < 0.0 || far {
            return None;
        }
        size += step;
    }
    let start = if first.reversed { last.start } else { first.start };
    Some(Span { start, end: start + size, reversed: first.reversed })
}

/// What orders the genes of a sequence.
pub struct Place {
    /// The middle of the gene, or of its longest part if it is trans-spliced.
    pub middle: f64,
    /// How far its 5' end lies from there, which decides between genes with one middle.
    pub head: f64,
    pub reversed: bool,
}

pub fn place(feature: &Feature, length: f64) -> Place {
    let longer = |best: Span, next: &Span| if next.size() > best.size() { *next } else { best };
    let Span { start, end, reversed } = feature.parts.iter().fold(feature.parts[0], longer);
    let middle = start.midpoint(end);
    let head = if reversed { end - middle } else { start - middle };
    Place { middle: if middle < length { middle } else { middle - length }, head, reversed }
}
