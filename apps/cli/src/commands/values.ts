import { latinDigits } from "@kingpost/sections";
import { InvalidArgumentError, Option } from "commander";

// Readers of flag values. Commander puts the flag and its value in front of each message.

type Reader<T> = (text: string) => T;

const MOST_VALUES = 10_000;

export function decimal(least: number, most: number): Reader<number> {
  return (text) => {
    const digits = latinDigits(text).trim();
    const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : NaN;
    if (value >= least && value <= most) return value;
    const hint = text.includes(",") ? ", with a point as its decimal sign" : "";
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}${hint}.`);
  };
}

export function whole(least: number, most: number): Reader<number> {
  return (text) => {
    const digits = latinDigits(text).trim();
    const value = /^-?\d+$/.test(digits) ? Number(digits) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

const loose = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

export function oneOf<Choice extends string>(choices: readonly Choice[]): Reader<Choice> {
  return (text) => {
    const choice = choices.find((known) => loose(known) === loose(text));
    if (choice === undefined) throw new InvalidArgumentError(`Give one of: ${choices.join(", ")}.`);
    return choice;
  };
}

/** A flag with a fixed set of values, in any letter case and spacing; the help lists them. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser(oneOf(choices));
}

export function words(text: string): string[] {
  const items = text.split(/[,،]/).map((item) => item.trim());
  if (items.includes("")) throw new InvalidArgumentError("Give a list with a comma between each two values.");
  return items;
}

export function listOf<T>(read: Reader<T>): Reader<T[]> {
  return (text) => [...new Set(words(text).map((item) => read(item)))];
}

const stepValue = decimal(0.0001, 1000);

function range(item: string, read: Reader<number>): number[] {
  const parts = item.split(":");
  if (parts.length === 1) return [read(item)];
  if (parts.length !== 3) throw new InvalidArgumentError("Write a range as FROM:TO:STEP.");
  const [from, to, step] = [read(parts[0]), read(parts[1]), stepValue(parts[2])];
  if (to < from) throw new InvalidArgumentError("A range runs from the lesser value to the greater.");
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (count > MOST_VALUES) throw new InvalidArgumentError(`A range may hold ${MOST_VALUES} values at most.`);
  return Array.from({ length: count }, (_, index) => read(String(Number((from + index * step).toPrecision(12)))));
}

/** Values and ranges: `8,10:16:2` is 8, 10, 12, 14 and 16. */
export function series(read: Reader<number>): Reader<number[]> {
  return (text) => [...new Set(words(text).flatMap((item) => range(item, read)))];
}
