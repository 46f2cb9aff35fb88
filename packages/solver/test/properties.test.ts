import type { Design } from "@kingpost/model";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { analyse, createAnalyser, MechanismError, virtualWork, type Response } from "../src";
import { build, E, girder, section, type Sketch } from "./build";

vi.setConfig({ testTimeout: 60_000 });
const RUNS = { seed: 7, numRuns: 60 };
const between = (min: number, max: number) => fc.integer({ min, max });
const force = between(-20_000, 20_000);

/** Distorted girders with spare diagonals, any mixture of ends and sections, and every kind of load. */
const structures = (eccentric: boolean) =>
  between(1, 5).chain((panels) => {
    const plain = girder(panels);
    const each = <T>(list: unknown[], value: fc.Arbitrary<T>) => fc.tuple(...list.map(() => value));
    const offset = eccentric ? fc.constantFrom(0, 0, 25, -40) : fc.constant(0);
    const member = between(0, plain.members.length - 1);
    return fc
      .record({
        shifts: each(plain.nodes, fc.tuple(between(-300, 300), between(-300, 300))),
        ends: each(
          plain.members,
          fc.record({
            rigid: fc.tuple(fc.boolean(), fc.boolean()),
            eccentricity: fc.tuple(offset, offset),
            section: fc.tuple(between(200, 9000), between(1e4, 1e8)).map(([area, Iy]) => section(area, Iy)),
          }),
        ),
        crossed: fc.subarray([...Array(panels).keys()]),
        fix: fc.constantFrom("y", "xy", "xyr"),
        selfWeight: fc.boolean(),
        nodal: fc.array(fc.record({ node: between(0, 2 * panels + 1), fx: force, fy: force }), { minLength: 1 }),
        uniform: fc.array(fc.record({ member, wx: between(-9, 9), wy: between(-9, 9) })),
        point: fc.array(fc.record({ member, at: between(1, 850), fx: force, fy: force, m: between(-1e7, 1e7) })),
      })
      .map(({ shifts, ends, crossed, fix, ...loads }): Sketch => ({
        ...loads,
        nodes: plain.nodes.map(([x, y], i) => [x + shifts[i][0], y + shifts[i][1]]),
        members: [
          ...plain.members.map(([from, to], i) => [from, to, ends[i]]),
          ...crossed.map((panel) => [2 * panel, 2 * panel + 3]),
        ],
        supports: { 0: "xy", [2 * panels]: fix },
      }));
  });

function expectAlike(actual: number[], expected: number[], scale = Math.max(1, ...expected.map(Math.abs))) {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, i) => expect(Math.abs(value - expected[i])).toBeLessThan(1e-8 * scale));
}

const forcesOf = ({ members }: Response, sense = 1) =>
  members.flatMap(({ axial, stations }) => [
    axial,
    (sense * stations[0].moment) / 1000,
    (sense * stations.at(-1)!.moment) / 1000,
  ]);

/** The sum of everything that acts on each node: x, y, and the moment in N·m. */
function outOfBalance(design: Design, response: Response): number[] {
  const sums = design.nodes.map(() => [0, 0, 0]);
  const add = (node: number, ...values: number[]) => values.forEach((value, i) => (sums[node][i] += value));
  for (const { node, fx, fy, m } of [...design.loadCases[0].nodal, ...response.reactions]) add(node, fx, fy, m / 1000);
  design.members.forEach(({ from, to, length, eccentricity }, i) => {
    const cos = (design.nodes[to].x - design.nodes[from].x) / length;
    const sin = (design.nodes[to].y - design.nodes[from].y) / length;
    const [first, last] = [response.members[i].stations[0], response.members[i].stations.at(-1)!];
    const skew = (last.axial * eccentricity[1] - first.axial * eccentricity[0]) / length;
    for (const [node, sign, { axial, shear, moment }, e] of [
      [from, 1, first, eccentricity[0]],
      [to, -1, last, eccentricity[1]],
    ]) {
      const across = skew - shear;
      add(
        node,
        sign * (axial * cos - across * sin),
        sign * (axial * sin + across * cos),
        (sign * (moment - axial * e)) / 1000,
      );
    }
  });
  return sums.flat();
}

test("every joint is in equilibrium, eccentric or not", () => {
  fc.assert(
    fc.property(structures(true), (sketch) => {
      const design = build({ ...sketch, selfWeight: false });
      const rest = outOfBalance(design, analyse(design).cases[0]);
      expectAlike(
        rest,
        rest.map(() => 0),
        20_000,
      );
    }),
    RUNS,
  );
});

test("the reactions balance the loads as a whole", () => {
  fc.assert(
    fc.property(structures(true), (sketch) => {
      const design = build({ ...sketch, selfWeight: false });
      const sum = [0, 0, 0];
      const add = ({ x, y }, fx: number, fy: number, m = 0) =>
        [fx, fy, (m + x * fy - y * fx) / 1000].forEach((value, i) => (sum[i] += value));
      const [{ nodal, member }] = design.loadCases;
      for (const { node, fx, fy, m } of [...nodal, ...analyse(design).cases[0].reactions])
        add(design.nodes[node], fx, fy, m);
      for (const load of member) {
        const { from, to, length } = design.members[load.member];
        const [a, b] = [design.nodes[from], design.nodes[to]];
        const along = (share: number) => ({ x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) });
        if (load.type === "point") add(along(load.at / length), load.fx, load.fy, load.m);
        else add(along(0.5), load.wx * length, load.wy * length);
      }
      expectAlike(sum, [0, 0, 0], 20_000);
    }),
    RUNS,
  );
});

test("virtual work on any other sections' unit load gives the displacement, so the strains are compatible", () => {
  fc.assert(
    fc.property(structures(true), fc.constantFrom("x", "y"), (sketch, axis) => {
      const design = build(sketch);
      const analyser = createAnalyser(design);
      const [real] = analyser.analyse().combinations;
      const unit = analyser.withSections(design.members.map(() => section())).unitLoad(3, axis);
      const sum = virtualWork(real, unit).reduce((total, { axial, bending }, i) => {
        const { area, Iy } = design.members[i].section;
        return total + axial / (E * area) + bending / (E * Iy!);
      }, 0);
      expectAlike([sum], [real.displacements[3][axis]]);
    }),
    RUNS,
  );
});

test("a mirror image has the same forces", () => {
  fc.assert(
    fc.property(structures(true), (sketch) => {
      const mirrored: Sketch = {
        ...sketch,
        nodes: sketch.nodes.map(([x, y]) => [-x, y]),
        members: sketch.members.map(([from, to, more]) => [
          from,
          to,
          more && { ...more, eccentricity: more.eccentricity!.map((e) => -e) },
        ]),
        nodal: sketch.nodal!.map((load) => ({ ...load, fx: -load.fx! })),
        uniform: sketch.uniform!.map((load) => ({ ...load, wx: -load.wx! })),
        point: sketch.point!.map((load) => ({ ...load, fx: -load.fx!, m: -load.m! })),
      };
      expectAlike(forcesOf(analyse(build(mirrored)).cases[0], -1), forcesOf(analyse(build(sketch)).cases[0]));
    }),
    RUNS,
  );
});

test("the order of the nodes makes no difference, and a combination is its cases times their factors", () => {
  const shuffled = structures(true).chain((sketch) =>
    fc.tuple(fc.constant(sketch), fc.shuffledSubarray([...sketch.nodes.keys()], { minLength: sketch.nodes.length })),
  );
  fc.assert(
    fc.property(shuffled, ([sketch, order]) => {
      const renumbered: Sketch = {
        ...sketch,
        nodes: order.map((old) => sketch.nodes[old]),
        members: sketch.members.map(([from, to, more]) => [order.indexOf(from), order.indexOf(to), more]),
        supports: Object.fromEntries(Object.entries(sketch.supports).map(([old, fix]) => [order.indexOf(+old), fix])),
        nodal: sketch.nodal!.map((load) => ({ ...load, node: order.indexOf(load.node) })),
      };
      const expected = forcesOf(analyse(build(sketch)).cases[0]).map((value) => 1.5 * value);
      expectAlike(forcesOf(analyse(build(renumbered)).combinations[0]), expected);
    }),
    RUNS,
  );
});

test("a determinate truss less any one member is a mechanism, whose mode stretches no member", () => {
  fc.assert(
    fc.property(structures(false), fc.nat(), (sketch, pick) => {
      const panels = sketch.nodes.length / 2 - 1;
      const { members, supports } = girder(panels);
      const design = build({ nodes: sketch.nodes, members: members.toSpliced(pick % members.length, 1), supports });
      expect(() => analyse(design)).toThrow(
        expect.toSatisfy((error) => {
          const stretches = design.members.map(({ from, to, length }) =>
            (["x", "y"] as const).reduce(
              (sum, axis) =>
                sum +
                ((error.mode[to][axis] - error.mode[from][axis]) *
                  (design.nodes[to][axis] - design.nodes[from][axis])) /
                  length,
              0,
            ),
          );
          return error instanceof MechanismError && stretches.every((stretch) => Math.abs(stretch) < 1e-3);
        }),
      );
    }),
    RUNS,
  );
});
