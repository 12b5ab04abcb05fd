// What the widget selects from the API.
type Permission = { value: boolean; message?: string };
type Rating = { average: number | null; count: number; histogram: number[] };
type Picture = { id: string; alt: string | null; status?: string; width: number; height: number; placeholderColor: string; thumb: string; url: string; srcset: string };
type Connection = { totalCount?: number; pageInfo: { hasNextPage: boolean; endCursor: string }; nodes: Review[] };
type Review = {
  id: string; title: string | null; body: string; rating: number | null; status: string; rejectionReason: string | null;
  createdAt: string; score: number; myVote: number; replyCount: number; verified: boolean; incentivized: boolean;
  author: { name: string | null; staff: boolean } | null; photos: Picture[]; replies?: Connection;
  canEdit: Permission; canDestroy: Permission; canVote: Permission; canReply: Permission;
};
type Reviewed = { id: string; rating: Rating; commentCount: number; comments: Connection; myReview?: Review | null; canReview?: Permission; canComment: Permission; structuredData?: string };
type Child = Node | string | false | null | undefined | Child[];
type Translate = (key: string, n?: number) => string;
type Session = { token: string; lang: string };
/** What a comment and a form need of the element that shows them. */
type Context = Session & { t: Translate; subjectId: string; slot(id: string): HTMLElement; signIn(): void; reload(): Promise<void>; announce(text: string): void };
