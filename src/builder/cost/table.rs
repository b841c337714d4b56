//! The weights of a row's cost. Areas are in square units, and lengths in units. Only the ratios
//! matter: a higher weight trades cover, or another fault, for less of its own.

// Lost area

/// What a unit of lost area costs: in a shape that rows fit well, and in one that has no cover to spare.
pub(in crate::builder) const LOSS_RATES: [f32; 2] = [6.0, 12.0];
/// The best cover that rows could reach in each of those two shapes.
pub(in crate::builder) const BEST_COVERS: [f32; 2] = [0.94, 0.89];
/// How many times over a gap above open air counts as lost: it spoils the shape of a doorway.
pub(in crate::builder) const OVER_AIR_FACTOR: f32 = 2.0;
/// The share of a room that is expected to be lost under a row that is not of planks. More makes
/// open frames heavier.
pub(in crate::builder) const UNROOFED_LOSS: f32 = 0.5;
/// The share of the steps beside a row that coping fills, and how much less for each unit of the
/// row's height. A higher share favours tall rows under slopes.
pub(in crate::builder) const COPING_YIELD: f32 = 0.96;
pub(in crate::builder) const COPING_LOSS: f32 = 0.1;
/// The share of those under an overhang that it fills, where it needs ledges.
pub(in crate::builder) const HANGING_YIELD: f32 = 0.6;

// Support

/// For each ledge, and for each unit of its length.
pub(in crate::builder) const LEDGE: f32 = 0.08;
pub(in crate::builder) const LEDGE_LENGTH: f32 = 0.8;
/// For a block that needs a counterweight: where there are no ledges, and where one would do.
pub(in crate::builder) const COUNTERWEIGHT: [f32; 2] = [0.03, 0.1];
/// For each unit of a top that is not firm: under planks, which can bridge it, and under a wall.
pub(in crate::builder) const OVERHANG: [f32; 2] = [0.03, 0.12];

// Style

/// For each block that its bond does not favour, so that one large block beats several small.
pub(in crate::builder) const BLOCK: f32 = 0.03;
/// What a section size of 1 adds to that.
pub(in crate::builder) const COARSE_BLOCK: f32 = 0.3;
/// For each unit of such a block's area.
pub(in crate::builder) const OFF_BOND_AREA: f32 = 0.5;
/// For each unit of area of a row that is neither the bond's wall nor a floor.
pub(in crate::builder) const OFF_STYLE: f32 = 0.35;
/// The same for a row that is as tall as the wall, or has rooms as it does, which keeps frames open.
pub(in crate::builder) const NEAR_STYLE: f32 = 0.7 * OFF_STYLE;
/// For a seam straight above another.
pub(in crate::builder) const STRAIGHT_SEAM: f32 = 0.015;
/// For each unit of a gap's area: a seam, a slit too narrow to be a room, and a gap in a closed row
/// or the part of a room that is too wide to roof.
pub(in crate::builder) const SEAM_RATE: f32 = 0.2;
pub(in crate::builder) const SLIT_RATE: f32 = 0.3;
pub(in crate::builder) const HOLE_RATE: f32 = 1.5;
/// What a density of 1 adds to a seam's rate, and a room's rate at a density of 0.
pub(in crate::builder) const DENSE_SEAM_RATE: f32 = 0.6;
pub(in crate::builder) const AIRY_ROOM_RATE: f32 = -1.0;
/// For the square of a room's distance from the bond's width, which keeps bays regular.
pub(in crate::builder) const UNEVEN_BAY: f32 = 0.5;
/// For each unit of a room's area, if a floor leaves it open. Less makes open frames heavier.
pub(in crate::builder) const OPEN_ROOM: f32 = 0.6;

// The search

/// A draw gives up about this much, for each unit of the row's height, for the sake of variety.
pub(in crate::builder) const TEMPERATURE: f32 = 0.05;
/// A row is a candidate while it costs no more than this over the best on its parent in its bond,
/// times the loss rate. More gives larger clusters, and less cover.
pub(in crate::builder) const CANDIDATE_MARGIN: f32 = 0.012;
