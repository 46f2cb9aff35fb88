import { defineMessages, M, type Text } from "@kingpost/model";
import type { Point } from "@kingpost/sections";
import type { DrawnLine } from "./drawing";
import type { Vector } from "./entities";
import { distance, locate, type Line } from "./plane";

const say = defineMessages({
  upright: [
    "The truss stands upright in the drawing, so its z was taken as the height.",
    "الجمالون قائم في الرسم، فاعتُبر المحور z هو الارتفاع.",
  ],
  spatial: [
    "The lines do not lie in one plane: their z differs by up to {depth} mm. They were flattened onto the x–y plane, which shortens those that leave it. Only plane trusses can be designed.",
    "الخطوط ليست في مستوٍ واحد: يختلف الإحداثي z بما يصل إلى {depth} mm. أُسقطت على المستوي x–y، فقصر ما يخرج منها عنه. لا تُصمَّم إلا الجمالونات المستوية.",
  ],
  moved: [
    "The origin was moved to the lower left corner, which is at ({x}, {y}) m in the drawing.",
    "نُقل المبدأ إلى الزاوية السفلية اليسرى، وهي في الرسم عند ({x}, {y}) m.",
  ],
});

function range(values: readonly number[]): { least: number; extent: number } {
  const least = values.reduce((first, second) => Math.min(first, second));
  return { least, extent: values.reduce((first, second) => Math.max(first, second)) - least };
}

/** If the points make one straight line in plan, as analysis programs export a frame: the distance along that line. */
function alongPlan(points: Vector[], tolerance: number): ((point: Vector) => number) | undefined {
  const plan = points.map(([x, y]) => ({ x, y }));
  const axis = range(plan.map(({ x }) => x)).extent >= range(plan.map(({ y }) => y)).extent ? "x" : "y";
  const from = plan.reduce((first, second) => (second[axis] < first[axis] ? second : first));
  const to = plan.reduce((first, second) => (second[axis] > first[axis] ? second : first));
  if (!plan.every((point) => Math.abs(locate(point, { from, to }).aside) <= tolerance)) return undefined;
  return ([x, y]) => locate({ x, y }, { from, to }).along * distance(from, to);
}

/** The lines in mm, in the plane of the truss, from its lower left corner. */
export function flatten(
  drawn: readonly DrawnLine[],
  unitSize: number,
  tolerance: number,
): { lines: Line[]; width: number; height: number; report: Text[] } {
  const ends = drawn
    .flatMap(({ from, to }) => [from, to])
    .map(([x, y, z]): Vector => [x * unitSize, y * unitSize, z * unitSize]);
  const depth = range(ends.map(([, , z]) => z)).extent;
  const along = depth > tolerance ? alongPlan(ends, tolerance) : undefined;
  const flat = ends.map((end) => (along ? { x: along(end), y: end[2] } : { x: end[0], y: end[1] }));
  const [x, y] = [range(flat.map((point) => point.x)), range(flat.map((point) => point.y))];
  const shifted = (point: Point): Point => ({ x: point.x - x.least, y: point.y - y.least });
  const metres = (value: number): number => Math.round(value) / M + 0;

  const report: Text[] = [];
  if (depth > tolerance) report.push(along ? say.upright() : say.spatial({ depth: Math.round(depth) }));
  if (metres(x.least) || metres(y.least)) report.push(say.moved({ x: metres(x.least), y: metres(y.least) }));
  const lines = drawn.map(({ layer }, index) => ({
    layer,
    from: shifted(flat[2 * index]),
    to: shifted(flat[2 * index + 1]),
  }));
  return { lines, width: x.extent, height: y.extent, report };
}
