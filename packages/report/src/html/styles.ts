import type { TypesetReport } from "../calculation/typeset";
import { TEXT_FONT } from "../drawings/svg";
import { packagedFile, TEXT_WEIGHTS, textFont } from "../fonts";

/** The faces that the engine's TeX can call for. */
const MATH_FACES = /KaTeX_(Main-Regular|Math-Italic|Size\d-Regular)/;

function dataUrl(type: string, bytes: Buffer): string {
  return `url(data:font/${type};base64,${bytes.toString("base64")})`;
}

function mathFace(name: string): string {
  return dataUrl("woff2", packagedFile(`katex/dist/fonts/${name}.woff2`));
}

function fontStyles(): string {
  const text = TEXT_WEIGHTS.map(
    (weight) => `@font-face{font-family:"${TEXT_FONT}";font-weight:${weight};src:${dataUrl("ttf", textFont(weight))}}`,
  );
  const math = packagedFile("katex/dist/katex.min.css")
    .toString()
    .replace(/@font-face\{[^}]*\}/g, (rule) => {
      const face = MATH_FACES.exec(rule)?.[0];
      return face ? rule.replace(/src:[^;}]*/, `src:${mathFace(face)}`) : "";
    });
  const signs = `@font-face{font-family:Signs;unicode-range:U+2B,U+3C-3E,U+D7,U+2212;src:${mathFace("KaTeX_Main-Regular")}}`;
  return text.join("") + signs + math;
}

/** Every character but a letter, a digit or a space is written as its code, so none can end the string or the element. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;
}

// The text font has no Greek, and its signs are tiny; the formulas' fonts supply both.
const FAMILY = `Signs, "${TEXT_FONT}", KaTeX_Main, KaTeX_Math, serif`;

const LAYOUT = `
:root { color-scheme: light; --accent: #1d4e7e; --rule: #c5ced8; --tint: #eaf0f6; --muted: #505a66; --fail: #b71c1c }
* { box-sizing: border-box; print-color-adjust: exact }
body { margin: 0; font: 15px/1.5 ${FAMILY}; color: #14181d; overflow-wrap: break-word }
:lang(ar) body { line-height: 1.7 }
h1, h2, h3, h4 { color: var(--accent); line-height: 1.35; margin: 1.2em 0 .4em; break-after: avoid }
h1 { margin: 0 0 .4em; font-size: 1.9em }
h2 { font-size: 1.45em; margin-top: 1.6em; border-bottom: 1.5px solid }
h3 { font-size: 1.15em }
h4 { font-size: 1em }
p, ul { margin: .5em 0 }
sup { line-height: 0 }
.kind { color: var(--muted); margin: 0 }
.number { display: inline-block; margin-inline-end: .7em }
.note { color: var(--muted); font-size: .9em }
p.pass, p.partial, p.fail, .alarm { padding: .45em .8em; font-weight: 700 }
p.pass { background: #e5f3e8; color: #17602a }
p.partial { background: #fdf0d5; color: #6f4400 }
p.fail, .alarm { background: var(--fail); color: #fff }
.alarm { position: sticky; top: 0; z-index: 1; text-align: center }
.scroll { overflow-x: auto; margin: .7em 0 }
table { width: 100%; border-collapse: collapse; font-size: .9em }
caption { text-align: start; font-weight: 700; padding-bottom: .2em; break-after: avoid }
th, td { padding: .22em .5em; text-align: start; border-bottom: 1px solid var(--rule); vertical-align: top }
tr { break-inside: avoid }
thead th { background: var(--tint); vertical-align: bottom }
th small { display: block; font-weight: 400; font-size: 1em; color: var(--muted) }
.figure { text-align: right }
td.figure { white-space: nowrap }
tr.fail td { color: var(--fail); background: #fdecec; font-weight: 700 }
tr.total td { font-weight: 700 }
.facts th { width: 30%; font-weight: 400; color: var(--muted) }
.people td { height: 2.6em; width: 30% }
.people th { width: 10%; font-weight: 400; color: var(--muted) }
.people th:first-child { width: 30% }
.drawings { display: flex; flex-wrap: wrap; justify-content: space-evenly; align-items: end; break-inside: avoid }
figure { margin: .7em 0; max-width: 100%; text-align: center }
figure > svg { max-width: 100%; height: auto }
figcaption { color: var(--muted); font-size: .9em; contain: inline-size }
.steps { table-layout: fixed }
.steps col:first-child { width: 23% }
.steps col:last-child { width: 14% }
.steps td { vertical-align: middle; border-color: #e4e9ee }
.steps td:nth-child(3) { text-align: end }
.steps td:not(.working) { color: var(--muted); font-size: .92em }
.formula { padding-left: 1.5em; text-indent: -1.5em }
.formula > span { display: inline-block; text-indent: 0; margin: .12em .3em .12em 0 }
.katex { font-size: 1.12em }
.steps .outcome td { color: #17602a; font-size: 1em; font-weight: 700; background: #f1f8f2 }
.steps .outcome.fail td { color: var(--fail); background: #fdecec }
nav a { display: block; color: inherit; text-decoration: none }
nav .level-1 { font-weight: 700; margin-top: .4em }
nav .level-2 { padding-inline-start: 1.5em }
@media screen {
  body { background: #e9edf1 }
  main { max-width: 1080px; margin: auto; padding: 2.5em min(4vw, 3em); background: #fff }
  figure > svg { zoom: 1.4 }
  :target { scroll-margin-top: 3em }
  nav a:hover { text-decoration: underline }
}
@media print {
  body { font-size: 9pt }
  .alarm { display: none }
  .scroll { overflow: visible }
  nav { break-before: page; break-after: page }
  .wide { page: wide }
}
@page wide { size: A4 landscape }`;

export function styleSheet({ title, standing, verdict, words, language }: TypesetReport): string {
  const small = `font: 8pt ${FAMILY}; direction: ${language === "ar" ? "rtl" : "ltr"}`;
  const top =
    standing === "fail"
      ? `content: ${cssString(verdict)}; color: #b71c1c; font-weight: 700; font-size: 11pt`
      : `content: ${cssString(title)}`;
  const pageNumber = `${cssString(`${words.page} `)} counter(page) ${cssString(` ${words.of} `)} counter(pages)`;
  const page = `@page { size: A4; margin: 18mm 15mm; @top-center { ${small}; ${top} } @bottom-center { ${small}; content: ${pageNumber} } }`;
  return `${fontStyles()}\n${page}${LAYOUT}`;
}
