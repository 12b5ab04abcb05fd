// @ts-check
// The words of the forms and the review page, which are loaded with them.
import { translator } from './texts.js';

export const FORMS_ENGLISH = {
  rating: 'Your rating',
  title: 'Title (optional)',
  body: 'Your words',
  addPhotos: 'Add photos',
  remove: 'Remove photo {n}',
  send: 'Send',
  cancel: 'Cancel',
  thanks: 'Thank you.',
  reason: 'What is wrong with it?',
  sure: 'Delete this for good?',
  page: 'How was your order?',
  intro: 'Your review helps others choose.',
  done: 'You have reviewed everything from this order. Thank you. You can still see or delete your reviews here.',
  dead: 'This link has expired or is not complete. Open it again from your email, ask the shop for a new one, or sign in on the product’s page.',
  rated1: 'Very poor',
  rated2: 'Poor',
  rated3: 'Fair',
  rated4: 'Good',
  rated5: 'Excellent',
  name: 'Your name, as everyone will see it',
  sending: 'Sending photo {n}',
  photoFailed: 'Your text was saved, but the photo {name} was not.',
  reviewed: 'Reviewed',
  back: 'Back to the shop',
};

/** @param {{ locale: string, words: Words }} source */
export const formTranslator = ({ locale, words }) => translator({ locale, words: { ...FORMS_ENGLISH, ...words } });
