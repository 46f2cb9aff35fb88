/** Wording, which a release may change without changing a result. */
const WORDS = new Set(["warnings", "notChecked", "errors", "note", "clause", "mark"]);
/** The parts of a result that are keyed by users' ids, where no key is wording. */
const BY_ID = "analysis";
const TOLERANCE = 1e-6;

function same(saved: unknown, today: unknown, skipWords: boolean): boolean {
  if (typeof saved === "number" && typeof today === "number") {
    return Math.abs(saved - today) <= TOLERANCE * Math.max(1, Math.abs(saved));
  }
  if (typeof saved !== "object" || typeof today !== "object" || !saved || !today) return saved === today;
  if (Array.isArray(today) && (saved as unknown[]).length !== today.length) return false;
  const fields = new Map(Object.entries(today));
  return Object.entries(saved).every(
    ([key, value]) => (skipWords && WORDS.has(key)) || same(value, fields.get(key), skipWords && key !== BY_ID),
  );
}

/** Whether every figure and verdict of a saved result still holds. Fields that today's result adds do not count. */
export function sameResult(saved: unknown, today: unknown): boolean {
  return same(saved, today, true);
}
