// @ts-check
// What the widget first asks for on a product page: stars, gallery and reviews, in one request.
const { setTimeout: sleep } = require('node:timers/promises');
const { graphql, range, send } = require('./load');

const PICTURE =
  'id alt width height placeholderColor thumb:url(width:200,crop:SQUARE,format:AUTO) url(width:800,format:AUTO) srcset(format:AUTO)';
const PAGE = 'pageInfo{hasNextPage endCursor}';
const QUOTED = `id title body rating status createdAt verified incentivized author{name staff} photos{status ${PICTURE}}`;
const COMMENT = `${QUOTED} rejectionReason score myVote replyCount canEdit{value} canDestroy{value} canVote{value} canReply{value}`;
const THREAD = `${COMMENT} replies(first:2){${PAGE} nodes{${COMMENT}}}`;

/** @param {string} handle */
const firstRequest = (handle) =>
  graphql(
    '/graphql',
    `{f0:product(handle:"${handle}"){rating{average count}} f1:product(handle:"${handle}"){title images{${PICTURE}}}
  f2:product(handle:"${handle}"){id commentCount rating{average count histogram} canComment{value} canReview{value message} myReview{${THREAD}} structuredData
  comments(first:8,sort:NEWEST,stars:[],search:""){${PAGE} nodes{${THREAD}}}
  strip:comments(first:12,withPhotos:true){${PAGE} nodes{${QUOTED}}} buyers:comments(first:1,verified:true){nodes{id}}}}`,
    {},
  );

/** Gives each product eight reviews.
 * @param {string} base @param {string} token @param {string[]} handles */
async function addReviews(base, token, handles) {
  const rows = handles.flatMap((handle) =>
    range(8).map((number) => `${handle},${1 + (number % 5)},It looks just as it does in the pictures.,Buyer ${number}`),
  );
  const { id } = await send(
    base,
    { method: 'POST', path: '/api/imports', body: ['product_handle,rating,body,author', ...rows].join('\n') },
    token,
  );
  while ((await send(base, { path: `/api/imports/${id}`, body: undefined }, token)).status === 'RUNNING')
    await sleep(200);
}

module.exports = { addReviews, firstRequest };
