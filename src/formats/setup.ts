export const TONE_CURVES = ['linear', 'root', 'log'] as const;
export type ToneCurve = (typeof TONE_CURVES)[number];
