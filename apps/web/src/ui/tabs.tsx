"use client";

import { Tabs as Primitive } from "radix-ui";
import type { ReactNode } from "react";
import { classes } from "./classes";

interface Props<Value> {
  label: string;
  tabs: readonly { value: Value; label: ReactNode; content: ReactNode }[];
  /** Left out, the tabs keep their own state. */
  value?: Value;
  onChange?: (value: Value) => void;
  /** Shown at the end of the row of tabs. */
  actions?: ReactNode;
  className?: string;
}

export function Tabs<Value extends string>({
  label,
  tabs,
  value,
  onChange,
  actions,
  className,
}: Props<Value>): ReactNode {
  return (
    <Primitive.Root
      value={value}
      defaultValue={tabs[0].value}
      onValueChange={(chosen) => onChange?.(chosen as Value)}
      className={classes("flex min-h-0 min-w-0 flex-col", className)}
    >
      <div className="flex shrink-0 items-center border-b px-1.5">
        <Primitive.List aria-label={label} className="flex min-w-0 flex-1 overflow-x-auto">
          {tabs.map((tab) => (
            <Primitive.Trigger
              key={tab.value}
              value={tab.value}
              className="flex h-10 items-center gap-1.5 border-y-2 border-transparent px-2 text-[13px] font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-selected:border-b-accent aria-selected:text-ink"
            >
              {tab.label}
            </Primitive.Trigger>
          ))}
        </Primitive.List>
        {actions}
      </div>
      {tabs.map((tab) => (
        <Primitive.Content
          key={tab.value}
          value={tab.value}
          className="relative min-h-0 flex-1 overflow-auto -outline-offset-2"
        >
          {tab.content}
        </Primitive.Content>
      ))}
    </Primitive.Root>
  );
}
