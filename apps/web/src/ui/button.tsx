import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { classes } from "./classes";

const BASE =
  "inline-flex h-8 shrink-0 items-center justify-center gap-1.5 rounded-md text-sm font-medium whitespace-nowrap disabled:opacity-45 aria-pressed:bg-accent-soft aria-pressed:text-accent pointer-coarse:h-10";

const VARIANTS = {
  primary: "bg-accent text-on-accent shadow-xs not-disabled:hover:brightness-110",
  secondary: "border border-edge/50 bg-surface text-ink shadow-xs not-disabled:hover:bg-sunken",
  ghost: "text-muted not-disabled:hover:bg-sunken not-disabled:hover:text-ink",
  danger: "border border-fail/50 bg-surface text-fail not-disabled:hover:bg-fail-soft",
};
type Variant = keyof typeof VARIANTS;

/** For a link that looks like a button. */
export function buttonClasses(variant: Variant = "secondary"): string {
  return classes(BASE, "px-2.5", VARIANTS[variant]);
}

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: Variant;
  icon?: LucideIcon;
}

export function Button({ variant, icon: Icon, className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={classes(buttonClasses(variant), className)} {...rest}>
      {Icon && <Icon aria-hidden className="size-4 shrink-0" />}
      {children}
    </button>
  );
}

type IconButtonProps = ButtonProps & { icon: LucideIcon; label: string };

export function IconButton({ variant = "ghost", icon: Icon, label, className, ...rest }: IconButtonProps): ReactNode {
  const style = classes(BASE, "aspect-square", VARIANTS[variant], className);
  return (
    <button type="button" aria-label={label} title={label} className={style} {...rest}>
      <Icon aria-hidden className="size-4" />
    </button>
  );
}
