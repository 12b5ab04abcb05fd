# What a product has and an article has not.
paths:
  /api/products/external/{externalId}:
    put:
      operationId: productSet
      tags: [Products]
      summary: Update the product with this external id, or adopt one by its handle, or create it
      parameters: [{name: externalId, in: path, required: true, schema: {type: string}}]
      requestBody: {required: true, content: {application/json: {schema: $schemas/ProductSetInput}}}
      responses: {200: $responses/Product, 201: $responses/Product}
  /api/products/{id}/structured-data:
    get:
      operationId: productStructuredData
      tags: [Products]
      summary: Get schema.org JSON-LD, safe to paste into a script element
      responses: {200: {description: Only what is public., content: {application/ld+json: {schema: {type: object}}}}}
components:
  parameters:
    handles: {name: handles, in: query, description: Only those with one of these., schema: {type: array, maxItems: 100, items: {type: string}}}
    externalId: {name: externalId, in: query, description: Only the one with this., schema: {type: string}}
    externalIds: {name: externalIds, in: query, description: Only those with one of these., schema: {type: array, maxItems: 100, items: {type: string}}}
    sku: {name: sku, in: query, description: Only those with this., schema: {type: string}}
    skus: {name: skus, in: query, description: Only those with one of these., schema: {type: array, maxItems: 100, items: {type: string}}}
    hasImages: {name: hasImages, in: query, description: Only those with images or without., schema: {type: boolean}}
    productSort: {name: sort, in: query, schema: {type: string, enum: [OLDEST, NEWEST, TITLE], default: OLDEST}}
  schemas:
    Skus: {type: array, maxItems: 2048, items: {type: string, maxLength: 255}}
    NewSubjectInput:
      properties:
        externalId: {type: [string, 'null'], maxLength: 255, description: For a product; the shop's own id.}
        url: {type: [string, 'null'], maxLength: 2048, description: For a product; its page in the shop.}
        skus: $schemas/Skus
    SubjectEditInput:
      properties:
        externalId: {type: [string, 'null'], maxLength: 255, description: For a product; the shop's own id.}
        url: {type: [string, 'null'], maxLength: 2048, description: For a product; its page in the shop.}
        skus: $schemas/Skus
    ProductSetInput:
      type: object
      properties:
        title: {type: string, maxLength: 255}
        handle: {type: [string, 'null'], maxLength: 255, description: 'Letters, digits, hyphens and underscores.'}
        status: $schemas/PublicationStatus
        url: {type: [string, 'null'], maxLength: 2048, description: Of its page in the shop.}
        skus: $schemas/Skus
    Product:
      properties:
        externalId: {type: [string, 'null'], maxLength: 255, description: The shop's own id; unique among products.}
        url: {type: [string, 'null'], maxLength: 2048, description: Of its page in the shop.}
        skus: $schemas/Skus
        images: {type: array, items: $schemas/Image}
        featuredImage: {description: The image at position 1., oneOf: [$schemas/Image, {type: 'null'}]}
    ProductPermissions:
      properties: {canAddImage: $schemas/Permission, canReorderImages: $schemas/Permission}
