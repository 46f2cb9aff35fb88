import type { Connection } from "@kingpost/core-checks";
import { useTranslations } from "next-intl";
import { useUnits } from "../units/use-units";

/** A connection in a line: its bolts and their spacing, or its welds. */
export function useConnectionText(): (connection: Connection) => string {
  const t = useTranslations("checks.connection");
  const units = useUnits();
  const size = (value: number): string => units.show(value, "size", 3);
  return (connection) => {
    if (connection.type === "welded") {
      return t("welded", {
        size: size(connection.size),
        heel: size(connection.heelLength),
        toe: size(connection.toeLength),
      });
    }
    const { count, bolt, grade, lines, pitch } = connection;
    const bolts = `\u2066${count} × ${bolt} ${grade}\u2069`;
    return count === 1 ? bolts : t(lines === 1 ? "bolted" : "twoLines", { bolts, pitch: size(pitch) });
  };
}
