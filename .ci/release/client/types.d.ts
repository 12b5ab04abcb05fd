/** Parsed JSON, whose shape the server decides. */
export type Json = any;
export type Input = Record<string, Json>;
export type Api = 'REST' | 'GraphQL';

/** A request as it is sent. Every body is text, so that a recording can keep it. */
export type Request = { method: string; path: string; headers: Record<string, string>; body?: string };
export type Answer = { status: number; headers: Record<string, string>; body: Json };

/** A request, and how to find the object in its answer. `valueIn` gives undefined for a refusal. */
export type Prepared = { request: Request; valueIn(answer: Answer): Json };

/** `name` says which call of its scene this is. */
export type Exchange = { name: string; request?: Request; answer: Answer };

/** What a release says of itself in one API version. */
export type Contract = {
  routes: Map<string, { method: string; path: string }>;
  schema: import('graphql').GraphQLSchema;
};
