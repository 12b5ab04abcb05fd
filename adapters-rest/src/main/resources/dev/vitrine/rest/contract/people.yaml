paths:
  /api/purchases:
    get:
      operationId: purchase
      tags: [Comments]
      summary: Find the purchase with an order's reference
      parameters: [{name: reference, in: query, required: true, schema: {type: string}}]
      responses:
        200: {description: A page., content: {application/json: {schema: {type: object, required: [items, nextCursor], properties: {items: {type: array, items: $schemas/Purchase}, nextCursor: $schemas/Cursor}}}}}
    post:
      operationId: purchaseCreate
      tags: [Comments]
      summary: Record a purchase, and get its review link
      requestBody: {required: true, content: {application/json: {schema: $schemas/NewPurchaseInput}}}
      responses: {201: {description: The purchase with its token., content: {application/json: {schema: $schemas/Purchase}}}}
  /api/purchases/{id}:
    delete: {operationId: purchaseDelete, tags: [Comments], summary: Delete a purchase and end its token, responses: {204: $responses/Deleted}}
  /api/people/export:
    post:
      operationId: personExport
      tags: [Administration]
      summary: Get all that Vitrine holds of a person
      requestBody: {required: true, content: {application/json: {schema: $schemas/PersonInput}}}
      responses:
        200:
          description: Their authorIds, names, emails, comments with photos, votes, reports, purchases and auditEntries.
          content: {application/json: {schema: {type: object}}}
  /api/people/erasure:
    post:
      operationId: personErase
      tags: [Administration]
      summary: Erase all that Vitrine holds of a person
      requestBody: {required: true, content: {application/json: {schema: $schemas/PersonInput}}}
      responses: {200: {description: How much went., content: {application/json: {schema: $schemas/Erasure}}}}
components:
  schemas:
    PersonInput: {type: object, description: Either or both., properties: {authorId: {type: string}, email: {type: string}}}
    Erasure:
      type: object
      required: [comments, photos, votes, reports, purchases, auditEntries]
      properties:
        comments: {type: integer}
        photos: {type: integer}
        votes: {type: integer}
        reports: {type: integer}
        purchases: {type: integer}
        auditEntries: {type: integer}
    NewPurchaseInput:
      type: object
      required: [reference, productIds]
      properties:
        reference: {type: string, maxLength: 255, description: The order's own; unique.}
        email: {type: [string, 'null'], maxLength: 255, description: This or customerId is needed.}
        name: {type: [string, 'null'], maxLength: 255, description: The name that the buyer's reviews show.}
        customerId: {type: [string, 'null'], maxLength: 255, description: The sub of the buyer's JWTs.}
        productIds: {type: array, maxItems: 100, items: {type: string}}
        incentivized: {type: boolean, description: Whether the buyer was offered something for a review.}
    Purchase:
      type: object
      required: [id, reference, productIds, incentivized, createdAt, expiresAt]
      properties:
        id: {type: string}
        reference: {type: string, maxLength: 255, description: The order's own; unique.}
        email: {type: [string, 'null'], maxLength: 255, description: This or customerId is needed.}
        name: {type: [string, 'null'], maxLength: 255, description: The name that the buyer's reviews show.}
        customerId: {type: [string, 'null'], maxLength: 255, description: The sub of the buyer's JWTs.}
        productIds: {type: array, maxItems: 100, items: {type: string}}
        incentivized: {type: boolean, description: Whether the buyer was offered something for a review.}
        createdAt: $schemas/Time
        expiresAt: $schemas/Time
        token: {type: string, description: 'Shown only when it is made, and not to a repeat of that request.'}
        reviewUrl: {type: string, description: The page to mail to the buyer; it holds the token.}
