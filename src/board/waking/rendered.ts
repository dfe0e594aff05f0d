/** Lets Preact render. No event comes in such a wait, and the browser ends it before it prints. */
export async function rendered(): Promise<void> {
  for (let turn = 0; turn < 5; turn++) await Promise.resolve();
}
