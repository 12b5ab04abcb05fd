# Read once for products and once for articles. What only products have is in products.yaml.
paths:
  /api/_noun_s:
    get:
      operationId: _noun_s
      tags: [_Type_s]
      summary: List _noun_s
      parameters: [$parameters/first, $parameters/after, $parameters/handle, $parameters/status, $parameters/search,
                   _renditions_ $parameters/count, _filters_]
      responses:
        200:
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties: {items: {type: array, items: $schemas/_Type_}, nextCursor: $schemas/Cursor, totalCount: $schemas/TotalCount}
    post:
      operationId: _noun_Create
      tags: [_Type_s]
      summary: Create one _noun_
      requestBody: {required: true, content: {application/json: {schema: $schemas/NewSubjectInput}}}
      responses: {201: $responses/_Type_}
  /api/_noun_s/{id}:
    get: {operationId: _noun_, tags: [_Type_s], summary: Get the _noun_, parameters: [_renditions_], responses: {200: $responses/_Type_}}
    patch:
      operationId: _noun_Update
      tags: [_Type_s]
      summary: Update the _noun_
      requestBody: {required: true, content: {application/json: {schema: $schemas/SubjectEditInput}}}
      responses: {200: $responses/_Type_}
    delete:
      operationId: _noun_Delete
      tags: [_Type_s]
      summary: Delete the _noun_ with all that belongs to it
      responses: {204: $responses/Deleted}
  /api/_noun_s/{id}/permissions:
    get:
      operationId: _noun_Permissions
      tags: [_Type_s]
      summary: Ask what the caller may do to the _noun_
      responses:
        200: {description: The answers., content: {application/json: {schema: $schemas/_Type_Permissions}}}
  /api/_noun_s/{id}/comments:
    get:
      operationId: _noun_Comments
      tags: [Comments]
      summary: List the top-level comments on the _noun_
      parameters:
        - $parameters/first
        - $parameters/after
        - {name: sort, in: query, schema: {type: string, enum: [NEWEST, OLDEST, TOP, HIGHEST, LOWEST], default: NEWEST}}
        - $parameters/stars
        - $parameters/kind
        - $parameters/withPhotos
        - $parameters/verified
        - $parameters/words
        - $parameters/count
        - $parameters/width
        - $parameters/crop
        - $parameters/format
        - $parameters/fit
      responses: {200: $responses/Comments}
    post:
      operationId: _noun_CommentCreate
      tags: [Comments]
      summary: Comment on the _noun_, as the caller
      requestBody: {required: true, content: {application/json: {schema: $schemas/NewCommentInput}}}
      responses: {201: $responses/Comment}
components:
  responses:
    _Type_: {description: The _noun_ as it now is., content: {application/json: {schema: $schemas/_Type_}}}
  schemas:
    _Type_:
      type: object
      required: [id, handle, title, status, createdAt, updatedAt, commentCount, rating]
      properties:
        id: {type: string}
        handle: {type: string, description: Unique among _noun_s.}
        title: {type: string}
        status: $schemas/PublicationStatus
        createdAt: $schemas/Time
        updatedAt: $schemas/Time
        revision: $schemas/Revision
        commentCount: {type: integer, description: 'Published comments, replies included.'}
        rating: $schemas/RatingSummary
    _Type_Permissions:
      type: object
      properties: {canEdit: $schemas/Permission, canDestroy: $schemas/Permission, canComment: $schemas/Permission}
