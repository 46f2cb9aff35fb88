import type { ReactNode } from "react";
import { Time } from "../time";

export function Signature({ author, createdAt }: { author: string; createdAt: string }): ReactNode {
  return (
    <span className="text-xs text-muted">
      {author && (
        <>
          <bdi className="font-medium text-ink">{author}</bdi> ·{" "}
        </>
      )}
      <Time iso={createdAt} />
    </span>
  );
}

/** What a user wrote, with its own line breaks and direction. */
export function Words({ text }: { text: string }): ReactNode {
  return (
    <p dir="auto" className="w-fit text-[13px] whitespace-pre-wrap wrap-anywhere">
      {text}
    </p>
  );
}
