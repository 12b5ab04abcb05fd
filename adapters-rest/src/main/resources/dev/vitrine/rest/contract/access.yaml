paths:
  /api/viewer:
    get:
      operationId: viewer
      tags: [Administration]
      summary: Ask who the token says the caller is
      responses:
        200: {description: The caller., content: {application/json: {schema: $schemas/Viewer}}}
  /api/api-keys:
    get:
      operationId: apiKeys
      tags: [Administration]
      summary: List the API keys that still work
      parameters: [$parameters/first, $parameters/after]
      responses:
        200:
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties: {items: {type: array, items: $schemas/ApiKey}, nextCursor: $schemas/Cursor}
    post:
      operationId: apiKeyCreate
      tags: [Administration]
      summary: Make an API key
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, roles]
              properties: {name: {type: string, maxLength: 255}, roles: {type: array, maxItems: 100, items: $schemas/Role}}
      responses:
        201: {description: The key with its token., content: {application/json: {schema: $schemas/ApiKey}}}
  /api/api-keys/{id}:
    delete:
      operationId: apiKeyRevoke
      tags: [Administration]
      summary: Revoke an API key
      responses: {204: $responses/Deleted}
  /api/audit-log:
    get:
      operationId: auditLog
      tags: [Administration]
      summary: List who changed what, newest first
      parameters:
        - $parameters/first
        - $parameters/after
        - {name: objectId, in: query, description: Only the entries filed under this object., schema: {type: string}}
        - {name: subjectId, in: query, description: Instead all that concerns this product or article., schema: {type: string}}
      responses:
        200:
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties: {items: {type: array, items: $schemas/AuditEntry}, nextCursor: $schemas/Cursor}
components:
  schemas:
    Role: {type: string, enum: [ADMIN, EDITOR, MODERATOR, CUSTOMER]}
    Permission:
      type: object
      description: The answer of the very rule that the write enforces.
      required: [value, message, reasons]
      properties:
        value: {type: boolean}
        message: {type: [string, 'null'], description: Why not.}
        reasons:
          type: [object, 'null']
          required: [details, fullMessages]
          properties:
            details: {type: string, description: 'A JSON array of objects with code, reason and arguments.'}
            fullMessages: {type: array, items: {type: string}}
    Viewer:
      type: object
      required: [id, name, roles]
      properties:
        id: {type: string}
        name: {type: [string, 'null']}
        suggestedName: {type: [string, 'null'], description: A public name to offer as authorName. It is the first name and the last name's initial.}
        roles: {type: array, items: $schemas/Role}
        canCreateProduct: $schemas/Permission
        canCreateArticle: $schemas/Permission
        canModerate: $schemas/Permission
        canReadAuditLog: $schemas/Permission
        canImport: $schemas/Permission
        canManagePurchases: $schemas/Permission
        canManagePersonalData: $schemas/Permission
        purchasedProductIds: {type: [array, 'null'], items: {type: string}, description: What the token of a purchase may review.}
        canManageWebhooks: $schemas/Permission
        canManageApiKeys: $schemas/Permission
    ApiKey:
      type: object
      required: [id, name, roles, createdAt]
      properties:
        id: {type: string}
        name: {type: string}
        roles: {type: array, items: $schemas/Role}
        createdAt: $schemas/Time
        token: {type: string, description: Shown only when the key is made.}
    AuditEntry:
      type: object
      required: [id, mutationId, mutationName, objectId, changedId, actorId, api, params, createdAt]
      properties:
        id: {type: string}
        mutationId: {type: string, description: Shared by the entries of one mutation.}
        mutationName: {type: string, description: The operation's name in GraphQL.}
        objectId: {type: string, description: 'What it is filed under: for an image, its product.'}
        changedId: {type: string}
        actorId: {type: string}
        actorName: {type: [string, 'null'], description: At the time.}
        subjectId: {type: [string, 'null'], description: The product or article that it concerns.}
        subjectTitle: {type: [string, 'null'], description: At the time.}
        api: {type: string, description: 'GRAPHQL, REST or CLI.'}
        params: {type: object, description: 'The input, with long text cut and secrets left out.'}
        createdAt: $schemas/Time
