paths:
  /api/shop:
    get:
      operationId: shop
      tags: [Administration]
      summary: Get what anyone may know about the shop
      responses:
        200: {description: The shop., content: {application/json: {schema: $schemas/Shop}}}
components:
  schemas:
    Shop:
      type: object
      required: [name]
      properties:
        name: {type: [string, 'null'], description: Null if the shop has not been given one.}
