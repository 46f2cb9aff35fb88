import { select } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import { useEffect, useState, type RefObject } from "react";

export interface Zoom {
  transform: ZoomTransform;
  scaleBy(factor: number): void;
  panBy(x: number, y: number): void;
  reset(): void;
}

/** Drag, pinch and wheel. Elements marked `data-grab` keep their drags; a scrolling page keeps the plain wheel. */
export function useZoom(svg: RefObject<SVGSVGElement | null>, plainWheel: boolean): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const [behaviour] = useState(() =>
    zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.2, 2000])
      .clickDistance(4)
      .filter((event: MouseEvent) =>
        event.type === "wheel"
          ? plainWheel || event.ctrlKey
          : !event.button && !(event.target as Element).closest("[data-grab]"),
      )
      .on("zoom", (event: D3ZoomEvent<SVGSVGElement, unknown>) => setTransform(event.transform)),
  );
  useEffect(() => {
    const element = select(svg.current as SVGSVGElement);
    element.call(behaviour).on("dblclick.zoom", null);
    return () => void element.on(".zoom", null);
  }, [svg, behaviour]);
  const target = (): ReturnType<typeof select<SVGSVGElement, unknown>> => select(svg.current as SVGSVGElement);
  return {
    transform,
    scaleBy: (factor) => behaviour.scaleBy(target(), factor),
    panBy: (x, y) => behaviour.translateBy(target(), x / transform.k, y / transform.k),
    reset: () => behaviour.transform(target(), zoomIdentity),
  };
}
