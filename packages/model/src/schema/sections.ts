import { ARRANGEMENTS, BUCKLING_CURVES, SHAPES } from "@kingpost/sections";
import { z } from "zod";
import { id, millimetres } from "./common";

const property = z.number().min(1e-3).max(1e18);
const radius = z.number().min(0).max(100);

const byProperties = z.strictObject({
  id,
  area: property.describe("mm²."),
  shape: z.enum(SHAPES).optional(),
  Iy: property.optional().describe("mm⁴, for bending in the plane of the truss."),
  Iz: property.optional().describe("mm⁴, for bending out of it."),
  Wy: property.optional().describe("The smaller elastic modulus about y, mm³."),
  It: property.optional().describe("Torsion constant, mm⁴."),
  Iw: property.optional().describe("Warping constant, mm⁶."),
  shearArea: property.optional().describe("mm², for shear in the plane of the truss."),
  depth: millimetres.optional().describe("mm, in the plane of the truss."),
  thickness: millimetres.optional().describe("mm, of the thickest part."),
  sectionClass: z.literal([1, 2, 3, 4]).optional().describe("Class in compression."),
  effectiveArea: property.optional().describe("mm², for class 4."),
  curveY: z.enum(BUCKLING_CURVES).optional(),
  curveZ: z.enum(BUCKLING_CURVES).optional(),
});

const byDimensions = z.strictObject({
  id,
  h: millimetres.describe("One leg, mm."),
  b: millimetres.describe("The other leg, mm."),
  t: millimetres.describe("Thickness, mm."),
  rootRadius: radius.optional().describe("mm. Default: 0."),
  toeRadius: radius.optional().describe("mm. Default: half the root radius."),
  arrangement: z.enum(ARRANGEMENTS).optional().describe("Default: single."),
  connectedLeg: z.enum(["long", "short"]).optional().describe("The leg on the gusset. Default: long."),
});

export const ownSectionSchema = z.union([byProperties, byDimensions]);
export type OwnSection = z.infer<typeof ownSectionSchema>;
