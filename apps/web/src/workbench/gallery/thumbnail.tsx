import type { DesignFile } from "@kingpost/model";
import type { ReactNode } from "react";
import { boundsOf, fitViewport, pathThrough } from "../../drawing/viewport";
import { trussOf } from "../canvas/geometry";
import { explicitOf } from "../files";

const SIZE = { width: 160, height: 64 };

export function Thumbnail({ file, className }: { file: DesignFile; className?: string }): ReactNode {
  const { nodes, members } = trussOf(explicitOf(file));
  const points = nodes.map(fitViewport(boundsOf(nodes), SIZE, { x: 4, y: 4 }).toScreen);
  return (
    <svg aria-hidden viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} className={className}>
      <path
        d={members.map(({ from, to }) => pathThrough([points[from], points[to]])).join("")}
        strokeWidth={1.3}
        strokeLinecap="round"
        vectorEffect="non-scaling-stroke"
        className="stroke-accent"
      />
    </svg>
  );
}
