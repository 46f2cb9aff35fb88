import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { ANGLES, angleSection, layoutsOf, lookUpSection, sectionOutline } from "../src";

function section(name, gap = 8) {
  const lookup = lookUpSection(name, gap);
  if (!lookup.found) throw new Error(name);
  return lookup.section;
}

/** In the units and order of the published tables: A, cy, cz, Iy, Iz, Iu, Iv, iv. */
function tabulated(name) {
  const { area, cy, cz, Iy, Iz, Iu, Iv, iv } = section(name).angle;
  return [area / 100, cy / 10, cz / 10, Iy / 1e4, Iz / 1e4, Iu / 1e4, Iv / 1e4, iv / 10];
}

function offBy(name, published) {
  return tabulated(name).map((value, index) => (published[index] ? Math.abs(value / published[index] - 1) : 0));
}

describe("properties from dimensions", () => {
  it("has all 188 angles", () => expect(new Set(ANGLES.map((angle) => angle.designation)).size).toBe(188));

  // SCI Blue Book and ArcelorMittal Orange Book.
  it.each([
    ["L45x45x5", [4.3, 1.28, 1.28, 7.84, 7.84, 12.4, 3.24, 0.87]],
    ["L75x50x6", [7.19, 2.44, 1.21, 40.5, 14.4, 46.6, 8.36, 1.08]],
    ["L100x100x14", [26.2, 2.98, 2.98, 235, 235, 372, 97.9, 1.93]],
    ["L250x90x16", [52.1, 9.7, 1.81, 3330, 239, 3400, 168, 1.79]],
  ])("%s is within 1.5%% of the tables", (name, published) => {
    expect(Math.max(...offBy(name, published))).toBeLessThan(0.015);
  });

  const table = process.env.KINGPOST_PUBLISHED_ANGLES;
  it.runIf(table)("every row of a published table is within 1.5%", () => {
    const rows = readFileSync(table!, "utf8").trim().split("\n").slice(1);
    const beyond = rows
      .map((row) => row.split(","))
      .filter(([name, ...values]) => Math.max(...offBy(name, values.map(Number))) > 0.015);
    expect(rows.length).toBeGreaterThan(100);
    expect(beyond).toEqual([]);
  });

  it.each([
    ["2L75x50x6", 8, 81.07, 66.02],
    ["2L150x150x15", 10, 1796, 3737],
  ])("%s with a gap of %d has the published second moments", (name, gap, Iy, Iz) => {
    expect(section(name, gap).Iy / 1e4 / Iy).toBeCloseTo(1, 3);
    expect(section(name, gap).Iz / 1e4 / Iz).toBeCloseTo(1, 3);
  });

  it("agrees in every layout with integration round the outline", () => {
    for (const built of ANGLES.flatMap((angle) => layoutsOf(angle).map((layout) => angleSection(angle, layout, 10)))) {
      let [area, Iy, Iz, Iyz, fibre] = [0, 0, 0, 0, 0];
      for (const polygon of sectionOutline(built)) {
        const edges = polygon.map((p, index) => [p, polygon[(index + 1) % polygon.length]]);
        const sense = Math.sign(edges.reduce((sum, [p, q]) => sum + p.x * q.y - q.x * p.y, 0));
        for (const [p, q] of edges) {
          const cross = sense * (p.x * q.y - q.x * p.y);
          area += cross / 2;
          Iy += (cross * (p.y ** 2 + p.y * q.y + q.y ** 2)) / 12;
          Iz += (cross * (p.x ** 2 + p.x * q.x + q.x ** 2)) / 12;
          Iyz += (cross * (p.x * q.y + 2 * p.x * p.y + 2 * q.x * q.y + q.x * p.y)) / 24;
          fibre = Math.max(fibre, Math.abs(p.y));
        }
      }
      const Iv = (Iy + Iz) / 2 - Math.hypot((Iy - Iz) / 2, Iyz);
      for (const ratio of [area / built.area, Iy / built.Iy, Iz / built.Iz, Iv / built.Iv, Iy / fibre / built.Wy]) {
        expect(ratio, built.name).toBeCloseTo(1, 2);
      }
    }
  });
});

describe("names", () => {
  it.each([
    ["2L 75×50×6", "2L75x50x6"],
    ["l60x6", "L60x60x6"],
    ["2 x L50*75*6 short", "2L75x50x6-short"],
    ["L60x60x6-short", "L60x60x6"],
    ["2l70X7 STAR", "2L70x70x7-star"],
    ["L45x45x4,5", "L45x45x4.5"],
    ["L٦٠×٦٠×٦", "L60x60x6"],
    ["L 60 60 6", "L60x60x6"],
    ["250x250x28", "L250x250x28"],
  ])("reads %s as %s", (typed, name) => expect(section(typed).name).toBe(name));

  it("suggests the nearest sizes in the same arrangement", () => {
    expect(lookUpSection("2L60x60x7", 8)).toMatchObject({
      found: false,
      suggestions: expect.arrayContaining(["2L60x60x6", "2L60x60x8"]),
    });
  });

  it.each(["", "IPE200", "L0x0x0", "3L60x60x6", "2L75x50x6-star"])("does not find %j", (name) => {
    expect(lookUpSection(name, 8).found).toBe(false);
  });
});
