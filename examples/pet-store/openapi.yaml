openapi: 3.1.0
info: { title: Pet store, version: 1.0.0 }
servers:
  - url: https://pets.example.com/v1
paths:
  /pets:
    post:
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Pet' }
      responses:
        '201': { $ref: '#/components/responses/Pet' }
        4XX: { $ref: '#/components/responses/Problem' }
  /pets/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      responses:
        '200': { $ref: '#/components/responses/Pet' }
        4XX: { $ref: '#/components/responses/Problem' }
    delete:
      responses:
        '204': { description: The pet is gone. }
        4XX: { $ref: '#/components/responses/Problem' }
components:
  responses:
    Pet:
      description: A pet.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Pet' }
    Problem:
      description: What went wrong.
      content:
        application/problem+json:
          schema:
            type: object
            required: [title]
            properties:
              title: { type: string }
  schemas:
    Pet:
      type: object
      required: [id, name, pin]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string, minLength: 1 }
        born: { type: [string, 'null'], format: date }
        pin: { type: string, writeOnly: true }
