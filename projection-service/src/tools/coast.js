// Writes the page's chart/coast.js from Natural Earth's land at 1:50 million: npm run coast
import { readFileSync, writeFileSync } from "node:fs";
import { geoArea, geoCentroid } from "d3-geo";
import { feature } from "topojson-client";
import { presimplify, simplify, sphericalTriangleArea } from "topojson-simplify";

/** In steradians. A corner that cuts off less, about 120 km², is left out. */
const LEAST_CORNER = 3e-6;
const STEPS_A_DEGREE = 20;

const land = JSON.parse(readFileSync("node_modules/world-atlas/land-50m.json", "utf8"));
const shores = (topology) =>
  feature(topology, topology.objects.land).features[0].geometry.coordinates.map(([outer]) => outer);
const polygon = (ring) => ({ type: "Polygon", coordinates: [ring] });
const rounded = (point) => point.slice(0, 2).map((degrees) => Math.round(degrees * STEPS_A_DEGREE) / STEPS_A_DEGREE);
const steps = (points) =>
  points.flatMap((point, i) =>
    point.map((degrees, axis) => Math.round((degrees - (points[i - 1]?.[axis] ?? 0)) * STEPS_A_DEGREE)),
  );

const whole = shores(land);
const rings = [];
// Seabirds breed on the smallest islands, so one that is too small for a shape is kept as a point.
const islets = [];
shores(simplify(presimplify(land, sphericalTriangleArea), LEAST_CORNER)).forEach((shore, i) => {
  const ring = shore.map(rounded);
  const area = geoArea(polygon(ring));
  if (ring.length > 3 && area > LEAST_CORNER && area < 2 * Math.PI) {
    rings.push(steps(ring));
  } else {
    islets.push(rounded(geoCentroid(polygon(whole[i]))));
  }
});

writeFileSync(
  "src/main/resources/org/toroa/projection/page/chart/coast.js",
  `// Made with Natural Earth (public domain), from world-atlas 2.0.2, by src/tools/coast.js. Do not edit.
/** @type {number[][]} */
export const LAND = JSON.parse("${JSON.stringify(rings)}");
/** @type {number[]} */
export const ISLETS = JSON.parse("${JSON.stringify(steps(islets))}");
`,
);
