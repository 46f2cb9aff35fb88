"use client";

import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

export function Menu({ trigger, children }: { trigger: ReactElement; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Content
        align="end"
        sideOffset={4}
        collisionPadding={8}
        className="z-50 min-w-48 rounded-lg border bg-surface p-1 shadow-lg"
      >
        {children}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

interface ItemProps {
  icon?: LucideIcon;
  onSelect: () => void;
  disabled?: boolean;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, children, ...item }: ItemProps): ReactNode {
  return (
    <DropdownMenu.Item
      {...item}
      className="flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 outline-none data-disabled:opacity-45 data-highlighted:bg-accent-soft pointer-coarse:min-h-10"
    >
      {Icon && <Icon aria-hidden className="size-4 text-muted" />}
      {children}
    </DropdownMenu.Item>
  );
}
