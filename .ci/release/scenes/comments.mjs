// @ts-check
// Comments, ratings, moderation, reports and photos.
import { upload } from '../client/pictures.mjs';

/** @import { Shop } from '../client/shop.mjs' */

/** @param {Shop} shop */
export async function reviews(shop) {
  const { editor, anonymous, admin } = shop;
  const [ada, bo, cy] = ['ada', 'bo', 'cy'].map((name) => shop.user(name));
  const { id: subjectId } = await editor.must('productCreate', { title: 'Jug' });
  const { id } = await ada.must('commentCreate', { subjectId, rating: 5, title: 'Lovely', body: 'Pours <b>well</b>' });
  await ada.call('commentCreate', { subjectId, rating: 4 }, 'a second review');
  await bo.call('commentCreate', { subjectId, rating: 3.5 }, 'a half star');
  await cy.call('commentCreate', { subjectId, rating: 6 }, 'six stars');
  await cy.with({ 'Accept-Language': 'de' }).call('commentCreate', { subjectId, body: ' ' }, 'a blank body, in German');
  await cy.call('commentCreate', { subjectId, body: 'Is it tall?' }, 'a question');
  await admin.call('commentCreate', { subjectId, parentId: id, body: 'Thank you' }, "the shop's reply");
  await bo.call('commentCreate', { subjectId, parentId: id, rating: 2, body: 'No' }, 'a reply with a rating');
  await ada.call('commentUpdate', { id, rating: 4, title: null });
  await bo.call('commentUpdate', { id, body: 'Mine now' });
  await bo.call('commentVote', { id, value: 1 });
  await ada.call('commentVote', { id, value: 1 }, 'a vote on their own review');
  for (const sort of ['NEWEST', 'OLDEST', 'TOP', 'HIGHEST']) {
    await anonymous.call('productComments', { id: subjectId, sort }, `sorted by ${sort}`);
  }
  for (const filter of [{ stars: [4] }, { kind: 'DISCUSSION' }, { search: 'pours' }]) {
    await anonymous.call('productComments', { id: subjectId, ...filter }, `filtered by ${Object.keys(filter)}`);
  }
  await anonymous.call('replies', { id });
  await anonymous.call('productStructuredData', { id: subjectId });
  await ada.call('product', { id: subjectId });
  await ada.call('viewerComments');
  await bo.call('commentPermissions', { id });
  await ada.call('commentDelete', { id });
  await anonymous.call('comment', { id }, 'the placeholder');
  await admin.call('auditLog', { objectId: id });

  const article = await editor.must('articleCreate', { title: 'Care' });
  await ada.call('commentCreate', { subjectId: article.id, body: 'Useful' }, 'a comment on an article');
  await bo.call('commentCreate', { subjectId: article.id, rating: 5 }, 'a rating of an article');
  await anonymous.call('articleComments', { id: article.id });
}

/** @param {Shop} shop */
export async function moderation(shop) {
  const { editor, anonymous, moderator } = shop;
  const [ada, bo] = ['ada', 'bo'].map((name) => shop.user(name));
  const { id: subjectId } = await editor.must('productCreate', { title: 'Jug' });
  const { id } = await ada.must('commentCreate', { subjectId, rating: 1, body: 'Buy pills' });
  const reply = await bo.must('commentCreate', { subjectId, parentId: id, body: 'No thanks' });
  await moderator.call('commentModerate', { ids: [id], status: 'REJECTED' });
  for (const caller of [anonymous, ada, moderator]) {
    await caller.call('comment', { id }, `${caller.name} reads the rejected review`);
    await caller.call('comments', {}, `${caller.name} lists all comments`);
  }
  await anonymous.call('comment', { id: reply.id }, 'the reply to a rejected review');
  await anonymous.call('product', { id: subjectId }, 'the totals after a rejection');
  await ada.call('commentCreate', { subjectId, body: 'Pills again' }, 'a comment after a rejection');
  await ada.call('commentUpdate', { id, body: 'It leaks' }, 'an edit after a rejection');
  await moderator.call('comments', { status: 'PENDING', authorEmail: shop.emailOf('ada') }, 'the queue');
  await bo.call('comments', { authorEmail: shop.emailOf('ada') }, 'a customer filters by email');
  const stale = { ids: [id], status: 'PUBLISHED', expectedRevisions: [1] };
  await moderator.call('commentModerate', stale, 'a stale decision');
  await moderator.call('commentModerate', { ids: [id, 'comment_0'], status: 'PUBLISHED' }, 'an unknown id');
  await moderator.call('commentModerate', { ids: [id], status: 'PUBLISHED' }, 'an approval');
  await editor.call('productUpdate', { id: subjectId, status: 'DRAFT' });
  await bo.call('commentDelete', { id: reply.id }, 'deleting their comment on a draft');
  await moderator.call('commentModerate', { ids: [id], status: 'DELETED' }, 'a deletion');
}

/** @param {Shop} shop */
export async function reports(shop) {
  const { editor, moderator } = shop;
  const [ada, bo] = ['ada', 'bo'].map((name) => shop.user(name));
  const { id: subjectId } = await editor.must('productCreate', { title: 'Jug' });
  const { id } = await ada.must('commentCreate', { subjectId, body: 'Fine' });
  await bo.must('commentReport', { id, reason: 'SPAM', note: 'An advert' });
  await bo.call('commentReport', { id, reason: 'FAKE' }, 'a second report');
  await ada.call('commentReport', { id, reason: 'FAKE' }, 'a report of their own comment');
  await moderator.call('comments', { reported: true }, 'the reported comments');
  await moderator.call('commentModerate', { ids: [id], status: 'PUBLISHED' });
  await ada.call('commentUpdate', { id, body: 'Rude' });
  await bo.call('commentReport', { id, reason: 'ABUSIVE' }, 'a report after an edit');
  await moderator.call('comments', { reported: true }, 'the reported comments after an edit');
}

/** @param {Shop} shop */
export async function photos(shop) {
  const { editor, anonymous, moderator, loopback } = shop;
  const ada = shop.user('ada');
  const { id: subjectId } = await editor.must('productCreate', { title: 'Jug' });
  const { id: commentId } = await ada.must('commentCreate', { subjectId, rating: 5 });
  const photo = await ada.must('commentAddPhoto', { commentId, image: { ...upload(4), alt: 'On my shelf' } });
  await ada.call('commentAddPhoto', { commentId, image: { url: `${loopback.url}/5.png` } }, 'a photo by URL');
  await anonymous.get('anonymous gets a waiting photo', photo.url);
  await ada.get('its author gets a waiting photo', photo.url);
  await moderator.call('comments', { pendingPhotos: true });
  await moderator.call('photoModerate', { ids: [photo.id], status: 'PUBLISHED' });
  await anonymous.get('an approved photo', photo.url);
  await anonymous.call('productComments', { id: subjectId, withPhotos: true });
  for (let count = 2; count <= 6; count++) {
    await ada.call('commentAddPhoto', { commentId, image: upload(count) }, `photo ${count}`);
  }
  await ada.call('commentDeletePhoto', { id: photo.id });
}
