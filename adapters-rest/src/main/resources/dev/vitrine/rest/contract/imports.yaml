paths:
  /api/imports:
    get:
      operationId: imports
      tags: [Administration]
      summary: List the imports of the last 30 days, newest first
      parameters: [$parameters/first, $parameters/after]
      responses:
        200: {description: A page., content: {application/json: {schema: {type: object, required: [items, nextCursor], properties: {items: {type: array, items: $schemas/ListedImport}, nextCursor: $schemas/Cursor}}}}}
    post:
      operationId: importCreate
      tags: [Administration]
      summary: Import a CSV export of products or reviews
      parameters:
        - {name: dryRun, in: query, description: Only report what would happen., schema: {type: boolean}}
        - $parameters/dateOrder
        - $parameters/columns
        - $parameters/encoding
        - $parameters/publishPending
        - $parameters/verifyRequested
      requestBody:
        required: true
        content:
          # The form comes first: openapi-generator's clients do not compile if it follows another media type.
          multipart/form-data: {schema: {type: object, properties: {file: {type: string, format: binary}}}}
          text/csv: {schema: {type: string, format: binary}}
      responses:
        200: {description: The report of a dry run., content: {application/json: {schema: $schemas/ImportReport}}}
        202: $responses/Import
      # Client generators mix up the forms of a body and of an answer, so newer documents describe one of each.
      x-changedIn:
        strictQueryParameters:
          description: It also takes the file as the body, which may then be larger.
          parameters: [$parameters/dateOrder, $parameters/columns, $parameters/encoding, $parameters/publishPending, $parameters/verifyRequested]
          x-otherParameters: [{name: dryRun, in: query}]
          requestBody: {content: {text/csv: null}}
          responses: {200: null}
  /api/imports/dry-run:
    post:
      operationId: importDryRun
      tags: [Administration]
      summary: Report what an import would do
      parameters: [$parameters/dateOrder, $parameters/columns, $parameters/encoding, $parameters/publishPending, $parameters/verifyRequested]
      requestBody:
        required: true
        content: {multipart/form-data: {schema: {type: object, properties: {file: {type: string, format: binary}}}}}
      responses:
        200: {description: The report., content: {application/json: {schema: $schemas/ImportReport}}}
  /api/imports/{id}:
    get: {operationId: import, tags: [Administration], summary: Follow an import, responses: {200: $responses/Import}}
  /api/comments/export:
    get:
      operationId: commentExport
      tags: [Administration]
      summary: Get all comments, as a file that imports again
      responses: {200: {description: No cell is a formula., content: {text/csv: {schema: {type: string}}}}}
components:
  parameters:
    dateOrder: {name: dateOrder, in: query, description: If no date in the file settles it., schema: {type: string, enum: [DMY, MDY]}}
    columns: {name: columns, in: query, description: 'English names for the header, as in Nom:Name,Publié:Published.', schema: {type: string}}
    encoding: {name: encoding, in: query, description: 'If not UTF-8, UTF-16 or Windows-1252.', schema: {type: string}}
    publishPending: {name: publishPending, in: query, description: Publishes the reviews that Judge.me marks not-yet., schema: {type: boolean}}
    verifyRequested: {name: verifyRequested, in: query, description: Marks as verified the reviews that answered a request by Judge.me., schema: {type: boolean}}
  responses:
    Import:
      description: The import so far.
      content:
        application/json:
          schema:
            type: object
            required: [id, status, progress, report]
            properties:
              id: {type: string}
              status: {type: string, enum: [RUNNING, DONE, FAILED], description: Run a failed one again to finish it.}
              progress: {type: object, required: [done, total], properties: {done: {type: integer}, total: {type: integer}}}
              report: $schemas/ImportReport
  schemas:
    # The same as the response Import, which stays inline because generated clients name a class after it.
    ListedImport:
      type: object
      required: [id, status, progress, report]
      properties:
        id: {type: string}
        status: {type: string, enum: [RUNNING, DONE, FAILED], description: Run a failed one again to finish it.}
        progress: {type: object, title: ListedImportProgress, required: [done, total], properties: {done: {type: integer}, total: {type: integer}}}
        report: $schemas/ImportReport
    ImportReport:
      type: object
      required: [format, products, images, comments, skipped, problemCount, problems, preview]
      properties:
        format: {type: string, description: The layout that the header was recognised as.}
        products: {type: integer}
        images: {type: integer}
        comments: {type: integer}
        photos: {type: integer}
        updated: {type: integer, description: Comments that were already here and took over a change from the file.}
        verifiable: {type: integer, description: Reviews that answered a Judge.me request. verifyRequested marks them as verified.}
        skipped: {type: integer, description: What was already here.}
        problemCount: {type: integer}
        pending: {type: integer, description: New comments that wait for a moderator.}
        publishable: {type: integer, description: 'Reviews that Judge.me showed without approval. They wait, unless publishPending is given.'}
        ignoredColumns: {type: array, items: {type: string}, description: Those that hold something that Vitrine does not read.}
        omissions:
          type: array
          description: What was left out of rows that have no fault.
          items:
            type: object
            required: [kind, count, rows, message]
            properties:
              kind: {type: string, description: 'What to branch on, such as VIDEOS or PRIVATE_REPLIES.'}
              count: {type: integer}
              rows: {type: array, items: {type: integer}, description: The first 20 that had any.}
              message: {type: string}
        problems:
          type: array
          description: The first 10,000, once the import has ended.
          items:
            type: object
            required: [row, code, message]
            properties:
              row: {type: integer, description: As a spreadsheet shows it; 0 for why the import stopped.}
              code: $schemas/ErrorCode
              message: {type: string}
        preview:
          type: array
          description: In a dry run, the first 50 records as they were read.
          items:
            type: object
            properties:
              handle: {type: [string, 'null']}
              title: {type: [string, 'null']}
              status: {type: [string, 'null']}
              imageUrls: {type: array, items: {type: string}}
              imageAlts: {type: array, items: {type: string}}
              author: {type: [string, 'null']}
              email: {type: [string, 'null']}
              rating: {type: [number, 'null']}
              body: {type: [string, 'null']}
              createdAt: {type: [string, 'null']}
              reply: {type: [string, 'null']}
              repliedAt: {type: [string, 'null']}
