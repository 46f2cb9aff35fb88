import type { ReactNode } from "react";
import { classes } from "./classes";

interface Props {
  title: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** The frame of an ordinary page, with its one top heading. */
export function Page({ title, lead, actions, children }: Props & { lead?: ReactNode }): ReactNode {
  return (
    <div className="mx-auto flex w-full max-w-7xl flex-col gap-4 p-4 lg:p-6">
      <div className="flex flex-wrap items-end justify-between gap-3">
        <div className="min-w-0">
          <h1 className="text-xl font-semibold tracking-tight wrap-break-word">{title}</h1>
          {lead && <div className="mt-1 max-w-3xl text-muted">{lead}</div>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

/** A titled run of content without a frame, as in a side panel. */
export function Section({ title, actions, className, children }: Partial<Props> & { className?: string }): ReactNode {
  return (
    <section className={classes("flex min-w-0 flex-col gap-3", className)}>
      {title && (
        <div className="flex flex-wrap items-center justify-between gap-2">
          <h2 className="text-sm font-semibold">{title}</h2>
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}

export function Card({ className, ...section }: Partial<Props> & { className?: string }): ReactNode {
  return <Section {...section} className={classes("rounded-xl border bg-surface p-4 shadow-xs", className)} />;
}

/** Labelled values, one a line. */
export function Facts({ facts }: { facts: readonly (readonly [label: string, value: ReactNode])[] }): ReactNode {
  return (
    <dl className="grid min-w-0 flex-1 grid-cols-[auto_1fr] content-start gap-x-3 gap-y-1 text-[13px]">
      {facts.map(([label, value]) => (
        <div key={label} className="contents">
          <dt className="text-muted">{label}</dt>
          <dd className="text-end tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
