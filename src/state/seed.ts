/** For pictures that the server also renders, which must match in the browser. */
export const FIXED_SEED = 1;

/** The one place where true chance enters. Short enough to type. */
export function freshSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}
