import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { MemberStyle } from "./truss";

export function Swatch({ colour, width = 4, dash }: MemberStyle): ReactNode {
  return (
    <svg aria-hidden width={26} height={10} className="shrink-0">
      <path d="M0 5H26" stroke={colour} strokeWidth={width} strokeDasharray={dash} />
    </svg>
  );
}

export function Legend({ title, items }: { title?: string; items: readonly MemberStyle[] }): ReactNode {
  const t = useTranslations("common.drawing");
  return (
    <ul aria-label={t("legend")} className="flex flex-wrap items-center gap-x-3 gap-y-1 text-xs text-muted">
      {title && <li className="font-medium text-ink">{title}</li>}
      {items.map((item) => (
        <li key={item.label} className="flex items-center gap-1.5">
          <Swatch {...item} />
          <bdi>{item.label}</bdi>
        </li>
      ))}
    </ul>
  );
}
