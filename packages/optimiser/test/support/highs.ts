import loadHighs from "highs";

type Table = readonly ArrayLike<number>[];

/** The textbook facility-location model, in the LP file format. */
export function facilityModel(table: Table, maxTypes: number, charge = 0): string {
  const cells = table.map((costs, row) =>
    Array.from(costs, (cost, type) => ({ name: `x${row}_${type}`, type, cost })).filter(({ cost }) => cost < Infinity),
  );
  const opened = [...new Set(cells.flat().map(({ type }) => `y${type}`))];
  const objective = [
    ...cells.flat().map(({ name, cost }) => `${cost} ${name}`),
    ...opened.map((y) => `${charge} ${y}`),
  ];
  return [
    "Minimize",
    objective.join("\n + "),
    "Subject To",
    ...cells.map((row) => `${row.map(({ name }) => name).join("\n + ")} = 1`),
    ...cells.flat().map(({ name, type }) => `${name} - y${type} <= 0`),
    `${opened.join("\n + ")} <= ${maxTypes}`,
    "Binary",
    ...opened,
    "End",
  ].join("\n");
}

/** A function that gives a model's optimum, or Infinity if it has none. */
export async function highsSolver(): Promise<(model: string) => number> {
  const highs = await loadHighs();
  return (model) => {
    const solution = highs.solve(model, { mip_rel_gap: 0, mip_abs_gap: 1e-9 });
    if (solution.Status === "Infeasible") return Infinity;
    if (solution.Status !== "Optimal") throw new Error(`HiGHS ended with ${solution.Status}`);
    return solution.ObjectiveValue;
  };
}
