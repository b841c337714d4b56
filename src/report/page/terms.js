// What each measure on the page means.

/** @type {Record<string, string>} */
const TERMS = {
  cover: "The share of the shape taken by blocks, ledges, narrow seams and closed rooms. Empty rooms count.",
  fill: "The blocks' area over the shape's. Rooms do not count.",
  ledges: "The area of fixed platforms over the shape's.",
  blocks: "The number of blocks in a level; for a whole set, the median.",
  height: "From the ground to the highest block, in game units.",
  contrast: "The share of block area that two structures would have to change to use the same mix of blocks, on average.",
  difference: "The share of blocks that two structures do not have in the same place, on average.",
  novelty: "A structure's contrast with the one most like it, in each third of the height, on average. It falls to 0 when a build repeats itself.",
  styles: "The groups that the structures fall into by the blocks that they are mostly made of.",
  structures: "The levels that were written. Each stands in the physics check.",
  "rows found": "The rows that could have been laid, counted in the row graphs.",
  clustered: "The different rows that were drawn, found good, and clustered.",
  "k chosen": "The fewest and the most clusters that the silhouette score chose for a layer.",
  "rejected by physics": "Structures that fell in the check, and were replaced.",
  "no win found": "Structures for which no winning shots were found, and which were replaced.",
  "missed difficulty": "Structures that no seating of pigs brought to the difficulty, and which were replaced.",
  pigs: "The pigs to kill.",
  birds: "The birds that the player gets.",
  "naive win rate": "The share of games won by an agent that aims straight at a random pig.",
  margin: "The share of slightly nudged replays in which the solution still wins.",
  score: "The game's points for the solution.",
  fitness: "What evolution made of it; summary.json has the method.",
  rooms: "Gaps between the supports of one block that a pig would fit in.",
};

/**
 * Names and values, each name with its meaning as a tooltip.
 * @param {[string, string][]} pairs
 */
function explained(pairs) {
  const list = facts(pairs);
  for (const term of list.querySelectorAll("dt")) {
    const meaning = TERMS[term.textContent ?? ""];
    if (meaning) term.title = meaning;
  }
  return list;
}

/** The meanings of the measures that this page shows, for those who have no pointer to hover. */
function showGlossary() {
  const shown = data.sections.flatMap(({ summary, entries }) => [
    ...summary.map(([name]) => name),
    ...(entries[0]?.measures ?? []).map(({ name }) => name),
  ]);
  const terms = Object.entries(TERMS).filter(([name]) => shown.includes(name));
  byId("glossary").append(facts(terms));
  byId("glossary").hidden = terms.length === 0;
}
