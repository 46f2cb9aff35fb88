// All in N and mm. Tension is positive; a moment is positive with the right-hand side of from → to in tension.

/** The internal forces at one cut, `at` mm from the member's start. Shear is dM/dx. */
export interface Station {
  at: number;
  axial: number;
  shear: number;
  moment: number;
}

export interface MemberForces {
  /** At mid-length. */
  axial: number;
  /**
   * In order along the member: both ends, each side of every point load, and every turning point of the moment,
   * so the extremes of N, V and M are all among them. Between two, N and V are linear and M is V's integral.
   */
  stations: Station[];
}

export interface Displacement {
  x: number;
  y: number;
  rotation: number;
}

export interface Reaction {
  node: number;
  fx: number;
  fy: number;
  m: number;
}

/** The structure's response to one load case or combination; lists follow the design's order. */
export interface Response {
  id: string;
  members: MemberForces[];
  /** One for each support. */
  reactions: Reaction[];
  /** One for each node. */
  displacements: Displacement[];
}

export interface Analysis {
  cases: Response[];
  combinations: Response[];
}
