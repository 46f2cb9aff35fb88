import type { Assessment, BoltedConnection, Connection, MemberAssessment, Packs } from "@kingpost/core-checks";
import { massOf, type AngleSection } from "@kingpost/sections";
import { groupBy, sumOf } from "../collections";
import { distance, edgesOf, leftOf, along } from "../drawings/plane";
import { connectionOf, jointTypesOf, type JointType, type Plate } from "./joint-types";
import { piecesOf, type Piece } from "./pieces";

// Everything in one truss, in mm and kg.

export interface PackType {
  mark: string;
  kind: Packs["kind"];
  thickness: number;
  length: number;
  width: number;
  members: string[];
  count: number;
  /** Of one. */
  mass: number;
}

export interface BoltType extends Pick<BoltedConnection, "bolt" | "grade"> {
  /** The thickness of steel that it clamps. */
  grip: number;
  inJoints: number;
  inPacks: number;
}

export interface WeldType {
  size: number;
  inJoints: number;
  inPacks: number;
}

export interface Takeoff {
  pieces: Piece[];
  jointTypes: JointType[];
  packs: PackType[];
  bolts: BoltType[];
  welds: WeldType[];
  /** mm², of every face; sections known only by their properties have none. */
  paintArea: number;
}

/** Along the member, where no bolt sets it. */
const WELDED_PACK_LENGTH = 60;
/** On each side, to take a fillet. */
const WELDED_PACK_OVERHANG = 10;

interface PackedMember {
  id: string;
  section: AngleSection;
  packs: Packs;
  /** Packs are fixed as the member's ends are. */
  fixing?: Connection;
}

function packedMembers(members: readonly MemberAssessment[]): PackedMember[] {
  return members.flatMap(({ id, section, packs, ends }) =>
    packs && packs.count > 0 && section.kind === "angle"
      ? { id, section, packs, fixing: (ends[0] ?? ends[1])?.connection }
      : [],
  );
}

/** A pack takes one bolt through both angles; a batten two through each. */
function packSize({ section, packs, fixing }: PackedMember): Pick<PackType, "kind" | "thickness" | "length" | "width"> {
  const plate = { kind: packs.kind, thickness: section.gap };
  if (fixing?.type !== "bolted") {
    return { ...plate, width: section.depth + 2 * WELDED_PACK_OVERHANG, length: WELDED_PACK_LENGTH };
  }
  const length = 2 * fixing.endDistance + (packs.kind === "batten" ? Math.max(fixing.pitch, 3 * fixing.diameter) : 0);
  return { ...plate, width: section.depth, length };
}

function packTypes(packed: PackedMember[], density: number): PackType[] {
  return groupBy(packed, (member) => JSON.stringify(packSize(member))).map((alike, index) => {
    const size = packSize(alike[0]);
    return {
      ...size,
      mark: `K${index + 1}`,
      members: alike.map(({ id }) => id),
      count: sumOf(alike, ({ packs }) => packs.count),
      mass: massOf({ area: size.thickness * size.width }, size.length, density),
    };
  });
}

function fasteners(assessment: Assessment, packed: PackedMember[]): Pick<Takeoff, "bolts" | "welds"> {
  const bolts: BoltType[] = [];
  const welds: WeldType[] = [];
  const gripOf = (section: AngleSection, plate: number): number =>
    plate + section.angle.t * (section.arrangement === "pair" ? 2 : 1);
  for (const { members, gusset } of assessment.joints) {
    for (const arm of members) {
      const { section } = assessment.members[arm.member];
      const connection = connectionOf(assessment, arm);
      if (!connection || section.kind !== "angle") continue;
      if (connection.type === "bolted") {
        const { bolt, grade } = connection;
        bolts.push({
          bolt,
          grade,
          grip: gripOf(section, gusset?.thickness ?? 0),
          inJoints: arm.holes.length,
          inPacks: 0,
        });
      } else if (arm.welds.length > 0) {
        const length = section.count * (connection.heelLength + connection.toeLength);
        welds.push({ size: connection.size, inJoints: length, inPacks: 0 });
      }
    }
  }
  for (const { section, packs, fixing } of packed) {
    if (fixing?.type === "bolted") {
      const inPacks = packs.count * (packs.kind === "batten" ? 4 : 1);
      bolts.push({ bolt: fixing.bolt, grade: fixing.grade, grip: gripOf(section, section.gap), inJoints: 0, inPacks });
    } else if (fixing) {
      welds.push({ size: fixing.size, inJoints: 0, inPacks: packs.count * 4 * WELDED_PACK_LENGTH });
    }
  }
  const merge = <T extends { inJoints: number; inPacks: number }>(items: T[], keyOf: (item: T) => string): T[] =>
    groupBy(
      items.filter(({ inJoints, inPacks }) => inJoints + inPacks > 0),
      keyOf,
    )
      .map((alike) => ({
        ...alike[0],
        inJoints: sumOf(alike, ({ inJoints }) => inJoints),
        inPacks: sumOf(alike, ({ inPacks }) => inPacks),
      }))
      .sort((first, second) => keyOf(first).localeCompare(keyOf(second), "en", { numeric: true }));
  return {
    bolts: merge(bolts, ({ bolt, grade, grip }) => `${bolt} ${grade} ${grip}`),
    welds: merge(welds, ({ size }) => String(size)),
  };
}

function plateSurface({ outline, thickness }: Plate): number {
  // Twice the area by the shoelace formula, which is both faces, and the edges.
  return sumOf(edgesOf(outline), ([from, to]) => along(leftOf(from), to) + thickness * distance(from, to));
}

export function takeoffOf(assessment: Assessment): Takeoff {
  const pieces = piecesOf(assessment);
  const jointTypes = jointTypesOf(assessment);
  const packed = packedMembers(assessment.members);
  const paintArea =
    sumOf(pieces, ({ section, length, count }) =>
      section.kind === "angle" ? count * length * section.angle.perimeter : 0,
    ) + sumOf(jointTypes, ({ plate, joints }) => (plate ? joints.length * plateSurface(plate) : 0));
  const packs = packTypes(packed, assessment.design.steel.density);
  return { pieces, jointTypes, packs, ...fasteners(assessment, packed), paintArea };
}

export function massesOf({
  pieces,
  jointTypes,
  packs,
}: Takeoff): Record<"pieces" | "gussets" | "packs" | "total", number> {
  const parts = {
    pieces: sumOf(pieces, ({ count, mass }) => count * mass),
    gussets: sumOf(jointTypes, ({ plate, joints }) => joints.length * (plate?.mass ?? 0)),
    packs: sumOf(packs, ({ count, mass }) => count * mass),
  };
  return { ...parts, total: parts.pieces + parts.gussets + parts.packs };
}
