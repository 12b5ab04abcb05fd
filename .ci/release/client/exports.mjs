// @ts-check
// Writes the files that other systems export.

const JUDGE_ME_COLUMNS = [
  'title',
  'body',
  'rating',
  'review_date',
  'source',
  'curated',
  'reviewer_name',
  'reviewer_email',
  'product_id',
  'product_handle',
  'reply',
  'reply_date',
  'picture_urls',
  'ip_address',
  'location',
  'metaobject_handle',
];

/** No cell may hold a comma, a quote or a line end.
 * @param {string[]} columns @param {Record<string, string | number>[]} rows */
export const csvOf = (columns, rows) =>
  [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))]
    .map((cells) => `${cells.join(',')}\n`)
    .join('');

/**
 * A Judge.me export of published reviews. Unless a row says otherwise, it has a day and a handle of its own.
 * @param {[product: string, name: string, email: string, rating: number, body: string, more?: object][]} reviews
 */
export function judgeMe(reviews) {
  return csvOf(
    JUDGE_ME_COLUMNS,
    reviews.map(([product, name, email, rating, body, more], i) => ({
      product_handle: product,
      reviewer_name: name,
      reviewer_email: email,
      rating,
      body,
      review_date: `2021-06-${`${i + 1}`.padStart(2, '0')} 09:30:00 UTC`,
      source: 'web',
      curated: 'ok',
      metaobject_handle: `review-${product}-${i + 1}`,
      ...more,
    })),
  );
}
