openapi: 3.1.0
info:
  title: Tool library
  description: A neighbourhood lends its tools.
  version: 1.0.0
paths:
  /tools:
    get:
      operationId: list-tools
      summary: Lists the tools on the shelves.
      tags: [tools]
      parameters:
        - name: condition
          in: query
          schema:
            type: array
            items: { $ref: '#/components/schemas/Condition' }
        - name: limit
          in: query
          description: At most this many.
          schema: { type: integer }
      responses:
        '200':
          description: The tools that match.
          content:
            application/json:
              schema:
                type: array
                items: { $ref: '#/components/schemas/Tool' }
  /tools/{id}:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      operationId: get-tool
      summary: Looks up one tool.
      tags: [tools]
      responses:
        '200':
          description: The tool.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Tool' }
        '404': { $ref: '#/components/responses/Problem' }
  /tools/{id}/photos:
    parameters:
      - $ref: '#/components/parameters/id'
    post:
      operationId: add-photos
      summary: Adds photos of a tool.
      tags: [tools]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photos]
              properties:
                photos:
                  type: array
                  items: { contentMediaType: image/jpeg }
                caption: { type: string }
      responses:
        '204': { description: The photos are stored. }
  /loans:
    post:
      operationId: borrow
      summary: Borrows a tool.
      tags: [loans]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Loan' }
      responses:
        '201':
          description: The new loan.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Loan' }
        4XX: { $ref: '#/components/responses/Problem' }
components:
  parameters:
    id:
      name: id
      in: path
      required: true
      schema: { type: string }
  responses:
    Problem:
      description: The request was turned down.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
  schemas:
    Condition:
      type: string
      enum: [new, worn, broken]
    Tool:
      description: Anything that can be borrowed.
      type: object
      required: [id, kind, name, condition]
      properties:
        id: { type: string }
        kind: { type: string }
        name: { type: string }
        condition: { $ref: '#/components/schemas/Condition' }
      discriminator:
        propertyName: kind
        mapping:
          hand: '#/components/schemas/HandTool'
          power: '#/components/schemas/PowerTool'
    HandTool:
      allOf:
        - $ref: '#/components/schemas/Tool'
        - properties:
            grams: { type: integer }
    PowerTool:
      allOf:
        - $ref: '#/components/schemas/Tool'
        - required: [watts]
          properties:
            watts: { type: integer }
    Loan:
      description: One tool, out with one member.
      type: object
      required: [id, toolId, pin, due]
      properties:
        id: { type: string, readOnly: true }
        toolId: { type: string }
        pin:
          description: The member's PIN.
          type: string
          writeOnly: true
        due: { type: string, format: date-time }
        note: { type: [string, 'null'] }
    Problem:
      type: object
      required: [title]
      properties:
        title: { type: string }
        detail: { type: string }
