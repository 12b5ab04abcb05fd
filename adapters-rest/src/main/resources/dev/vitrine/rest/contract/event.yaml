# Read once for each type of event.
webhooks:
  _type_:
    post:
      summary: Sent to each webhook that asks for _type_
      tags: [Events]
      # Vitrine sends these requests, so a client needs no method for them. The one that openapi-generator would write
      # in TypeScript does not compile. With this mark it writes only the models of the bodies.
      x-internal: true
      security: []
      parameters:
        - {name: webhook-id, in: header, required: true, description: The same in every attempt., schema: {type: string}}
        - {name: webhook-timestamp, in: header, required: true, description: In Unix seconds., schema: {type: integer}}
        - {name: webhook-signature, in: header, required: true, description: As Standard Webhooks has it., schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              title: _type_.event
              required: [type, timestamp, data]
              properties: {type: {type: string, enum: [_type_]}, timestamp: $schemas/Time, data: $schemas/_Data_}
      responses:
        2XX: {description: It is delivered. Any other answer is tried again.}
        410: {description: The webhook is switched off.}
