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
type Reviewed = { id: string; rating: Rating; commentCount: number; comments: Connection; myReview?: Review | null; canReview?: Permission; canComment: Permission; structuredData?: string;
  strip?: Connection; buyers?: Connection; buyerName?: string };
type Child = Node | string | false | null | undefined | Child[];
type Translate = (key: string, value?: number | string) => string;
type Session = { token: string; lang: string };
type Words = Record<string, string>;
type Filters = { sort: string; stars: number[]; search: string; withPhotos: boolean; verified: boolean };
type Slide = { picture: Picture; describe?: () => Child };
type Visit = import('./visit.js').Visit;

/** What one kind of element reads and draws. `clear` is called if the product is not found, and `fail` if the read fails. */
type View = { read(): Promise<any>; draw(found: any): void; clear?(): void; fail?(): void };

/** What a comment and a form need of the element that shows them. */
type Context = {
  visit: Visit;
  /** The public name to suggest. It is set only for a buyer who came by a review link. */
  buyerName?: string;
  listed(): Review[];
  /** The place under a comment where its forms open. */
  slot(commentId: string): HTMLElement;
  pageSignsIn(): boolean;
  signIn(slot: HTMLElement): void;
  announce(text: string, slot: HTMLElement): void;
  /** Loads this element again, and the others that show the same product. */
  reload(): Promise<void>;
  posted(): void;
};
