import type { JobStatus, ReviewState, RevisionInfo, Status } from "@kingpost/store/records";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type Tone } from "../ui/notice";

const STATUS_TONES: Partial<Record<Status | JobStatus, Tone>> = {
  "not-checked": "warn",
  pass: "pass",
  fail: "fail",
  error: "fail",
  running: "info",
};
const REVIEW_TONES: Record<ReviewState, Tone> = {
  draft: "neutral",
  "in-review": "info",
  "changes-requested": "warn",
  approved: "pass",
};

export function StatusBadge({ status }: { status: Status | JobStatus }): ReactNode {
  const t = useTranslations("library.status");
  return (
    <Badge tone={STATUS_TONES[status]} icon={!["pending", "running", "cancelled"].includes(status)}>
      {t(status)}
    </Badge>
  );
}

export function ReviewBadge({ state }: { state: ReviewState }): ReactNode {
  const t = useTranslations("library.state");
  return <Badge tone={REVIEW_TONES[state]}>{t(state)}</Badge>;
}

export function RevisionBadges({ revision }: { revision: RevisionInfo }): ReactNode {
  const t = useTranslations("library");
  return (
    <span className="inline-flex flex-wrap items-center gap-1">
      <StatusBadge status={revision.status} />
      <ReviewBadge state={revision.review} />
      {revision.outdated !== false && (
        <Badge tone="warn" icon>
          {t(revision.outdated ? "outdated" : "notRechecked")}
        </Badge>
      )}
    </span>
  );
}
