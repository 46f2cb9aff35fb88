import type { Design } from "@kingpost/model";
import { createAnalyser, MechanismError } from "@kingpost/solver";

/** Whether the structure would fold if the rigid ends of its checked members were pins. */
export function standsByRigidJoints(design: Design): boolean {
  if (!design.members.some(({ analysedOnly, rigid }) => !analysedOnly && rigid.includes(true))) return false;
  const members = design.members.map((member) =>
    member.analysedOnly ? member : { ...member, rigid: [false, false] as const },
  );
  try {
    createAnalyser({ ...design, members, loadCases: [], combinations: [] });
    return false;
  } catch (error) {
    if (error instanceof MechanismError) return true;
    throw error;
  }
}
