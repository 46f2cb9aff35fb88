import type { AtEnds, BoltGrade, BoltSize, Design, Dimension, Mark, Step, Text } from "@kingpost/model";
import type { Point, Section } from "@kingpost/sections";
import type { Analysis } from "@kingpost/solver";
import type { CheckId } from "./check-names";

// The outcome of checking: plain data in N and mm (masses in kg), with no NaN and no Infinity.

export type Verdict = "pass" | "fail";

/** The utilisation of a check that cannot be met or made at all; no utilisation is reported above it. */
export const UNATTAINABLE = 999;

export interface Check {
  id: CheckId;
  clause: string;
  mark?: Mark;
  /** The worst one; empty for a detailing rule, which holds whatever the load. */
  combination: string;
  /** Of demand and resistance. A detailing rule compares what is needed with what there is. */
  dimension: Dimension;
  demand: number;
  resistance: number;
  utilisation: number;
  /** For a check of a connection: at the `from` end (0) or the `to` end (1). */
  end?: 0 | 1;
  /** Why no rule covers the case, or what would mend it. */
  note?: Text;
  /** Only when asked for. */
  derivation?: Step[];
}

export interface BoltedConnection {
  type: "bolted";
  bolt: BoltSize;
  grade: BoltGrade;
  diameter: number;
  holeDiameter: number;
  /** Through each angle, over all lines. A star has twice this number of bolts. */
  count: number;
  lines: 1 | 2;
  staggered: boolean;
  /** Between the bolts of one line. */
  pitch: number;
  /** Between the two lines; 0 with one. */
  gauge: number;
  endDistance: number;
  /** From the outer line to the toe. */
  edgeDistance: number;
  /** From the heel to the inner line. */
  backMark: number;
}

export interface WeldedConnection {
  type: "welded";
  to: "gusset" | "member";
  /** The throat under EC3, the leg under ECP 205. */
  size: number;
  /** Overall lengths, on each angle. */
  heelLength: number;
  toeLength: number;
}

export type Connection = BoltedConnection | WeldedConnection;

export interface EndAssessment {
  connection: Connection;
  /** The chord runs on through the joint; the next member reports the same bolts or welds. */
  through: boolean;
  /** From the node to the cut end of the member; 0 where it runs through. */
  setback: number;
  checks: Check[];
}

/** Between the two angles of a pair (packs) or a star (battens). */
export interface Packs {
  kind: "pack" | "batten";
  count: number;
  spacing: number;
}

export interface MemberAssessment {
  id: string;
  section: Section;
  length: number;
  mass: number;
  /** `not-checked` is a member marked as analysed only; it has no checks and a utilisation of 0. */
  status: Verdict | "not-checked";
  utilisation: number;
  governing?: CheckId;
  /** Each check once, for its worst combination and end. */
  checks: Check[];
  ends: AtEnds<EndAssessment | undefined>;
  packs?: Packs;
  /** Only when derivations are asked for: the section's properties, and any hand sizing that the code teaches. */
  preamble?: Step[];
}

export interface Weld {
  from: Point;
  to: Point;
  size: number;
}

/** A member as it lies at a joint. Points are in mm from the node, along the global axes. */
export interface JointMember {
  member: number;
  end: 0 | 1;
  /** Unit vector from the node along the member. */
  direction: Point;
  through: boolean;
  /**
   * Each angle's connected leg, to a little beyond the plate: heel and toe at the cut end, then toe and heel
   * further out. One quadrilateral, or two for a star.
   */
  legs: Point[][];
  /** Where a chord runs through, only the first of its two members lists the holes and welds. */
  holes: Point[];
  holeDiameter: number;
  welds: Weld[];
}

export interface Gusset {
  thickness: number;
  /** Convex, anticlockwise. */
  outline: Point[];
  mass: number;
  /** If the plate fails: the least stock thickness at which it would pass, where there is one. */
  passingThickness?: number;
}

export interface Joint {
  node: number;
  /** Absent where the members are welded straight to one another. */
  gusset?: Gusset;
  members: JointMember[];
  /** The largest of the checks of the members' ends here. */
  utilisation: number;
  /** Equal for joints that are made alike, mirror images included. */
  signature: string;
}

export interface DeflectionCheck {
  combination: string;
  node: number;
  axis: "x" | "y";
  /** The magnitude. */
  displacement: number;
  limit: number;
  utilisation: number;
}

/** What members checked apart from a structure have in common with a whole design. */
export interface MembersAssessment {
  status: Verdict;
  /** Members only. */
  mass: number;
  utilisation: number;
  /** In order of first use; members that are analysed only do not count. */
  sectionTypes: string[];
  members: MemberAssessment[];
  /** What the verdict does not speak for. */
  notChecked: Text[];
  warnings: Text[];
}

export interface Assessment extends MembersAssessment {
  design: Design;
  analysis: Analysis;
  joints: Joint[];
  /** The worst node of each combination that has a limit. */
  deflections: DeflectionCheck[];
}
