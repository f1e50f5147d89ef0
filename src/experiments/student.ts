/** The t that Student's distribution exceeds, on either side, with this chance. */
export function criticalT(chance: number, degrees: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let halvings = 0; halvings < 50; halvings++) {
    const middle = (low + high) / 2;
    if (shareWithin(middle, degrees) < 1 - chance) low = middle;
    else high = middle;
  }
  return Math.sqrt(degrees) * Math.tan(high);
}

/** P(|T| ≤ √degrees · tan θ), which for whole degrees of freedom is a finite series in cos θ. */
function shareWithin(theta: number, degrees: number): number {
  const [sin, cos, isOdd] = [Math.sin(theta), Math.cos(theta), degrees % 2 === 1];
  let series = 0;
  for (let power = Number(isOdd), term = isOdd ? cos : 1; power < degrees - 1; power += 2) {
    series += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (theta + sin * series) : sin * series;
}
