//! An area as a stack of thin lines, on which the builder's geometry is cheap and exact.

use std::ops::Range;

use smallvec::SmallVec;

use crate::builder::block::{LINE, area};
use crate::silhouette::spans::{Boundary, Milli, Span};

/// Spans that are apart, from left to right.
pub(in crate::builder) type Spans = SmallVec<[Span; 4]>;

/// Line `i` reaches from height `i * LINE` to the next.
#[derive(Debug, Clone, Default)]
pub(in crate::builder) struct Region {
    first: i32,
    lines: Vec<Spans>,
}

impl Region {
    pub(in crate::builder) fn from_fn(lines: Range<i32>, line: impl FnMut(i32) -> Spans) -> Self {
        Self::new(lines.start, lines.map(line).collect())
    }

    pub(in crate::builder) fn new(first: i32, mut lines: Vec<Spans>) -> Self {
        lines.truncate(lines.iter().rposition(|line| !line.is_empty()).map_or(0, |last| last + 1));
        let empty = lines.iter().take_while(|line| line.is_empty()).count();
        lines.drain(..empty);
        Self { first: first + empty as i32, lines }
    }

    /// What is wholly inside a boundary, up to a height.
    pub(in crate::builder) fn inside(boundary: &Boundary, top: Milli) -> Self {
        Self::from_fn(0..top / LINE, |line| {
            boundary.free_spans(line * LINE, (line + 1) * LINE).into()
        })
    }

    pub(in crate::builder) fn range(&self) -> Range<i32> {
        self.first..self.first + self.lines.len() as i32
    }

    pub(in crate::builder) fn line(&self, line: i32) -> &[Span] {
        self.lines.get((line - self.first) as usize).map_or(&[], |spans| spans)
    }

    /// The line that starts at a height.
    pub(in crate::builder) fn at(&self, height: Milli) -> &[Span] {
        self.line(height.div_euclid(LINE))
    }

    pub(in crate::builder) fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    pub(in crate::builder) fn area(&self) -> f64 {
        self.lines.iter().map(|line| f64::from(area(width(line), LINE))).sum()
    }

    /// How far it reaches in x, and in y.
    pub(in crate::builder) fn extent(&self) -> [Span; 2] {
        let across = self.lines.iter().flatten().copied().reduce(Span::hull);
        let lines = self.range();
        [across.unwrap_or(Span::new(0, 0)), Span::new(lines.start * LINE, lines.end * LINE)]
    }

    pub(in crate::builder) fn map(&self, line: impl Fn(&[Span]) -> Spans) -> Self {
        Self::from_fn(self.range(), |index| line(self.line(index)))
    }

    pub(in crate::builder) fn and(&self, other: &Self) -> Self {
        Self::from_fn(self.range(), |line| both(self.line(line), other.line(line)))
    }

    pub(in crate::builder) fn or(&self, other: &Self) -> Self {
        let (a, b) = (self.range(), other.range());
        Self::from_fn(a.start.min(b.start)..a.end.max(b.end), |line| {
            either(self.line(line), other.line(line))
        })
    }

    pub(in crate::builder) fn without(&self, other: &Self) -> Self {
        Self::from_fn(self.range(), |line| without(self.line(line), other.line(line)))
    }

    pub(in crate::builder) fn raised(mut self, by: Milli) -> Self {
        self.first += by / LINE;
        self
    }

    /// On each line, the spans that hold a box of this size with its bottom there.
    pub(in crate::builder) fn windows(&self, [width, height]: [Milli; 2]) -> Self {
        self.swept(height, both)
            .map(|line| line.iter().copied().filter(|span| span.width() >= width).collect())
    }

    /// On each line, all that is on it or less than `height` above it.
    pub(in crate::builder) fn shadow(&self, height: Milli) -> Self {
        self.swept(height, either)
    }

    /// On each line, all that is on it or less than `height` under it.
    pub(in crate::builder) fn extruded(&self, height: Milli) -> Self {
        self.shadow(height).raised(height - LINE)
    }

    pub(in crate::builder) fn widened(&self, by: Milli) -> Self {
        self.map(|line| widened(line, by))
    }

    /// The parts that are this wide and high.
    pub(in crate::builder) fn at_least(&self, side: Milli) -> Self {
        self.windows([side; 2]).extruded(side)
    }

    /// Joins each line with those above it, in three joins a line whatever the height, after
    /// van Herk, *A Fast Algorithm for Local Minimum and Maximum Filters on Rectangular and
    /// Octagonal Kernels*.
    fn swept(&self, height: Milli, join: impl Fn(&[Span], &[Span]) -> Spans) -> Self {
        let count = (height / LINE).max(1);
        let first = self.first - count + 1;
        let mut lines: Vec<Spans> = Vec::with_capacity(self.lines.len() + 2 * count as usize);
        for start in (first..self.range().end).step_by(count as usize) {
            let (from, end) = (lines.len(), start + count);
            lines.push(Spans::from_slice(self.line(end - 1)));
            for line in (start..end - 1).rev() {
                lines.push(join(self.line(line), &lines[lines.len() - 1]));
            }
            lines[from..].reverse();
            let mut beyond = Spans::from_slice(self.line(end));
            for (line, joined) in (end + 1..).zip(&mut lines[from + 1..]) {
                *joined = join(joined, &beyond);
                beyond = join(&beyond, self.line(line));
            }
        }
        Self::new(first, lines)
    }

    /// Its connected parts, by the height of their bottoms.
    pub(in crate::builder) fn parts(&self) -> Vec<Self> {
        let mut roots = self.roots().into_iter();
        let (mut parts, mut part_of) = (Vec::<Self>::new(), Vec::new());
        for (line, spans) in self.range().zip(&self.lines) {
            for (&span, root) in spans.iter().zip(&mut roots) {
                if root == part_of.len() {
                    part_of.push(parts.len());
                    parts.push(Self { first: line, lines: Vec::new() });
                } else {
                    part_of.push(part_of[root]);
                }
                let part = &mut parts[part_of[root]];
                let index = (line - part.first) as usize;
                part.lines.resize(index + 1, Spans::new());
                part.lines[index].push(span);
            }
        }
        parts
    }

    /// For each span, counted line by line, the first span that it is connected to.
    fn roots(&self) -> Vec<usize> {
        fn find(links: &mut [usize], mut span: usize) -> usize {
            while links[span] != span {
                links[span] = links[links[span]];
                span = links[span];
            }
            span
        }
        let mut links: Vec<usize> = (0..self.lines.iter().map(Spans::len).sum()).collect();
        let mut start = 0;
        for pair in self.lines.windows(2) {
            for (lower, upper) in overlapping(&pair[0], &pair[1]) {
                let [a, b] =
                    [lower, pair[0].len() + upper].map(|span| find(&mut links, start + span));
                links[a.max(b)] = a.min(b);
            }
            start += pair[0].len();
        }
        (0..links.len()).map(|span| find(&mut links, span)).collect()
    }
}

pub(in crate::builder) fn width(spans: &[Span]) -> Milli {
    spans.iter().map(|span| span.width()).sum()
}

/// The places in `a` and `b` of each two spans that overlap.
pub(in crate::builder) fn overlapping<'a>(
    a: &'a [Span],
    b: &'a [Span],
) -> impl Iterator<Item = (usize, usize)> + 'a {
    let (mut i, mut j) = (0, 0);
    std::iter::from_fn(move || {
        loop {
            let (one, other, pair) = (*a.get(i)?, *b.get(j)?, (i, j));
            if one.right < other.right {
                i += 1
            } else {
                j += 1
            }
            if one.overlap(other) > 0 {
                return Some(pair);
            }
        }
    })
}

pub(in crate::builder) fn both(a: &[Span], b: &[Span]) -> Spans {
    let mut shared = Spans::new();
    overlapping(a, b).for_each(|(i, j)| shared.push(a[i].shared(b[j])));
    shared
}

pub(in crate::builder) fn either(a: &[Span], b: &[Span]) -> Spans {
    if a == b {
        return Spans::from_slice(a);
    }
    let mut joined = Spans::new();
    itertools::merge(a, b).for_each(|&span| add(&mut joined, span));
    joined
}

pub(in crate::builder) fn without(spans: &[Span], cuts: &[Span]) -> Spans {
    let mut left = Spans::new();
    for span in spans {
        span.without(cuts.iter().copied()).for_each(|piece| left.push(piece));
    }
    left
}

pub(in crate::builder) fn widened(spans: &[Span], by: Milli) -> Spans {
    let mut joined = Spans::new();
    spans.iter().for_each(|span| add(&mut joined, span.widened(by)));
    joined
}

/// Adds a span that starts no further left than any before it.
pub(in crate::builder) fn add(spans: &mut Spans, span: Span) {
    match spans.last_mut() {
        Some(last) if span.left <= last.right => *last = last.hull(span),
        _ => spans.push(span),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::silhouette::Silhouette;

    fn boundary() -> Boundary {
        let toml = "outline = [[0,0], [1,0], [1.5,1], [2,0], [4,0], [3,3], [0.5,2]]\nholes = [[[2,1.2], [2.5,1.2], [2.3,1.9]]]";
        Boundary::of(&Silhouette::from_toml(toml).unwrap())
    }

    #[test]
    fn windows_are_the_free_spans_of_their_bands() {
        let (boundary, region) = (boundary(), Region::inside(&boundary(), 3000));
        for height in [5, 220, 850, 2060] {
            let windows = region.windows([2, height]);
            for bottom in (0..3000).step_by(LINE as usize) {
                let mut expected = boundary.free_spans(bottom, bottom + height);
                expected.retain(|span| span.width() >= 2);
                assert_eq!(windows.at(bottom), expected, "{height} at {bottom}");
            }
        }
    }

    #[test]
    fn parts_are_joined_through_any_line() {
        let region = Region::inside(&boundary(), 3000);
        assert_eq!(region.parts().len(), 1);
        let legs = Region::inside(&boundary(), 900);
        let parts = legs.parts();
        assert_eq!(parts.len(), 2);
        assert!((parts[0].area() + parts[1].area() - legs.area()).abs() < 1e-5);
    }
}
