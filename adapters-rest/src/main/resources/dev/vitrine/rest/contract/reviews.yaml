paths:
  /api/viewer/comments:
    get:
      operationId: viewerComments
      tags: [Comments]
      summary: List the caller's own comments, newest first
      parameters: [$parameters/first, $parameters/after, $parameters/count]
      responses: {200: $responses/Comments}
  /api/comments/{id}/reports:
    post:
      operationId: commentReport
      tags: [Comments]
      summary: Report another's comment, once
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties: {reason: $schemas/RejectionReason, note: {type: string, maxLength: 1000}}
      responses: {200: $responses/Comment}
  /api/comments/{id}/photos:
    post:
      operationId: commentAddPhoto
      tags: [Comments]
      summary: Add a photo to one's own comment
      description: It also takes JSON and raw bytes, as a product's image does. Only moderators may give a URL.
      x-otherParameters: [{name: alt, in: query}]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, properties: {file: {type: string, format: binary}, alt: {type: string, maxLength: 512}}}
      responses: {201: {description: The photo., content: {application/json: {schema: $schemas/CommentPhoto}}}}
  /api/photos/moderation:
    post:
      operationId: photoModerate
      tags: [Comments]
      summary: Approve, reject, hold or delete photos, all or none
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
                expectedStatuses: {type: array, maxItems: 100, items: $schemas/CommentStatus, description: 'The statuses that the moderator saw, one for each id.'}
      responses:
        200:
          description: Those that still exist.
          content:
            application/json:
              schema: {type: object, required: [photos], properties: {photos: {type: array, items: $schemas/CommentPhoto}}}
  /api/photos/{id}:
    delete: {operationId: commentDeletePhoto, tags: [Comments], summary: Delete a photo, responses: {204: $responses/Deleted}}
components:
  parameters:
    stars: {name: stars, in: query, description: A half star counts as the star above., schema: {type: array, items: {type: integer, minimum: 1, maximum: 5}}}
    kind: {name: kind, in: query, description: With a rating or without., schema: {type: string, enum: [REVIEW, DISCUSSION]}}
    withPhotos: {name: withPhotos, in: query, description: With an approved photo; for moderators also one that waits., schema: {type: boolean}}
    verified: {name: verified, in: query, description: By a verified buyer., schema: {type: boolean}}
    words: {name: search, in: query, description: Words that must all be in the title or body., schema: {type: string}}
  schemas:
    RejectionReason: {type: string, enum: [SPAM, ABUSIVE, PERSONAL_DATA, OFF_TOPIC, FAKE, ILLEGAL]}
    CommentPhoto:
      type: object
      description: Unless it is public, its URLs need the token of its author or a moderator.
      required: [id, status, alt, width, height, placeholderColor, url, srcset]
      properties:
        id: {type: string}
        status: $schemas/CommentStatus
        alt: {type: [string, 'null']}
        width: {type: integer}
        height: {type: integer}
        placeholderColor: {type: string}
        url: {type: string}
        srcset: {type: string}
    Comment:
      properties:
        photos: {type: array, items: $schemas/CommentPhoto}
        verified: {type: boolean, description: Whether it is a review by someone who bought the product.}
        incentivized: {type: boolean, description: Whether they were offered something for it.}
        myVote: {type: integer, description: 'The caller''s vote: 1, -1, or 0 for none.'}
        replyCount: {type: integer, description: The direct replies that the caller may see.}
        rejectionReason: {oneOf: [$schemas/RejectionReason, {type: 'null'}]}
        reportCount: {type: integer, description: For moderators only; the reports that await a decision.}
        reports:
          type: array
          description: For moderators only.
          items:
            type: object
            required: [reason, note, createdAt]
            properties: {reason: $schemas/RejectionReason, note: {type: [string, 'null']}, createdAt: $schemas/Time}
    Product:
      properties:
        myReview: {description: The caller's own review., oneOf: [$schemas/Comment, {type: 'null'}]}
    ProductPermissions:
      properties: {canReview: $schemas/Permission}
