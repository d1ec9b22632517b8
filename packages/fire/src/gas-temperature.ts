/** The standard fire of ISO 834: gas temperature in °C after so many minutes. */
export function standardFire(minutes: number): number {
  return 20 + 345 * Math.log10(8 * minutes + 1);
}

/** Gas temperature in °C while a compartment heats up (Wickström 1985). `timeFactor` is Γ; 1 is near the standard fire. */
export function compartmentFire(minutes: number, timeFactor: number): number {
  const t = (timeFactor * minutes) / 60;
  return 20 + 1325 * (1 - 0.324 * Math.exp(-0.2 * t) - 0.204 * Math.exp(-1.7 * t) - 0.472 * Math.exp(-19 * t));
}
