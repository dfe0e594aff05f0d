import { test as base, expect } from '@playwright/test';

export { expect };

/** Every test fails on a console error or an uncaught exception. */
export const test = base.extend({
  errors: [
    async ({ context }, use) => {
      const errors = [];
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      context.on('weberror', (error) => errors.push(error.error().stack));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});
