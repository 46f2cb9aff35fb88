import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** A file that came with one of the product's own packages. */
export function packagedFile(specifier: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(specifier));
}

export const TEXT_WEIGHTS = [400, 700] as const;

/** Noto Naskh Arabic, which has the Latin letters too. */
export function textFont(weight: (typeof TEXT_WEIGHTS)[number]): Buffer {
  const style = weight === 400 ? "400Regular" : "700Bold";
  return packagedFile(`@expo-google-fonts/noto-naskh-arabic/${style}/NotoNaskhArabic_${style}.ttf`);
}
