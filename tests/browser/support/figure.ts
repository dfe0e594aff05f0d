import { expect } from '@playwright/test';

/** A lesson may set one question twice, so a task goes by its step: #guess. */
export function figureNames(page) {
  return page
    .locator('[data-figure]')
    .evaluateAll((all) =>
      all.map((figure) =>
        figure.dataset.task ? `#${figure.closest('[data-step]').id}` : figure.dataset.figure,
      ),
    );
}

export function figureNamed(page, name) {
  return page.locator(name.startsWith('#') ? `${name} [data-figure]` : `[data-figure="${name}"]`);
}

/** Wakes the figures that are far from the screen too, and waits for them. */
export async function wakeAll(page) {
  await page.waitForLoadState('domcontentloaded');
  await page.evaluate(() => dispatchEvent(new Event('wake-all')));
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
}

/** Scrolls to a figure as a reader would, and waits until it can be used. */
export async function figureOn(page, name) {
  const root = figureNamed(page, name);
  await root.evaluate((element) =>
    element.scrollIntoView({ block: 'center', behavior: 'instant' }),
  );
  await expect(root.locator('xpath=ancestor::astro-island[@ssr]')).toHaveCount(0);
  const figure = new Figure(page, root, ['playground', 'editor'].includes(name) ? page : root);
  await figure.settle();
  return figure;
}

/**
 * Places on a board are given as weights of its corners, so no test needs the engine or the
 * view to know where things are: on the triangle, [1, 1, 0] is the middle of the side AB.
 */
export class Figure {
  /** `controls` is where the figure's buttons are: in it, unless it has a panel beside it. */
  constructor(page, root, controls = root) {
    Object.assign(this, {
      page,
      root,
      controls,
      status: root.getByRole('status').first(),
      alert: root.getByRole('alert'),
    });
  }

  async settle() {
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
    await expect(this.root).not.toHaveAttribute('aria-busy', 'true');
  }

  async press(name, times = 1) {
    for (let i = 0; i < times; i++)
      await this.controls.getByRole('button', { name, exact: true }).click();
    await this.settle();
  }

  async choose(name) {
    await this.controls.getByRole('radio', { name, exact: true }).check();
    await this.settle();
  }

  async toggle(name) {
    await this.controls.getByRole('checkbox', { name }).click();
    await this.settle();
  }

  async slide(name, value) {
    await this.controls.getByRole('slider', { name }).fill(String(value));
    await this.settle();
  }

  async type(name, text) {
    const field = this.page.getByRole('textbox', { name, exact: true });
    await field.fill(text);
    await field.press('Enter');
    await this.settle();
  }

  /** Types a task's answer and checks it. */
  async answer(text) {
    if ((await this.root.getByRole('textbox').count()) === 0) await this.press('In words');
    await this.root.getByRole('textbox').fill(text);
    await this.press('Check');
  }

  async expectResult(result) {
    await expect(this.root).toHaveAttribute('data-result', result);
  }

  async expectDots(count) {
    await expect(this.root).toHaveAttribute('data-dots', String(count));
  }

  board(index = 0) {
    return this.root.locator('.board-area').nth(index);
  }

  /** Pixels from the board's top left. */
  async place(weights, board = 0) {
    const path = await this.board(board)
      .locator('.outline, .frame-copy .shapes')
      .first()
      .getAttribute('d');
    const corners = path
      .slice(1, -1)
      .split('L')
      .map((pair) => pair.split(' ').map(Number));
    const total = weights.reduce((sum, weight) => sum + weight);
    const [x, y] = [0, 1].map(
      (axis) => weights.reduce((sum, weight, i) => sum + weight * corners[i][axis], 0) / total,
    );
    return { x, y };
  }

  async click(position) {
    const { x, y } = await this.board().boundingBox();
    await this.page.mouse.click(x + position.x, y + position.y);
    await this.settle();
  }

  async drag(from, to) {
    const { x, y } = await this.board().boundingBox();
    await this.page.mouse.move(x + from.x, y + from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + to.x, y + to.y, { steps: 4 });
    await this.page.mouse.up();
    await this.settle();
  }

  async dot(index = 0) {
    return this.root
      .locator('.dot .core')
      .nth(index)
      .evaluate(({ cx, cy }) => ({ x: cx.baseVal.value, y: cy.baseVal.value }));
  }

  /** The share of the pixels near a place that hold a dot, and their strongest color channel. */
  async inkAt(where, { radius = 10, board = 0 } = {}) {
    const center = Array.isArray(where) ? await this.place(where, board) : where;
    return this.board(board)
      .locator(':scope > canvas')
      .evaluate(
        (canvas, { x, y, radius }) => {
          const { data } = canvas
            .getContext('2d')
            .getImageData(x - radius, y - radius, 2 * radius, 2 * radius);
          const sums = [0, 0, 0];
          let inked = 0;
          for (let i = 0; i < data.length; i += 4) {
            if (data[i + 3] === 0) continue;
            inked++;
            for (const channel of [0, 1, 2]) sums[channel] += data[i + channel];
          }
          const [most, least] = [Math.max(...sums), Math.min(...sums)];
          const color =
            most - least < 40 * inked ? 'gray' : ['red', 'green', 'blue'][sums.indexOf(most)];
          return { share: (4 * inked) / data.length, color };
        },
        { ...center, radius },
      );
  }

  async expectEmpty(where, options) {
    expect((await this.inkAt(where, options)).share).toBe(0);
  }

  async expectInk(where, options) {
    expect((await this.inkAt(where, options)).share).toBeGreaterThan(0.04);
  }

  picture(board = 0) {
    return this.board(board)
      .locator('canvas')
      .evaluate((canvas) => canvas.toDataURL());
  }
}

export function expectNear(actual, expected, pixels = 1) {
  expect(Math.hypot(actual.x - expected.x, actual.y - expected.y)).toBeLessThan(pixels);
}

export function halfway(from, to) {
  return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
}
