openapi: 3.1.0
info:
  title: Vitrine
  description: >-
    A shop's product images, comments and reviews. Published things need no token. In an update, an absent field
    stays and null clears. Lengths count code points.
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers: [{url: /}]
security: [{bearer: []}, {}]
tags: [{name: Products}, {name: Articles}, {name: Images}, {name: Comments}, {name: Webhooks}, {name: Events}, {name: Administration}, {name: Contract}]
paths:
  /api/commentables:
    get:
      operationId: commentables
      tags: [Comments]
      summary: List articles and then products
      parameters: [$parameters/first, $parameters/after, $parameters/handle, $parameters/status, $parameters/search,
                   $parameters/width, $parameters/crop, $parameters/format, $parameters/fit, $parameters/count]
      responses:
        200:
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {anyOf: [$schemas/Product, $schemas/Article]}}
                  nextCursor: $schemas/Cursor
                  totalCount: $schemas/TotalCount
  /api/versions:
    get:
      operationId: apiVersions
      tags: [Contract]
      summary: List the versions, oldest first
      responses:
        200:
          description: All of them.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties: {items: {type: array, items: $schemas/ApiVersion}, nextCursor: $schemas/Cursor}
  /api/openapi.json:
    get:
      operationId: openApi
      tags: [Contract]
      summary: Get this document, for the version asked
      responses:
        200: {description: OpenAPI 3.1., content: {application/json: {schema: {type: object}}}}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: An API key or the shop's JWT.}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    version:
      name: API-Version
      in: header
      description: Every changeset released by this day applies. Without the header, none does.
      schema: {type: string}
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: A repeat within 24 hours gets the first outcome, and changes nothing.
      schema: {type: string, maxLength: 257}
    count: {name: count, in: query, description: Whether to give totalCount., schema: {type: boolean}}
    first: {name: first, in: query, description: The page's size., schema: {type: integer, minimum: 1, maximum: 100, default: 20}}
    after: {name: after, in: query, description: The nextCursor of the page before., schema: {type: string}}
    handle: {name: handle, in: query, description: Only the one with this handle., schema: {type: string}}
    status: {name: status, in: query, description: Only those with this status., schema: $schemas/PublicationStatus}
    search: {name: search, in: query, description: Words that must all be in the title or handle or SKUs., schema: {type: string}}
  responses:
    Problem:
      description: An RFC 9457 problem. Nothing was changed.
      headers:
        Retry-After: {description: 'Seconds, when waiting is the remedy.', schema: {type: integer}}
      content: {application/problem+json: {schema: $schemas/Problem}}
    Deleted: {description: It is gone.}
  schemas:
    Time: {type: string, format: date-time, description: 'In UTC, to the millisecond.'}
    Revision: {type: integer, description: 'Moves when its own content does, not with votes or totals.'}
    ExpectedRevision: {type: integer, description: 'If it is at another revision, the answer is CHANGED_MEANWHILE.'}
    TotalCount: {type: integer, description: On all pages; given when count is true.}
    Cursor: {type: [string, 'null'], description: Give this as `after`; null on the last page.}
    PublicationStatus: {type: string, enum: [PUBLISHED, DRAFT], description: Only staff read a draft.}
    ErrorCode: {type: string, description: What to branch on.}
    Problem:
      type: object
      required: [type, title, status, detail, code, errors, requestId]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: In the language of Accept-Language.}
        code: $schemas/ErrorCode
        errors:
          type: array
          items:
            type: object
            required: [code, field, message]
            properties:
              code: $schemas/ErrorCode
              field: {type: [string, 'null'], description: The dotted path of the input at fault.}
              message: {type: string}
        retryAfterSeconds: {type: integer}
        requestId: {type: string, description: Finds the request in the log.}
    NewSubjectInput:
      type: object
      required: [title]
      examples: [{title: Linen apron}]
      properties:
        title: {type: string, maxLength: 255}
        handle: {type: [string, 'null'], maxLength: 255, description: Made from the title unless given.}
        status: $schemas/PublicationStatus
    SubjectEditInput:
      type: object
      properties:
        expectedRevision: $schemas/ExpectedRevision
        title: {type: string, maxLength: 255}
        handle: {type: string, maxLength: 255, description: 'Letters, digits, hyphens and underscores.'}
        status: $schemas/PublicationStatus
    ApiVersion:
      type: object
      required: [date, changesets]
      properties:
        date: {type: string, format: date}
        changesets:
          type: array
          description: What it changes from the version before.
          items:
            type: object
            required: [name, date, description]
            properties: {name: {type: string}, date: {type: string, format: date}, description: {type: string}}
