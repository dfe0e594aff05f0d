import * as language from '@words/language';

/** On a Cyrillic keyboard, a reader who means A, B or C types the letters that look the same. */
export function latinCapitals(text: string): string {
  return language.lookAlikes
    .split(' ')
    .reduce(
      (typed, [own, latin]) => (own && latin ? typed.replaceAll(own, latin) : typed),
      text.toUpperCase(),
    );
}
