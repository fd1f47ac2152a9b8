export function createPolygonRegion(corners, name = "Area") {
  return {
    type: "Feature",
    properties: { name },
    geometry: { type: "Polygon", coordinates: [[...corners, corners[0]]] },
  };
}

export function createBoxRegion(west, south, east, north, name) {
  return createPolygonRegion(
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
    ],
    name,
  );
}
