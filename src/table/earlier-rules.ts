import { LATEST_RULES, type ReadOptions } from '../settings/reading.ts';
import type { Remarks } from './remarks.ts';

/**
 * Stored work knows its objects by their places, so it keeps the reading that it was saved with. Ask this where the
 * first rules gave other objects or features than today's, or took a file that is now refused. The user is told `what` they do.
 */
export function keepsFirstRules({ rules }: ReadOptions, remarks: Remarks, what: string): boolean {
  if (rules !== 1) return false;
  remarks.doubts.push({
    text: `As when this work was saved, ${what}.`,
    action: 'Read it by today’s rules',
    choice: { rules: LATEST_RULES },
  });
  return true;
}
