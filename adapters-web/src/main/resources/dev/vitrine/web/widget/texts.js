// @ts-check
// Chooses the words: the page's own first, then the translation for its language, and then English.
import { lazy } from './lazy.js';
import { ENGLISH } from './texts-en.js';

/** The built-in language for a tag such as "de-AT" or "de_DE".
 * @param {string} tag */
export const languageOf = (tag) => /^(de|es|fr|ja)(?![a-z])/.exec(tag.toLowerCase())?.[1] ?? 'en';

/** Dates, numbers and plurals follow the page's tag, unless the widget has no words in that language.
 * @param {string} tag @param {Words} pageWords */
export function localeOf(tag, pageWords) {
  const language = languageOf(tag);
  const hasWords = tag.toLowerCase().startsWith(language) || Object.keys(pageWords).length > 0;
  try {
    return hasWords ? Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0] : language;
  } catch {
    return language;
  }
}

/** @param {string} language @returns {Promise<Words>} */
export const translationOf = async (language) =>
  language === 'en'
    ? {}
    : lazy(`texts-${language}`).then(
        (found) => found.default,
        () => ({}),
      );

/** The words that a page gives to all its elements. @returns {Words} */
export function wordsOfPage() {
  try {
    return JSON.parse(document.getElementById('vitrine-texts')?.textContent ?? '{}');
  } catch (error) {
    console.warn('Vitrine: #vitrine-texts is not valid JSON.', error);
    return {};
  }
}

/** A key such as "reviews.few" gives the form for one plural category.
 * @param {{ locale: string, words: Words }} source @returns {Translate} */
export function translator({ locale, words }) {
  /** @type {Words} */
  const all = { ...ENGLISH, ...words };
  const plurals = new Intl.PluralRules(locale);
  return (key, value = 0) => {
    const category = plurals.select(Number(value));
    const text = all[`${key}.${category}`] ?? `${all[key] ?? key}`.split('|').at(category === 'one' ? 0 : -1);
    return `${text}`.replace(/\{n(ame)?\}/, () => value.toLocaleString(locale));
  };
}
