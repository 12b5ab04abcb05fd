// What the console selects from the API. Child and Permission are the widget's.
type TagElement<T> = T extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[T] : HTMLElement;
type ElementOf<S> = S extends `${infer Tag}.${string}` ? TagElement<Tag> : TagElement<S>;
type Reloadable = HTMLElement & { reload(): Promise<void> };
type PageOf<T> = { totalCount?: number; nodes: T[]; pageInfo: { hasNextPage: boolean; endCursor: string } };
type Kind = 'product' | 'article';
type Viewer = { id: string; name: string | null; roles: string[] } & Record<`can${string}`, Permission>;
type Subject = {
  id: string; title: string; handle: string; status: string; revision: number; commentCount: number; rating: Rating;
  externalId?: string | null; url?: string | null; skus?: string[]; featuredImage?: { url: string; placeholderColor: string } | null;
};
type StaffComment = {
  id: string; revision: number; title: string | null; body: string; rating: number | null; status: string; score: number;
  createdAt: string; editedAt: string | null; authorEmail: string | null; verified: boolean; incentivized: boolean;
  rejectionReason: string | null; replyCount: number; author: { id: string; name: string | null; staff: boolean } | null;
  photos: { id: string; status: string; alt: string | null; thumb: string; url: string }[];
  reports: { reason: string; note: string | null }[] | null; subject: Subject;
  parent: { id: string; body: string; title: string | null; author: { name: string | null } | null } | null;
  canReply: Permission; canModerate: Permission; canDestroy: Permission;
};
type Webhook = { id: string; url: string; events: string[]; apiVersion: string; enabled: boolean; failingSince: string | null };
/** What was decided on a row. Without `revert` it cannot be undone. `earlier` is the row's decision before this one. */
type Decision = { outcome: string; revert?: () => Promise<unknown>; earlier?: Decision };
type DecidableRow = { comment: StaffComment; decision: Decision | undefined; show(latest: StaffComment | null): void };
