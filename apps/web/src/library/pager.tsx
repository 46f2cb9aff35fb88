"use client";

import type { Page } from "@kingpost/store/records";
import { useTranslations } from "next-intl";
import Link from "next/link";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { Button, buttonClasses } from "../ui/button";
import { withQuery } from "./links";

export function Pager({ page, pages }: Pick<Page<unknown>, "page" | "pages">): ReactNode {
  const t = useTranslations("library.pager");
  const query = useSearchParams();
  if (pages === 1) return null;
  const step = (name: "first" | "previous" | "next" | "last", to: number): ReactNode =>
    to === page || to < 1 || to > pages ? (
      <Button disabled>{t(name)}</Button>
    ) : (
      <Link href={withQuery(query, { page: String(to) })} prefetch={false} className={buttonClasses()}>
        {t(name)}
      </Link>
    );
  return (
    <nav aria-label={t("label")} className="flex flex-wrap items-center justify-center gap-2">
      {step("first", 1)}
      {step("previous", page - 1)}
      <span className="px-2 text-muted">{t("position", { page, pages })}</span>
      {step("next", page + 1)}
      {step("last", pages)}
    </nav>
  );
}
