import { median, range } from 'd3-array';

/** Distances between colors, whose channels run to 255. Pixels fade in from the first to the second. */
const SAME = 45;
const DIFFERENT = 80;

/** A background is plain if this share of the image's rim has its color. */
const PLAIN = 0.8;

/** With less than this share of the image left, nothing stood out from the background. */
const LEAST_LEFT = 0.01;

/** Makes the paper around a leaf transparent, so that one copy does not hide the next. */
export function clearBackground({
  data,
  width,
  height,
}: Pick<ImageData, 'data' | 'width' | 'height'>): void {
  const rim = [
    ...range(width).flatMap((x) => [x, (height - 1) * width + x]),
    ...range(height).flatMap((y) => [y * width, y * width + width - 1]),
  ];
  const [red = 0, green = 0, blue = 0, alpha = 0] = range(4).map((channel) =>
    median(rim, (pixel) => data[4 * pixel + channel])!,
  );
  if (alpha === 0) return;
  const distances = new Float32Array(width * height).map((_, pixel) =>
    Math.sqrt(
      (data[4 * pixel]! - red) ** 2 +
        (data[4 * pixel + 1]! - green) ** 2 +
        (data[4 * pixel + 2]! - blue) ** 2,
    ),
  );
  const isPlain = rim.filter((pixel) => distances[pixel]! < SAME).length >= PLAIN * rim.length;
  const left = distances.filter((distance) => distance > DIFFERENT).length;
  if (!isPlain || left < LEAST_LEFT * distances.length) return;
  distances.forEach((distance, pixel) => {
    data[4 * pixel + 3]! *= Math.min(1, Math.max(0, (distance - SAME) / (DIFFERENT - SAME)));
  });
}
