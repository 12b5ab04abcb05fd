// @ts-check
// What the widget selects of comments.

const PHOTO_FIELDS =
  'id alt status width height placeholderColor thumb:url(width:200,crop:SQUARE,format:AUTO) url(format:AUTO) srcset(format:AUTO)';

/** Enough to show a comment, without the controls that act on it. */
export const QUOTED = `id title body rating status createdAt verified incentivized author{name staff} photos{${PHOTO_FIELDS}}`;
export const COMMENT = `${QUOTED} rejectionReason score myVote replyCount canEdit{value} canDestroy{value} canVote{value} canReply{value}`;
export const PAGE = 'pageInfo{hasNextPage endCursor}';
export const THREAD = `${COMMENT} replies(first:2){${PAGE} nodes{${COMMENT}}}`;
