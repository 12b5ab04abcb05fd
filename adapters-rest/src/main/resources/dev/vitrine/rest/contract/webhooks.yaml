paths:
  /api/webhooks:
    get:
      operationId: webhooks
      tags: [Webhooks]
      summary: List the webhooks, oldest first
      parameters: [$parameters/first, $parameters/after]
      responses:
        200: {description: A page., content: {application/json: {schema: {type: object, required: [items, nextCursor], properties: {items: {type: array, items: $schemas/Webhook}, nextCursor: $schemas/Cursor}}}}}
    post:
      operationId: webhookCreate
      tags: [Webhooks]
      summary: Make a webhook, whose bodies are in this request's version
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [url, events], properties: {url: {type: string}, events: $schemas/EventTypes}}
      responses: {201: $responses/Webhook}
  /api/webhooks/{id}:
    get: {operationId: webhook, tags: [Webhooks], summary: Get a webhook, responses: {200: $responses/Webhook}}
    patch:
      operationId: webhookUpdate
      tags: [Webhooks]
      summary: Change a webhook, or switch it on or off
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, properties: {url: {type: string}, events: $schemas/EventTypes, enabled: {type: boolean}}}
      responses: {200: $responses/Webhook}
    delete: {operationId: webhookDelete, tags: [Webhooks], summary: Delete a webhook, responses: {204: $responses/Deleted}}
  /api/webhooks/{id}/secret:
    post:
      operationId: webhookRotateSecret
      tags: [Webhooks]
      summary: Make a new secret; the old one also signs for a day
      responses: {200: $responses/Webhook}
  /api/webhooks/{id}/deliveries:
    get:
      operationId: webhookDeliveries
      tags: [Webhooks]
      summary: List the deliveries of the last 14 days, newest first
      parameters: [$parameters/first, $parameters/after]
      responses:
        200: {description: A page., content: {application/json: {schema: {type: object, required: [items, nextCursor], properties: {items: {type: array, items: $schemas/WebhookDelivery}, nextCursor: $schemas/Cursor}}}}}
  /api/deliveries/{id}/redelivery:
    post:
      operationId: webhookRedeliver
      tags: [Webhooks]
      summary: Send a delivery again, with the same id and body
      responses: {200: {description: It is pending again., content: {application/json: {schema: $schemas/WebhookDelivery}}}}
components:
  responses:
    Webhook: {description: The webhook as it now is., content: {application/json: {schema: $schemas/Webhook}}}
  schemas:
    EventTypes: {type: array, maxItems: 100, items: {type: string}, description: 'Names from this document''s webhooks, such as comment.created.'}
    DeletedObject: {type: object, required: [id], properties: {id: {type: string}}}
    Webhook:
      type: object
      required: [id, url, events, apiVersion, enabled, failingSince, createdAt]
      properties:
        id: {type: string}
        url: {type: string}
        events: $schemas/EventTypes
        apiVersion: {type: string, description: The version that its bodies are in.}
        enabled: {type: boolean, description: 'A 410, or failing for about three days, switches it off.'}
        failingSince: {type: [string, 'null'], format: date-time, description: The first failed attempt since the last good one.}
        createdAt: $schemas/Time
        secret: {type: string, description: 'Shown only when it is made, and not to a repeat of that request.'}
    WebhookDelivery:
      type: object
      required: [id, type, body, status, attempts, nextAttemptAt, createdAt]
      properties:
        id: {type: string, description: The receiver gets it as webhook-id.}
        type: {type: string}
        body: {type: string, description: The JSON that is sent.}
        status: {type: string, enum: [PENDING, DELIVERED, FAILED]}
        attempts:
          type: array
          description: The last 30, oldest first.
          items:
            type: object
            required: [at, responseStatus, error, durationMs]
            properties:
              at: $schemas/Time
              responseStatus: {type: [integer, 'null']}
              error: {type: [string, 'null'], description: Why there was no answer.}
              durationMs: {type: integer}
        nextAttemptAt: {type: [string, 'null'], format: date-time}
        createdAt: $schemas/Time
