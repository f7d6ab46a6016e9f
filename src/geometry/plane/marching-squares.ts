/**
 * Joins the edges by which a level enters and leaves the square whose first point is `at`, so that what is
 * under it lies on the left. Edge 2n runs from point n along X, and edge 2n + 1 along Y.
 */
export function squareCrossings(
  values: Float64Array,
  columns: number,
  at: number,
  level: number,
  join: (from: number, to: number) => void,
): void {
  const under =
    Number(values[at] < level) |
    (Number(values[at + 1] < level) << 1) |
    (Number(values[at + columns + 1] < level) << 2) |
    (Number(values[at + columns] < level) << 3);
  if (under === 0 || under === 15) return;
  const edges = [0, 3, 2 * columns, 1];
  // Where diagonal corners are under it, the square's mean says whether they are joined.
  const turn =
    values[at] + values[at + 1] + values[at + columns + 1] + values[at + columns] < 4 * level
      ? 1
      : 3;
  for (let side = 0; side < 4; side++) {
    if (!hasCorner(under, side) || hasCorner(under, side + 1)) continue;
    let other = side + turn;
    while (hasCorner(under, other) || !hasCorner(under, other + 1)) other += turn;
    join(2 * at + edges[side], 2 * at + edges[other & 3]);
  }
}

function hasCorner(corners: number, corner: number): number {
  return (corners >> (corner & 3)) & 1;
}
