import DxfParser from "dxf-parser";
import Papa from "papaparse";
import readExcelFile from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import { jointSvg } from "../src/drawings";
import { assessed, bytesOf, example, failingFink, pagesOf, textOf } from "./support";

const MARKUP = `</style><b onx="1">&amp;`;
const TYPST = `#panic("x") $a$ *b* @c ]`;
const FORMULA = "=1+1";

function tie(name: string, member: string, node = "A") {
  const file = example("ecp-tie");
  file.nodes![0].id = file.supports![0].node = file.members![0].from = node;
  file.members![0].id = file.members![0].group = file.combinations![0].id = member;
  return { ...file, name };
}

const dxfTexts = (dxf: string) =>
  new DxfParser().parseSync(dxf)!.entities.flatMap((entity) => ("text" in entity ? [entity.text] : []));
const sheetsOf = async (file, options?) => readExcelFile(Buffer.from(await bytesOf(file, "xlsx", options)));

describe("users' text stays text", () => {
  test("in HTML and SVG", async () => {
    const file = tie(MARKUP, MARKUP, MARKUP);
    const html = await textOf(file, "html", { project: MARKUP, designer: MARKUP });
    const assessment = assessed(file);
    for (const markup of [html, jointSvg(assessment, assessment.joints[0])]) {
      expect(markup).not.toMatch(/<b |onx="|&amp;/);
      expect(markup).toContain("&#60;b onx=");
    }
    expect(html.match(/<\/style>/g)).toHaveLength(1);
  });

  test("in Typst", async () => {
    const [first] = await pagesOf(tie(TYPST, TYPST, "<&\u0000\ud800"), { form: "short", project: TYPST });
    expect(first.split(TYPST).length - 1).toBeGreaterThanOrEqual(2);
  });

  test("in DXF", async () => {
    const texts = dxfTexts(await textOf(tie("a\n0\nEOF\r\nb %%c ^J \\U+0041", "وتر", "x\n8\nHOLES"), "dxf"));
    expect(texts).toEqual(
      expect.arrayContaining(["a 0 EOF b %%%%%%c ^ J \\U+005CU+0041", "P1 (وتر) 2L65x65x9", "x 8 HOLES, B"]),
    );
  });

  test("in CSV", async () => {
    const cells = Papa.parse<string[]>(
      await textOf(tie(FORMULA, "@SUM(1)", '-2,"3"'), "csv", { project: "\t+1" }),
    ).data.flat();
    expect(cells).toEqual(expect.arrayContaining(["'=1+1", "'@SUM(1)", '\'-2,"3", B']));
    expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  });

  test("in XLSX", async () => {
    const cells = (await sheetsOf(tie(FORMULA, `${MARKUP}\u0001`))).flatMap(({ data }) => data.flat());
    expect(cells).toEqual(expect.arrayContaining([FORMULA, MARKUP]));
  });
});

describe("a failing design is marked", () => {
  const FAILS = "THIS DESIGN FAILS: NOT FOR CONSTRUCTION";

  test("on every page of the PDF", async () => {
    for (const page of await pagesOf(failingFink(), { form: "short" })) expect(page).toContain(FAILS);
  });

  test("on every sheet of the workbook", async () => {
    const sheets = await sheetsOf(failingFink());
    expect(sheets.length).toBeGreaterThan(4);
    for (const { data } of sheets) expect(data.slice(0, 2).flat()).toContain(FAILS);
  });

  test("in the title and on every detail of the DXF", async () => {
    const texts = dxfTexts(await textOf(failingFink(), "dxf"));
    const details = texts.filter((text) => text === "Nodes" || text === "Holes").length;
    expect(texts.filter((text) => text === FAILS).length).toBeGreaterThan(details);
  });

  test.each(["html", "csv"] as const)("in %s, and a passing one is not", async (format) => {
    expect(await textOf(failingFink(), format, { form: "short" })).toContain(FAILS);
    expect(await textOf(example("ecp-tie"), format)).not.toContain("FAILS");
  });
});
