import type { Thumbnail as Drawing } from "@kingpost/store/records";
import { FileQuestion } from "lucide-react";
import type { ReactNode } from "react";

export function Thumbnail({ drawing }: { drawing: Drawing | null }): ReactNode {
  if (!drawing) return <FileQuestion aria-hidden className="m-auto size-8 text-muted" />;
  return (
    <svg aria-hidden viewBox={`-4 -4 ${drawing.width + 8} ${drawing.height + 8}`} className="size-full">
      <path
        d={drawing.path}
        strokeWidth={1.5}
        strokeLinecap="round"
        vectorEffect="non-scaling-stroke"
        className="stroke-accent"
      />
    </svg>
  );
}
