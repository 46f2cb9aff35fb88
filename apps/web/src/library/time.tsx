"use client";

import { useTimeZone } from "next-intl";
import { useSyncExternalStore, type ReactNode } from "react";

const neverChanges = () => (): void => {};

/** Year first, which no reader mistakes, and in the reader's time zone once the page is in the browser. */
export function Time({ iso }: { iso: string }): ReactNode {
  const serverZone = useTimeZone();
  const timeZone = useSyncExternalStore(
    neverChanges,
    () => undefined,
    () => serverZone,
  );
  return (
    <time dateTime={iso} dir="ltr" className="whitespace-nowrap">
      {new Date(iso).toLocaleString("sv-SE", { dateStyle: "short", timeStyle: "short", timeZone })}
    </time>
  );
}
