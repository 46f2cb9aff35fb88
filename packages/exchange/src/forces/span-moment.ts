export interface Station {
  at: number;
  shear: number;
  moment: number;
}

/**
 * The greatest moment between a member's stations, where the shear passes through zero; exact under a uniform load. An
 * export of the ends alone would otherwise show a loaded pin-ended member with no moment at all.
 * The signs are SAP2000's: dM3/dx = −V2.
 */
export function peakBetweenStations(stations: Station[]): number {
  const ordered = stations.toSorted((first, second) => first.at - second.at);
  return ordered.slice(1).reduce((peak, next, index) => {
    const { at, shear, moment } = ordered[index];
    if (shear * next.shear >= 0) return peak;
    const toZero = ((next.at - at) * shear) / (shear - next.shear);
    return Math.max(peak, Math.abs(moment - (shear * toZero) / 2));
  }, 0);
}
