import { z } from "zod";

/** ECP 201's kinds of roof, which set its live load together with the slope. */
export const ROOF_ACCESS = ["inaccessible-sheeting", "inaccessible-rigid", "accessible"] as const;
export type RoofAccess = (typeof ROOF_ACCESS)[number];

const pressure = z.number().min(0).max(25);
const force = z.number().min(0).max(10_000);
const distance = z.number().min(0).max(200);
const coefficient = z.number().min(-5).max(5);

const windCoefficients = z
  .strictObject({
    windwardRoof: coefficient.describe("Slopes that face the wind, or the near half of a flat roof."),
    leewardRoof: coefficient.describe("The other slopes, or the far half."),
    slopes: z.array(coefficient).min(1).max(8).describe("In place of those two: one a slope, from the windward end."),
    windwardWall: coefficient.describe("Default: 0.8."),
    leewardWall: coefficient.describe("Default: -0.5."),
    internal: coefficient.describe("Taken off every other coefficient. Default: 0."),
  })
  .partial();
export type WindCoefficients = z.infer<typeof windCoefficients>;

const wind = z.strictObject({
  pressure: pressure.describe("q, kN/m²."),
  heightFactor: z.number().min(0.1).max(5).optional().describe("K. Default: 1."),
  coefficients: z
    .array(windCoefficients)
    .min(1)
    .max(8)
    .describe("Positive presses on the surface. Each set is an alternative, and blows from the left and the right."),
});
export type Wind = z.infer<typeof wind>;

const hangingLoad = z.strictObject({
  x: distance.describe("m from the left support."),
  load: force.describe("kN, downwards."),
  kind: z.enum(["permanent", "imposed"]).optional().describe("Default: imposed."),
});
export type HangingLoad = z.infer<typeof hangingLoad>;

const crane = z.strictObject({
  wheelLoad: force.describe("kN on each wheel of the side that the load is at."),
  farWheelLoad: force.optional().describe("kN on each wheel of the other side. Left out, that bracket is unloaded."),
  wheels: z.int().min(1).max(16).optional().describe("On one rail. Default: 2."),
  wheelSpacing: distance.describe("m between wheels."),
  girderWeight: force.optional().describe("kN of runway girder on a bracket."),
  impact: z.number().min(0).max(1).optional().describe("Default: 0.25."),
  lateralShock: z.number().min(0).max(1).optional().describe("Share of the wheel loads. Default: 0.1."),
  level: distance.describe("m from the feet up to the brackets."),
  offset: z.number().min(0).max(5).describe("m from a column's axis inwards to the rail."),
});
export type Crane = z.infer<typeof crane>;

export const buildingLoadsSchema = z
  .strictObject({
    cladding: pressure.describe("kN/m² on the slope."),
    services: pressure.describe("kN/m² on plan, carried by the purlins."),
    ceiling: pressure.describe("kN/m² on plan, carried by the nodes of the bottom chord."),
    selfWeight: z
      .union([
        z.literal("real"),
        z.strictObject({ total: force.describe("kN for one truss.") }),
        z.strictObject({ onPlan: pressure.describe("kN/m².") }),
      ])
      .describe("The members' real weight, or an allowance for it. Default: real."),
    imposed: z.union([pressure, z.enum(ROOF_ACCESS)]).describe("kN/m² on plan, or the kind of roof for ECP's rule."),
    snow: pressure.describe("kN/m² on plan, on the roof itself."),
    oneSided: z.boolean().describe("Imposed, hanging and snow loads may also lie on either half alone. Default: true."),
    wind,
    hanging: z.array(hangingLoad).max(100),
    crane,
  })
  .partial();
export type BuildingLoads = z.infer<typeof buildingLoadsSchema>;
