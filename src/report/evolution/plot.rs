//! The best, mean and worst fitness of each generation, as three lines.

use itertools::Itertools;

use crate::evolve::Generation;
use crate::game::{Bounds, Point};
use crate::report::picture::{ACCENT, ALERT, Anchor, FAINT, INK, Pen, Picture};
use crate::report::table::number;

const SIZE: Point = [800.0, 420.0];
const AREA: Bounds = Bounds { left: 70.0, bottom: 50.0, right: 770.0, top: 370.0 };
/// Smaller values sit on the floor of a logarithmic axis.
const LOG_AXIS_FLOOR: f64 = 1e-4;
/// A longer run is thinned to about this many points a line.
const MOST_POINTS: usize = 1000;

pub(super) fn draw(history: &[Generation], higher_is_fitter: bool) -> Picture {
    let values = || history.iter().flat_map(|generation| [generation.best, generation.worst]);
    let (low, high) = values().minmax().into_option().unwrap_or((0.0, 1.0));
    // Early penalties are thousands of times the final fitness, which a linear axis would hide.
    let is_wide = !higher_is_fitter && high > 100.0 * low.max(LOG_AXIS_FLOOR);
    let up = if is_wide { Axis::logarithmic(low, high) } else { Axis::linear(low, high, 1e-3) };
    let across = Axis::linear(0.0, history.len().saturating_sub(1) as f64, 1.0);
    let x = |generation: f64| AREA.left + AREA.width() * across.share(generation);
    let y = |fitness: f64| AREA.bottom + AREA.height() * up.share(fitness);

    let mut sheet = Picture::sheet(SIZE);
    let title =
        format!("Fitness ({} is better)", if higher_is_fitter { "higher" } else { "lower" });
    sheet.text([AREA.left, AREA.top + 20.0], &title, 18.0, INK, Anchor::Start);
    sheet.text([AREA.centre()[0], 10.0], "generation", 13.0, INK, Anchor::Middle);
    for &tick in &up.ticks {
        sheet.line(&[[AREA.left, y(tick)], [AREA.right, y(tick)]], Pen::new("#dde4ea", 1.0));
        sheet.text([AREA.left - 8.0, y(tick) - 4.0], &number(tick, 6), 13.0, INK, Anchor::End);
    }
    for &tick in &across.ticks {
        sheet.text([x(tick), AREA.bottom - 20.0], &number(tick, 0), 13.0, INK, Anchor::Middle);
    }
    let shown = history.iter().step_by(history.len() / MOST_POINTS + 1).chain(history.last());
    for (series, (name, colour)) in
        [("worst", ALERT), ("mean", FAINT), ("best", ACCENT)].into_iter().enumerate()
    {
        let point =
            |it: &Generation| [x(it.number as f64), y([it.worst, it.mean, it.best][series])];
        let points = shown.clone().map(point).collect_vec();
        sheet.line(&points, Pen::new(colour, 2.0));
        points.last().into_iter().for_each(|&end| sheet.dot(end, 3.0, colour));
        let key = [AREA.right - 40.0 - 70.0 * series as f64, AREA.top + 20.0];
        sheet.dot([key[0] - 9.0, key[1] + 4.0], 4.0, colour);
        sheet.text(key, name, 13.0, INK, Anchor::Start);
    }
    sheet
}

/// Round numbers that span some values; at least two.
struct Axis {
    ticks: Vec<f64>,
    is_logarithmic: bool,
}

impl Axis {
    fn linear(low: f64, high: f64, least_step: f64) -> Self {
        let rough = ((high - low) / 7.0).max(least_step);
        let power = 10_f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0].map(|it| it * power).into_iter().find(|&step| step >= rough);
        let step = step.unwrap_or(10.0 * power);
        let ticks = whole_numbers(low / step, high / step).map(|n| n * step).collect();
        Self { ticks, is_logarithmic: false }
    }

    fn logarithmic(low: f64, high: f64) -> Self {
        let powers = whole_numbers(low.max(LOG_AXIS_FLOOR).log10(), high.log10());
        Self { ticks: powers.map(|power| 10_f64.powf(power)).collect(), is_logarithmic: true }
    }

    /// Where a value lies, from 0 at the first tick to 1 at the last.
    fn share(&self, value: f64) -> f64 {
        let scaled = |value: f64| {
            if self.is_logarithmic { value.max(LOG_AXIS_FLOOR).log10() } else { value }
        };
        let (first, last) = (scaled(self.ticks[0]), scaled(self.ticks[self.ticks.len() - 1]));
        (scaled(value) - first) / (last - first)
    }
}

fn whole_numbers(low: f64, high: f64) -> impl Iterator<Item = f64> {
    let first = low.floor() as i64;
    (first..=(high.ceil() as i64).max(first + 1)).map(|number| number as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_span_the_values() {
        assert_eq!(
            Axis::linear(41.0, 93.0, 1.0).ticks,
            [40.0, 50.0, 60.0, 70.0, 80.0, 90.0, 100.0]
        );
        assert_eq!(Axis::linear(0.0, 0.0, 1.0).ticks, [0.0, 1.0]);
        let wide = Axis::logarithmic(0.0, 70.0);
        assert_eq!([wide.share(0.0), wide.share(0.1), wide.share(100.0)], [0.0, 0.5, 1.0]);
    }
}
