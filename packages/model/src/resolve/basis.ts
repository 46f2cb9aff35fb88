import type { Basis } from "../design";
import { InputError, problem } from "../errors";
import type { CodeSettings, SteelGrade } from "../schema/code";
import type { DesignFile } from "../schema/design-file";
import { defineMessages, type Text } from "../text";
import { TONNE_PER_CM2 } from "../units";

/** Nominal strengths in MPa, to hold an override against. The checks have each code's own table. */
const GRADES: Record<SteelGrade, { code: CodeSettings["name"]; fy: number; fu: number }> = {
  S235: { code: "EC3", fy: 235, fu: 360 },
  S275: { code: "EC3", fy: 275, fu: 430 },
  S355: { code: "EC3", fy: 355, fu: 490 },
  St37: { code: "ECP205", fy: 235, fu: 353 },
  St44: { code: "ECP205", fy: 275, fu: 431 },
  St52: { code: "ECP205", fy: 353, fu: 510 },
};
const STRONGEST_COVERED = 460;

const say = defineMessages({
  noSteel: [
    "{code} needs a steel grade ({grades}), or both fy and fu.",
    "يحتاج {code} إلى رتبة فولاذ ({grades}) أو إلى fy وfu معًا.",
  ],
  otherCode: [
    "{grade} is not a grade of {code}. Choose one of {grades}, or give both fy and fu.",
    "{grade} ليست من رتب {code}. اختر إحدى الرتب {grades} أو أعطِ fy وfu معًا.",
  ],
  fuBelowFy: [
    "The ultimate strength fu ({fu} MPa) cannot be below the yield strength fy ({fy} MPa).",
    "لا يجوز أن تقل المقاومة القصوى fu ({fu} MPa) عن إجهاد الخضوع fy ({fy} MPa).",
  ],
  tooStrong: [
    "fy = {fy} MPa is above {most} MPa, beyond the steels that the rules were written for. Is it in MPa?",
    "fy = {fy} MPa أعلى من {most} MPa، أي خارج أنواع الفولاذ التي وُضعت لها القواعد. هل القيمة بوحدة MPa؟",
  ],
});

/** The code, the steel and the gusset with their defaults. A grade is kept only if it is one of the code's. */
export function resolveBasis({ code, steel = {}, gusset }: Pick<DesignFile, "code" | "steel" | "gusset">): Basis {
  const grade = steel.grade && GRADES[steel.grade].code === code.name ? steel.grade : undefined;
  const { fy, fu } = { fy: steel.fy ?? (grade && GRADES[grade].fy), fu: steel.fu ?? (grade && GRADES[grade].fu) };
  if (fy !== undefined && fu !== undefined) {
    if (fu < fy) throw new InputError([problem(steel.fu ? "steel.fu" : "steel.fy", say.fuBelowFy({ fy, fu }))]);
  } else if (code.name !== "stress-limit") {
    const own = Object.entries(GRADES).filter(([, entry]) => entry.code === code.name);
    const values = { code: code.name, grades: own.map(([name]) => name).join(", ") };
    const why = steel.grade ? say.otherCode({ ...values, grade: steel.grade }) : say.noSteel(values);
    throw new InputError([problem("steel.grade", why)]);
  }
  return {
    code,
    steel: {
      grade,
      fy: steel.fy,
      fu: steel.fu,
      E: steel.E ?? (code.name === "ECP205" ? 2100 * TONNE_PER_CM2 : 210_000),
      G: steel.G ?? 81_000,
      density: steel.density ?? 7850,
    },
    gussetThickness: gusset?.thickness ?? 8,
  };
}

export function basisWarnings({ code, steel: { fy = 0 } }: Basis): Text[] {
  return code.name !== "stress-limit" && fy > STRONGEST_COVERED ? [say.tooStrong({ fy, most: STRONGEST_COVERED })] : [];
}
