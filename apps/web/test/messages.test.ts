import { readdirSync, readFileSync } from "node:fs";
import { createTranslator } from "next-intl";
import { describe, expect, test } from "vitest";
import { MESSAGES } from "../src/i18n/messages";

const folder = (language: string) => new URL(`../messages/${language}/`, import.meta.url);

function flatten(value: unknown, key = ""): [string, string][] {
  if (typeof value === "string") return [[key, value]];
  return Object.entries(value as object).flatMap(([name, child]) => flatten(child, key ? `${key}.${name}` : name));
}

const read = (language: string, file: string) =>
  new Map(flatten(JSON.parse(readFileSync(new URL(file, folder(language)), "utf8"))));

// An argument opens a brace that is not the body of a plural or select branch.
const argumentsOf = (message: string) =>
  [
    ...new Set([...message.matchAll(/(?<!(?:zero|one|two|few|many|other|=\d+) )\{(\w+)[,}]/g)].map(([, name]) => name)),
  ].sort();

test("every message file is loaded, in both languages", () => {
  for (const language of ["en", "ar"] as const) {
    expect(
      Object.keys(MESSAGES[language])
        .map((name) => `${name}.json`)
        .sort(),
    ).toEqual(readdirSync(folder(language)).sort());
  }
});

describe.each(readdirSync(folder("en")))("%s", (file) => {
  const [english, arabic] = [read("en", file), read("ar", file)];

  test("has the same strings in Arabic", () => {
    expect([...arabic.keys()].sort()).toEqual([...english.keys()].sort());
  });

  test("leaves no English sentence untranslated", () => {
    const untranslated = [...arabic].filter(
      ([, text]) => /[a-z]{4}/.test(text.replace(/\{.*\}/g, "")) && !/\p{Script=Arabic}/u.test(text),
    );
    expect(untranslated.filter(([, text]) => text.split(" ").length > 2)).toEqual([]);
    expect([...arabic].filter(([, text]) => text.trim() === "")).toEqual([]);
  });

  test("formats in Arabic with the values that the English takes", () => {
    for (const [key, text] of english) {
      const names = [...text.matchAll(/\{(\w+)[,}]/g)].map(([, name]) => [name, 2]);
      const tags = [...text.matchAll(/<(\w+)>/g)].map(([, name]) => [name, (inner: string) => inner]);
      for (const [locale, message] of [
        ["en", text],
        ["ar", arabic.get(key) ?? ""],
      ] as const) {
        const onError = (error: Error) => expect.fail(`${locale} ${key}: ${error.message}`);
        createTranslator({ locale, messages: { message }, onError }).markup(
          "message",
          Object.fromEntries([...names, ...tags]),
        );
      }
      expect(
        argumentsOf(text).filter((name) => !arabic.get(key)?.includes(`{${name}`)),
        key,
      ).toEqual([]);
    }
  });
});
