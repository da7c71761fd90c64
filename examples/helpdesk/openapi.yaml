openapi: 3.2.0
info:
  title: Helpdesk
  version: "1"
  description: Tickets, with an attachment each, a live feed, and mail that opens one.
servers: [{ url: /v1 }]
security: [{ oauth: [read] }]

paths:
  /token:
    post:
      operationId: issueToken
      summary: Gives a client an access token.
      security: [{ client: [] }]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [grant_type]
              properties:
                grant_type: { const: client_credentials }
                scope: { type: string, default: read, pattern: "^(read|write)( (read|write))?$" }
      responses:
        "200":
          description: A token for the scopes.
          content:
            application/json:
              schema:
                required: [access_token, token_type, expires_in]
                properties:
                  access_token: { type: string }
                  token_type: { const: Bearer }
                  expires_in: { type: integer }
        default: { $ref: "#/components/responses/Failure" }

  /tickets:
    get:
      operationId: listTickets
      summary: Lists tickets, newest first.
      parameters:
        - { name: since, in: query, schema: { type: string, format: date-time } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100, default: 20 } }
      responses:
        "200":
          description: The tickets.
          content:
            application/json:
              schema: { items: { $ref: "#/components/schemas/Ticket" } }
        default: { $ref: "#/components/responses/Failure" }
    post:
      operationId: openTicket
      summary: Opens a ticket.
      security: [{ oauth: [write] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Ticket" }
      responses:
        "201":
          description: The new ticket.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Ticket" }
          links:
            read: { operationId: getTicket, parameters: { id: "$response.body#/id" } }
            attach: { operationId: attachFile, parameters: { id: "$response.body#/id" } }
        default: { $ref: "#/components/responses/Failure" }

  /tickets/{id}:
    parameters: [{ $ref: "#/components/parameters/Id" }]
    get:
      operationId: getTicket
      summary: Shows a ticket.
      responses:
        "200":
          description: The ticket.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Ticket" }
        "304": { description: It still has the ETag in `If-None-Match`. }
        default: { $ref: "#/components/responses/Failure" }

  /tickets/{id}/attachment:
    parameters: [{ $ref: "#/components/parameters/Id" }]
    put:
      operationId: attachFile
      summary: Attaches a PDF to a ticket.
      security: [{ oauth: [write] }]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              required: [file]
              properties:
                file: { type: string, contentMediaType: application/pdf }
            encoding:
              file: { contentType: application/pdf }
      responses:
        "204": { description: The file is attached. }
        default: { $ref: "#/components/responses/Failure" }
    get:
      operationId: getAttachment
      summary: Downloads a ticket's attachment.
      responses:
        "200":
          description: The file.
          content: { application/pdf: {} }
        "206":
          description: The part that `Range` asks for.
          content: { application/pdf: {} }
        default: { $ref: "#/components/responses/Failure" }

  /feed:
    get:
      operationId: watchTickets
      summary: Sends each ticket as it is opened.
      responses:
        "200":
          description: An event for each ticket.
          content:
            text/event-stream:
              itemSchema: { $ref: "#/components/schemas/Ticket" }
        default: { $ref: "#/components/responses/Failure" }

webhooks:
  mail:
    post:
      operationId: receiveMail
      summary: The mail provider passes on a message.
      security: [{ signature: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              required: [subject]
              properties:
                subject: { $ref: "#/components/schemas/Subject" }
      responses:
        "204": { description: A ticket is open. }
        default: { $ref: "#/components/responses/Failure" }

components:
  securitySchemes:
    oauth:
      type: oauth2
      flows:
        clientCredentials:
          tokenUrl: /v1/token
          scopes: { read: See tickets, write: Open and change tickets }
    client: { type: http, scheme: basic }
    signature:
      description: The HMAC-SHA256 of the body, in hex.
      type: apiKey
      in: header
      name: X-Signature

  parameters:
    Id: { name: id, in: path, required: true, schema: { type: integer, format: int64 } }

  responses:
    Failure:
      description: What went wrong.
      content:
        application/json:
          schema:
            required: [code, message]
            properties:
              code: { type: integer }
              message: { type: string }

  schemas:
    Subject: { type: string, minLength: 1, maxLength: 200, pattern: "^[^\\x00]*$" }
    Ticket:
      required: [id, subject, opened_at]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        subject: { $ref: "#/components/schemas/Subject" }
        opened_at: { type: string, format: date-time, readOnly: true }
        due_at: { type: string, format: date-time }
