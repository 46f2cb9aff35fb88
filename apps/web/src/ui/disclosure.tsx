"use client";

import { ChevronDown } from "lucide-react";
import { useState, type ReactNode } from "react";

interface Props {
  summary: ReactNode;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** A row that opens. Its content is built only while it is open. */
export function Disclosure({ summary, defaultOpen = false, children }: Props): ReactNode {
  const [open, setOpen] = useState(defaultOpen);
  return (
    <details
      open={open}
      onToggle={(event) => event.target === event.currentTarget && setOpen(event.currentTarget.open)}
      className="border-t"
    >
      <summary className="flex min-h-9 items-center gap-2 py-1.5 text-[13px] font-medium hover:text-accent">
        <div className="min-w-0 flex-1">{summary}</div>
        <ChevronDown aria-hidden className={`size-4 shrink-0 text-muted ${open ? "rotate-180" : ""}`} />
      </summary>
      {open && <div className="flex flex-col gap-3 pt-1 pb-3">{children}</div>}
    </details>
  );
}
