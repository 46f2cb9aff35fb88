import { describe, expect, it } from "vitest";
import { axials, cellsOf, lines, read, refusal, said, workbook } from "./support/tables";

const TITLE = "TABLE:  Element Forces - Frames";
const HEADER = "Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3,FrameElem,ElemStation";
const UNITS = "Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m";

/** A frame's rows in one case. Each action is a constant or a function of the station. */
function frame(id, length, name, { type = "Combination", step = "", stations = 3, ...actions }) {
  return Array.from({ length: stations }, (_, index) => {
    const at = (length * index) / (stations - 1);
    const values = ["P", "V2", "V3", "T", "M2", "M3"].map((key) => actions[key]?.call?.(null, at) ?? actions[key] ?? 0);
    return [id, at, name, type, step, ...values, `${id}-1`, at].join();
  });
}
const table = (...frames) => lines(TITLE, HEADER, UNITS, ...frames.flat());

const ROOF = table(
  frame(1, 2.5, "DEAD", { type: "LinStatic", P: -20 }),
  frame(1, 2.5, "MODAL", { type: "LinModal", step: "Mode", P: 9000, M2: 400 }),
  frame(1, 2.5, "ULS 1", { P: (at) => -110 - 2 * at }),
  frame(1, 2.5, "ULS 2", { P: (at) => 46 - 2 * at }),
  frame(2, 3, "DEAD", { type: "LinStatic", P: 18 }),
  frame(2, 3, "MODAL", { type: "LinModal", step: "Mode", P: -7000 }),
  frame(2, 3, "ULS 1", { P: 100 }),
  frame(2, 3, "ULS 2", { P: (at) => at - 1 }),
);

it("takes the length from the last station, and the worst force along it", async () => {
  const roof = await read(ROOF);
  expect(roof.members.map(({ length }) => length)).toEqual([2500, 3000]);
  expect(axials(roof)).toEqual({ 1: ["ULS 1 -115", "ULS 2 46"], 2: ["ULS 1 100", "ULS 2 2", "ULS 2 -1"] });
  expect(said(roof)).toMatch(/tension positive[^]*left out: DEAD[^]*left out: MODAL/);
  expect(said(roof)).not.toContain("NOT CHECKED");
});

describe("reads the same from", () => {
  const rows = ROOF.split("\n").map((line) => line.split(","));
  const [, names, , ...data] = rows;
  const printed = rows.map((cells) => (cells.length > 1 ? cells.map((cell) => cell.padStart(13)).join("") : cells[0]));
  const record = (cells) =>
    cells
      .flatMap((cell, index) =>
        cell ? `   ${names[index]}=${cell.includes(" ") ? `"${cell}"` : cell}${index === 6 ? " _\n" : ""}` : [],
      )
      .join("");
  const CONNECTIVITY =
    "TABLE:  Connectivity - Frame\nFrame,JointI,JointJ,IsCurved,Length\nText,Text,Text,Yes/No,m\n1,1,2,No,2.5";
  const REACTIONS = "TABLE:  Joint Reactions\nJoint,OutputCase,F1,F3\nText,Text,KN,KN\n1,DEAD,0,12";
  it.each(
    Object.entries({
      "a paste": ROOF.replaceAll(",", "\t"),
      "a table with no StepType": lines(...rows.map((cells) => cells.toSpliced(4, 1).join(";").replaceAll(".", ","))),
      "text with other tables": lines(CONNECTIVITY, "", ROOF, "", REACTIONS),
      "a workbook of the whole model": workbook({ A: cellsOf(CONNECTIVITY), B: cellsOf(ROOF), C: cellsOf(REACTIONS) }),
      "printed pages": lines(
        ...printed.slice(0, 9),
        "",
        "SAP2000 v22    1/2/26 9:30",
        ...printed.slice(0, 3),
        ...printed.slice(9),
      ),
      "an .s2k file": lines(
        'TABLE:  "PROGRAM CONTROL"',
        '   CurrUnits="KN, m, C"',
        "",
        'TABLE:  "ELEMENT FORCES - FRAMES"',
        ...data.map(record),
        "",
        "END TABLE DATA",
      ),
    }),
  )("%s", async (_, content) => expect((await read(await content)).members).toEqual((await read(ROOF)).members));
});

it("keeps both sides of an envelope, each with the greatest moment", async () => {
  const text = table(
    frame(1, 2, "ENV", { step: "Max", P: 4, M3: 0.1 }),
    frame(1, 2, "ENV", { step: "Min", P: -10, M3: -0.3 }),
  );
  const { members } = await read(text.replace(UNITS, UNITS.replaceAll("KN", "Tonf")));
  expect(members[0].forces).toMatchObject([
    { axial: 39_226.6, moment: 2_941_995 },
    { axial: -98_066.5, moment: 2_941_995 },
  ]);
});

it("finds wL²/8 in a beam whose stations miss its middle", async () => {
  const beam = { P: -5, V2: (at) => 2 * at - 4, M3: (at) => 4 * at - at ** 2 };
  for (const stations of [2, 3, 4]) {
    const { members } = await read(table(frame(1, 4, "ULS", { ...beam, stations })));
    expect(members[0].forces[0].moment).toBeCloseTo(4e6, 3);
    expect(members[0].forces[0].shear).toBe(4000);
  }
});

it("reports torsion and bending out of the plane first, unless they are negligible", async () => {
  const { warnings, members } = await read(
    table(
      frame("A", 2, "ULS", { P: -100, M2: 0.004, T: 1e-9 }),
      frame("B", 2, "ULS", { P: -100, M2: (at) => -at, T: 0.2 }),
    ),
  );
  expect(warnings[0].en).toMatch(/^NOT CHECKED: column "M2" .* in B; the largest is 2 kN·m, in member "B" under ULS/);
  expect(warnings[1].en).toMatch(/^NOT CHECKED: column "T" \(Torsion\)/);
  expect(members.map(({ outOfPlaneActions }) => outOfPlaneActions)).toEqual([undefined, true]);
});

it("still takes T for torsion when M2 is left out and no units are given", async () => {
  const bare = lines(HEADER, ...frame("A", 2, "ULS", { P: -100, T: 0.2 }));
  const { members } = await read(bare, { forceUnit: "kN", lengthUnit: "m", ignoreColumns: ["M2"] });
  expect(members).toMatchObject([{ outOfPlaneActions: true, forces: [{ axial: -100_000 }] }]);
});

it.each(["D", "E"])("takes neither Mx nor Mz for bending in the plane when column %s is left out", async (letter) => {
  const spatial = lines("member,length (m),force (kN),Mx (kNm),Mz (kNm)", "a,2,-80,0.3,0.2");
  const { members } = await read(spatial, { ignoreColumns: [letter] });
  expect(members).toMatchObject([{ outOfPlaneActions: true, forces: [{ moment: 0 }] }]);
});

describe("load cases", () => {
  const loadCase = (name, type = "LinStatic") => frame(1, 2, name, { type, P: -1 });

  it("are refused on their own, since they act together", async () => {
    const text = table(loadCase("DEAD"), loadCase("LIVE"));
    expect(await refusal(read(text))).toMatch(/^row 2, column C: DEAD, LIVE look like separate load cases/);
    expect(axials(await read(text, { combinations: ["live"] }))).toEqual({ 1: ["LIVE -1"] });
    expect(await refusal(read(text, { combinations: ["SNOW"] }))).toContain("It has DEAD, LIVE");
  });

  it("serve, with a warning, if one holds all the load", async () => {
    expect(said(await read(table(loadCase("DEAD"))))).toContain("DEAD may be load cases and not combinations");
  });

  it("stay beside combinations if they are combinations in all but type", async () => {
    const text = table(
      loadCase("COMB1", "Combination"),
      loadCase("1.35G+1.5W"),
      loadCase("P-delta", "NonStatic"),
      loadCase("WIND"),
    );
    expect(axials(await read(text))).toEqual({ 1: ["COMB1 -1", "1.35G+1.5W -1", "P-delta -1"] });
  });
});

it("notices what is missing from an export", async () => {
  const rows = ROOF.split("\n");
  expect(said(await read(lines(...rows.slice(0, -3))))).toContain("lack some of the combinations that others have: 2");
  expect(await refusal(read(lines(...rows.slice(0, -6))))).toContain(
    'Member "2" has no force in any of the combinations',
  );
  expect(await refusal(read(table(frame(1, 2, "ULS", { P: 1 })[1])))).toMatch(/^row 4, column B: .*only one station/);
  const withoutMoments = lines(...rows.map((row) => row.split(",").slice(0, 8).join()));
  expect(said(await read(withoutMoments))).toContain("bending was not checked");
  expect(await refusal(read(withoutMoments.replace("Frames", "Frames  Part 1 of 2")))).toContain("printed in parts");
});
