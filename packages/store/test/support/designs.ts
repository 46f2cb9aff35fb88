import type { DesignFile } from "@kingpost/model";

/** A bar of 1000 mm² allowed 100 MPa: its utilisation is kN / 100, and it weighs 7.85 kg a metre. */
export function tie(kN = 50, length = 3) {
  return {
    format: "kingpost/1",
    name: "Tie",
    code: { name: "stress-limit", tension: 100, compression: 100 },
    sections: [{ id: "bar", area: 1000 }],
    nodes: [
      { id: "A", x: 0, y: 0 },
      { id: "B", x: length, y: 0 },
    ],
    supports: [
      { node: "A", fix: ["x", "y"] },
      { node: "B", fix: ["y"] },
    ],
    members: [{ id: "1", from: "A", to: "B", section: "bar" }],
    loadCases: [{ id: "T", kind: "permanent", nodal: [{ node: "B", fx: kN }] }],
    combinations: [{ id: "C", kind: "ultimate", factors: { T: 1 } }],
  } satisfies DesignFile;
}

export function mechanism() {
  return { ...tie(), supports: tie().supports.slice(0, 1) };
}
