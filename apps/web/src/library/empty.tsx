import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export function Empty({
  icon: Icon,
  text,
  children,
}: {
  icon: LucideIcon;
  text: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="flex flex-col items-center gap-3 rounded-xl border border-dashed border-edge/60 px-4 py-14 text-center">
      <Icon aria-hidden className="size-8 text-muted" />
      <p className="max-w-md text-muted">{text}</p>
      {children}
    </div>
  );
}
