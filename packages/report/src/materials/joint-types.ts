import type { Assessment, Connection, Gusset, Joint, JointMember } from "@kingpost/core-checks";
import type { Point } from "@kingpost/sections";
import { greatest, groupBy } from "../collections";
import { along, boundsOf, distance, edgesOf, heading, leftOf } from "../drawings/plane";
import { trimmed } from "../figures";

/** A gusset laid flat, with its lower left at the origin of the smallest rectangle that holds it. */
export interface Plate extends Gusset {
  mark: string;
  length: number;
  width: number;
  holes: (Point & { diameter: number })[];
}

/** Joints that are made alike, or as mirror images. */
export interface JointType {
  mark: string;
  joints: Joint[];
  /** The one that is used hardest. */
  worst: Joint;
  plate?: Plate;
}

export function connectionOf({ members }: Assessment, { member, end }: JointMember): Connection | undefined {
  return members[member].ends[end]?.connection;
}

/** As a drawing notes it, in mm: `3 M20 8.8 @ 55`, or a fillet's size and its heel and toe lengths. */
export function connectionNote(connection: Connection, { design }: Assessment): string {
  if (connection.type === "bolted") {
    const { count, bolt, grade, pitch, lines } = connection;
    return `${count} ${bolt} ${grade}${count > lines ? ` @ ${trimmed(pitch)}` : ""}`;
  }
  const { size, heelLength, toeLength } = connection;
  // ISO 2553 writes a throat as a, and a leg as z.
  return `${design.code.name === "EC3" ? "a" : "z"}${trimmed(size)} × ${trimmed(heelLength)} + ${trimmed(toeLength)}`;
}

function layFlat(joint: Joint, gusset: Gusset, mark: string): Plate {
  const layouts = edgesOf(gusset.outline).map(([from, to]) => {
    const base = heading(from, to);
    const turn = (point: Point): Point => ({ x: along(point, base), y: along(point, leftOf(base)) });
    const { left, right, bottom, top } = boundsOf(gusset.outline.map(turn));
    const lay = (point: Point): Point => ({ x: turn(point).x - left, y: turn(point).y - bottom });
    return { lay, length: right - left, width: top - bottom, base: distance(from, to) };
  });
  // Among blanks of one size, the longest side goes at the bottom.
  const { lay, length, width } = greatest(layouts, (each) => each.base * 1e-3 - each.length * each.width);
  const holes = joint.members.flatMap((arm) => arm.holes.map((hole) => ({ ...lay(hole), diameter: arm.holeDiameter })));
  return { ...gusset, mark, outline: gusset.outline.map(lay), length, width, holes };
}

export function jointTypesOf({ joints }: Assessment): JointType[] {
  return groupBy(joints, ({ signature }) => signature).map((alike, index) => {
    const worst = greatest(alike, ({ utilisation }) => utilisation);
    const plate = worst.gusset && layFlat(worst, worst.gusset, `G${index + 1}`);
    return { mark: `J${index + 1}`, joints: alike, worst, plate };
  });
}
