import type { MemberAssessment } from "@kingpost/core-checks";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { bandOf } from "../drawing/palette";
import { classes } from "../ui/classes";
import { Badge } from "../ui/notice";
import { formatUtilisation } from "../units/units";

const TONES = { pass: "pass", fail: "fail", "not-checked": "warn" } as const;

export function VerdictBadge({ status }: { status: MemberAssessment["status"] }): ReactNode {
  const t = useTranslations("checks.status");
  return (
    <Badge tone={TONES[status]} icon>
      {t(status)}
    </Badge>
  );
}

export function UtilisationBar({ value }: { value: number }): ReactNode {
  return (
    <span dir="ltr" className="inline-flex shrink-0 items-center gap-1.5 tabular-nums">
      <span aria-hidden className="h-1.5 w-12 overflow-hidden rounded-full bg-line">
        <span
          className="block h-full"
          style={{ width: `${Math.min(100, 100 * value)}%`, background: bandOf(value).colour }}
        />
      </span>
      <span className={classes("min-w-8 text-end", value > 1 ? "font-bold text-fail" : "font-medium")}>
        {formatUtilisation(value)}
      </span>
    </span>
  );
}
