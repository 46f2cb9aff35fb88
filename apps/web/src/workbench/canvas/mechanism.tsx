import type { Displacement } from "@kingpost/solver";
import type { ReactNode } from "react";
import type { Truss } from "../../drawing/truss";
import { pathThrough, type Viewport } from "../../drawing/viewport";

const SWING_PIXELS = 26;

/** The structure swinging through the movement that nothing resists; held at one end of it where motion is unwanted. */
export function Mechanism({
  truss,
  mode,
  viewport,
}: {
  truss: Truss;
  mode: Displacement[];
  viewport: Viewport;
}): ReactNode {
  const moves = (node: number): boolean => Math.hypot(mode[node].x, mode[node].y) > 1e-4;
  const moving = truss.members.filter(({ from, to }) => moves(from) || moves(to));
  const shape = (swing: number): string => {
    const points = truss.nodes
      .map(viewport.toScreen)
      .map(({ x, y }, node) => ({ x: x + swing * mode[node].x, y: y - swing * mode[node].y }));
    return moving.map(({ from, to }) => pathThrough([points[from], points[to]])).join("");
  };
  const [out, back] = [shape(SWING_PIXELS), shape(-SWING_PIXELS)];
  return (
    <g data-testid="mechanism" pointerEvents="none" strokeWidth={2.5} strokeLinecap="round" className="stroke-overload">
      <path d={out} className="motion-safe:hidden" />
      <path d={out} className="motion-reduce:hidden">
        <animate
          attributeName="d"
          values={`${out};${back};${out}`}
          dur="2.4s"
          calcMode="spline"
          keySplines=".4 0 .6 1;.4 0 .6 1"
          repeatCount="indefinite"
        />
      </path>
    </g>
  );
}
