import { useMemo } from "react";
import { useUnitFamily } from "../shell/preferences";
import { unitsOf, type Units } from "./units";

export function useUnits(): Units {
  const [family] = useUnitFamily();
  return useMemo(() => unitsOf(family), [family]);
}
