/** Prints one figure beside its target, and fails the run if it misses. */
export function report(what, value, unit, { atMost = Infinity, atLeast = -Infinity } = {}) {
  const isMet = value <= atMost && value >= atLeast;
  const target =
    atMost < Infinity ? `at most ${atMost}` : atLeast > -Infinity ? `at least ${atLeast}` : '';
  const figure = `${value.toFixed(1).padStart(8)} ${unit}`;
  console.log(`${what.padEnd(60)}${figure.padEnd(28)}${target}${isMet ? '' : '  MISSED'}`);
  if (!isMet) process.exitCode = 1;
}

export async function slowDown(page, rate = 4) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate });
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Calls `change(frame)` in the page before each frame, and counts the pictures really drawn. */
export async function redrawsPerSecond(locator, change) {
  const rates = [];
  while (rates.length < 3) rates.push(await redrawsOfOneDrag(locator, change));
  return median(rates);
}

function redrawsOfOneDrag(locator, change) {
  return locator.evaluate(async (element, source) => {
    const change = (0, eval)(source);
    const context = element.closest('figure').querySelector('canvas').getContext('2d');
    const { putImageData } = context;
    let redraws = 0;
    context.putImageData = (...args) => {
      redraws++;
      putImageData.apply(context, args);
    };
    const start = performance.now();
    for (let frame = 0; performance.now() - start < 3000; frame++) {
      change(element, frame);
      await new Promise(requestAnimationFrame);
    }
    delete context.putImageData;
    return (1000 * redraws) / (performance.now() - start);
  }, String(change));
}
