import { InputError, problem } from "./errors";
import { defineMessages } from "./text";

/** The most that one design may hold. A large roof truss has about a hundred members and fifty combinations. */
export const LIMITS = {
  fileBytes: 32 * 2 ** 20,
  nodes: 50_000,
  members: 50_000,
  sections: 2000,
  loadCases: 200,
  combinations: 2000,
  /** Members × (load cases + combinations): the results that are held at once. */
  memberResults: 2_000_000,
} as const;

const say = defineMessages({
  fileBytes: [
    "The file is larger than the limit of {limit} MB.",
    "حجم الملف أكبر من الحد المسموح، وهو {limit} ميغابايت.",
  ],
  entries: ["There are {count} entries; the limit is {limit}.", "عدد البنود {count}، والحد المسموح {limit}."],
  memberResults: [
    "{members} members under {responses} load cases and combinations exceed the limit of {limit} member results.",
    "{members} عنصرًا تحت {responses} حالة تحميل وتركيب تتجاوز الحد المسموح، وهو {limit} نتيجة.",
  ],
});

export function refuseLargeFile(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError([problem("", say.fileBytes({ limit: LIMITS.fileBytes / 2 ** 20 }))]);
}

const COUNTED = ["nodes", "members", "sections", "loadCases", "combinations"] as const;

/** Looks at the lengths of the lists alone, so that it can run before anything else does. */
export function refuseLargeDesign(file: Partial<Record<(typeof COUNTED)[number], unknown>>): void {
  const count = (list: unknown): number => (Array.isArray(list) ? list.length : 0);
  const problems = COUNTED.filter((field) => count(file[field]) > LIMITS[field]).map((field) =>
    problem(field, say.entries({ count: count(file[field]), limit: LIMITS[field] })),
  );
  const members = count(file.members);
  const responses = count(file.loadCases) + count(file.combinations);
  if (problems.length === 0 && members * responses > LIMITS.memberResults) {
    problems.push(problem("combinations", say.memberResults({ members, responses, limit: LIMITS.memberResults })));
  }
  if (problems.length > 0) throw new InputError(problems);
}
