paths:
  /api/comments:
    get:
      operationId: comments
      tags: [Comments]
      summary: List comments on any subject
      parameters:
        - $parameters/first
        - $parameters/after
        - {name: status, in: query, description: PENDING is the moderation queue., schema: $schemas/CommentStatus}
        - {name: authorEmail, in: query, description: For moderators., schema: {type: string}}
        - {name: sort, in: query, schema: {type: string, enum: [NEWEST, OLDEST, TOP, HIGHEST, LOWEST], default: NEWEST}}
        - {name: subjectId, in: query, description: Only those on this product or article., schema: {type: string}}
        - {name: reported, in: query, description: For moderators; with a report that awaits a decision., schema: {type: boolean}}
        - {name: pendingPhotos, in: query, description: For moderators; with a photo that waits., schema: {type: boolean}}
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
  /api/comments/moderation:
    post:
      operationId: commentModerate
      tags: [Comments]
      summary: Approve, reject, hold or delete comments, all or none
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [ids, status]
              properties:
                ids: {type: array, maxItems: 100, items: {type: string}}
                status: $schemas/CommentStatus
                expectedRevisions: {type: array, maxItems: 100, items: {type: integer}, description: One for each id.}
                expectedStatuses: {type: array, maxItems: 100, items: $schemas/CommentStatus, description: 'The statuses that the moderator saw, one for each id.'}
                reason: $schemas/RejectionReason
      responses:
        200:
          description: Those that still exist, and the ids of those deleted.
          content:
            application/json:
              schema:
                type: object
                required: [comments, deletedIds]
                properties:
                  comments: {type: array, items: $schemas/Comment}
                  deletedIds: {type: array, items: {type: string}}
  /api/comments/{id}:
    get: {operationId: comment, tags: [Comments], summary: Get a comment, responses: {200: $responses/Comment}}
    patch:
      operationId: commentUpdate
      tags: [Comments]
      summary: Edit one's own comment
      requestBody: {required: true, content: {application/json: {schema: $schemas/CommentEditInput}}}
      responses: {200: $responses/Comment}
    delete:
      operationId: commentDelete
      tags: [Comments]
      summary: Delete a comment; one with replies stays as a placeholder
      responses: {204: $responses/Deleted}
  /api/comments/{id}/replies:
    get:
      operationId: replies
      tags: [Comments]
      summary: List the direct replies, oldest first
      parameters: [$parameters/first, $parameters/after, $parameters/count]
      responses: {200: $responses/Comments}
  /api/comments/{id}/vote:
    put:
      operationId: commentVote
      tags: [Comments]
      summary: Vote on another's comment, or withdraw with 0
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [value], properties: {value: {type: integer, enum: [1, -1, 0]}}}
      responses: {200: $responses/Comment}
  /api/comments/{id}/permissions:
    get:
      operationId: commentPermissions
      tags: [Comments]
      summary: Ask what the caller may do to a comment
      responses:
        200:
          description: The answers.
          content:
            application/json:
              schema:
                type: object
                properties:
                  canEdit: $schemas/Permission
                  canDestroy: $schemas/Permission
                  canModerate: $schemas/Permission
                  canReply: $schemas/Permission
                  canVote: $schemas/Permission
                  canReport: $schemas/Permission
                  canAddPhoto: $schemas/Permission
components:
  responses:
    Comment: {description: The comment as it now is., content: {application/json: {schema: $schemas/Comment}}}
    Comments:
      description: A page.
      content:
        application/json:
          schema:
            type: object
            required: [items, nextCursor]
            properties: {items: {type: array, items: $schemas/Comment}, nextCursor: $schemas/Cursor, totalCount: $schemas/TotalCount}
  schemas:
    CommentStatus: {type: string, enum: [PUBLISHED, PENDING, REJECTED, DELETED]}
    Rating:
      type: [integer, 'null']
      minimum: 1
      maximum: 5
      description: Stars, at the top level of a product. A half star reads as the star above.
      x-changedIn:
        halfStarRatings: {type: [number, 'null'], multipleOf: 0.5, description: 'Stars, at the top level of a product.'}
    RatingSummary:
      type: object
      description: Of published reviews.
      required: [average, count, histogram]
      properties:
        average: {type: [number, 'null']}
        count: {type: integer}
        histogram: {type: array, items: {type: integer}, description: 1 star first. A half star counts as the star above.}
    Comment:
      type: object
      required: [id, subjectId, parentId, title, body, rating, status, score, createdAt, editedAt, author]
      properties:
        id: {type: string}
        subjectId: {type: string}
        parentId: {type: [string, 'null']}
        title: {type: [string, 'null']}
        body: {type: string, description: Plain text.}
        rating: $schemas/Rating
        status: $schemas/CommentStatus
        score: {type: integer, description: The sum of its votes.}
        createdAt: $schemas/Time
        revision: $schemas/Revision
        editedAt: {type: [string, 'null'], format: date-time}
        author:
          type: [object, 'null']
          description: Null for a placeholder.
          required: [id, name]
          properties: {id: {type: string}, name: {type: [string, 'null']}, staff: {type: boolean, description: Whether they spoke for the shop.}}
        authorEmail: {type: string, description: For the author and moderators only.}
    NewCommentInput:
      type: object
      examples: [{title: Soft, body: Washes well., rating: 5}]
      properties:
        body: {type: [string, 'null'], maxLength: 10000, description: Required unless there is a rating.}
        title: {type: [string, 'null'], maxLength: 200}
        rating: $schemas/Rating
        parentId: {type: [string, 'null'], description: The comment that it replies to.}
        authorName: {type: [string, 'null'], maxLength: 100, description: The author's public name on this comment. The default is the name in the token.}
    CommentEditInput:
      type: object
      properties:
        expectedRevision: $schemas/ExpectedRevision
        body: {type: [string, 'null'], maxLength: 10000}
        title: {type: [string, 'null'], maxLength: 200}
        rating: $schemas/Rating
        authorName: {type: [string, 'null'], maxLength: 100, description: The author's public name on this comment. Null leaves it as it is.}
