paths:
  /api/products/{id}/images:
    get:
      operationId: productImages
      tags: [Images]
      summary: List a product's images in order
      parameters: [$parameters/first, $parameters/after, $parameters/width, $parameters/crop, $parameters/format,
                   $parameters/fit, $parameters/variant]
      responses:
        200:
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties: {items: {type: array, items: $schemas/Image}, nextCursor: $schemas/Cursor}
    post:
      operationId: productCreateImage
      tags: [Images]
      summary: Add an image, from exactly one source
      parameters:
        - {name: alt, in: query, description: With a raw body., schema: {type: string, maxLength: 512}}
        - {name: position, in: query, description: With a raw body., schema: {type: integer, minimum: 1}}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
                url: {type: string, description: A public http or https URL to download.}
                alt: {type: string, maxLength: 512}
                position: {type: integer, minimum: 1}
          application/json: {schema: $schemas/NewImageInput}
          application/octet-stream: {schema: {type: string, format: binary}}
      responses: {201: $responses/Image}
      # Client generators mix up the forms of a body, so newer documents describe one. The server takes all in every version.
      x-changedIn:
        strictQueryParameters:
          description: It also takes JSON, and raw bytes with alt and position in the query.
          parameters: null
          x-otherParameters: [{name: alt, in: query}, {name: position, in: query}]
          requestBody: {content: {application/json: null, application/octet-stream: null}}
  /api/products/{id}/images/order:
    put:
      operationId: productReorderImages
      tags: [Images]
      summary: Put all of a product's images in a new order
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [imageIds]
              properties: {imageIds: {type: array, maxItems: 1000, items: {type: string}}}
      responses: {200: $responses/Product}
  /api/products/{id}/images/deletion:
    post:
      operationId: productDeleteImages
      tags: [Images]
      summary: Delete several images, all or none
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [imageIds]
              properties: {imageIds: {type: array, maxItems: 100, items: {type: string}}}
      responses: {200: $responses/Product}
  /api/images/{id}:
    get:
      operationId: image
      tags: [Images]
      summary: Get an image
      parameters: [$parameters/width, $parameters/crop, $parameters/format, $parameters/fit]
      responses: {200: $responses/Image}
    patch:
      operationId: productUpdateImage
      tags: [Images]
      summary: Change the alt text or the focal point
      requestBody: {required: true, content: {application/json: {schema: $schemas/ImageEditInput}}}
      responses: {200: $responses/Image}
    delete: {operationId: imageDelete, tags: [Images], summary: Delete an image, responses: {204: $responses/Deleted}}
  /api/images/{id}/permissions:
    get:
      operationId: imagePermissions
      tags: [Images]
      summary: Ask what the caller may do to an image
      responses:
        200:
          description: The answers.
          content:
            application/json:
              schema: {type: object, properties: {canEdit: $schemas/Permission, canDestroy: $schemas/Permission}}
  /api/images/{id}/original:
    get:
      operationId: imageOriginal
      tags: [Images]
      summary: Get the file as it was uploaded, for editors
      responses: {200: {description: With its metadata., content: {image/*: {}}}}
  /media/{id}:
    get:
      operationId: rendition
      tags: [Images]
      summary: Get a rendition, at the URL that an image gives
      security: []
      parameters:
        - $parameters/width
        - $parameters/crop
        - $parameters/format
        - $parameters/fit
        - {name: focus, in: query, description: Names the focal point for caches., schema: {type: string}}
      responses:
        200: {description: 'Upright, sRGB and without metadata.', content: {image/*: {}}}
components:
  parameters:
    width: {name: width, in: query, description: Of the rendition; it snaps up to a ladder., schema: {type: integer, minimum: 1}}
    crop:
      name: crop
      in: query
      description: The shape of the rendition, cut around the focal point.
      schema: {type: string, enum: [SQUARE, LANDSCAPE_4_3, PORTRAIT_3_4, WIDE_16_9]}
    format:
      name: format
      in: query
      description: Of the rendition. Unless given, PNG if there is transparency, else JPEG.
      schema: {type: string, enum: [JPEG, PNG, WEBP, AVIF, AUTO]}
    fit: {name: fit, in: query, description: PAD shows the whole image in the crop's shape., schema: {type: string, enum: [COVER, PAD]}}
    variant: {name: sku, in: query, description: This variant's images and then the untagged ones., schema: {type: string}}
  responses:
    Image: {description: The image as it now is., content: {application/json: {schema: $schemas/Image}}}
  schemas:
    Image:
      type: object
      required: [id, productId, position, alt, width, height, url, srcset, focalPoint, placeholderColor, createdAt]
      properties:
        id: {type: string}
        productId: {type: string}
        position: {type: integer, description: 'From 1, with no gaps.'}
        alt: {type: [string, 'null']}
        width: {type: integer, description: 'Of the original, upright.'}
        height: {type: integer}
        url: {type: string, description: Of a rendition. It needs no token.}
        srcset: {type: string, description: For the HTML attribute.}
        focalPoint: $schemas/FocalPoint
        placeholderColor: {type: string, description: 'The mean colour, as #rrggbb.'}
        originalUrl: {type: string, description: For editors only.}
        createdAt: $schemas/Time
        revision: $schemas/Revision
        skus: $schemas/Skus
    FocalPoint:
      type: object
      description: The spot that crops keep, from the top left.
      required: [x, y]
      properties: {x: {type: number, minimum: 0, maximum: 1}, y: {type: number, minimum: 0, maximum: 1}}
    NewImageInput:
      type: object
      properties:
        srcImage: {type: [string, 'null'], description: Base64 or a data URL.}
        url: {type: [string, 'null'], description: A public http or https URL to download.}
        alt: {type: [string, 'null'], maxLength: 512}
        position: {type: [integer, 'null'], minimum: 1, description: Last unless given.}
    ImageEditInput:
      type: object
      properties:
        expectedRevision: $schemas/ExpectedRevision
        skus: $schemas/Skus
        alt: {type: [string, 'null'], maxLength: 512}
        focalPoint: {oneOf: [$schemas/FocalPoint, {type: 'null'}]}
