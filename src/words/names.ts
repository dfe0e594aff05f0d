import type { Address } from '../engine';

export function letterOf(vertex: number): string {
  return String.fromCharCode(65 + vertex);
}

export function vertexOf(letter: string): number {
  return letter.charCodeAt(0) - 65;
}

export function spell(address: Address): string {
  return address.map(letterOf).join('');
}

const POLYGONS = ['triangle', 'square', 'pentagon', 'hexagon', 'heptagon', 'octagon'];

export function polygonName(n: number): string {
  return POLYGONS[n - 3] ?? `${n}-gon`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
