import type { Language } from "@kingpost/model";
import { NodeCompiler, type NodeTypstDocument } from "@myriaddreamin/typst-ts-node-compiler";
import type { Report } from "../calculation/blocks";
import { typesetReport } from "../calculation/typeset";
import { TEXT_WEIGHTS, textFont } from "../fonts";
import { TYPST } from "./notation";
import { TEMPLATE } from "./template";

/** Making one takes a third of a second, so it is kept. */
let shared: NodeCompiler | undefined;

export function compileReport(
  source: Report,
  language: Language,
): { compiler: NodeCompiler; document: NodeTypstDocument } {
  const compiler = (shared ??= NodeCompiler.create({ fontArgs: [{ fontBlobs: TEXT_WEIGHTS.map(textFont) }] }));
  const report = typesetReport(source, language, TYPST);
  const json = JSON.stringify(report);
  const compiled = compiler.compile({ mainFileContent: TEMPLATE, inputs: { report: json } });
  if (compiled.result) return { compiler, document: compiled.result };
  throw new Error(`Typst could not set the report: ${JSON.stringify(compiled.takeDiagnostics()?.shortDiagnostics)}`);
}

export function toPdf(source: Report, language: Language): Uint8Array {
  const { compiler, document } = compileReport(source, language);
  const bytes = new Uint8Array(compiler.pdf(document, { pdfTags: false }));
  // Typst remembers every layout; a server would grow with each report.
  compiler.evictCache(0);
  return bytes;
}
