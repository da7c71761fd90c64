about: A request body is optional unless marked required, and a missing body is not the same as an empty object.
openapi: 3.0.3
paths:
  "/alarms/snooze":
    post:
      operationId: snoozeAlarm
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [minutes], properties: { minutes: { type: integer } } }
      responses: { "204": { description: Done } }
  "/alarms/settings":
    put:
      operationId: saveSettings
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, properties: { volume: { type: integer } } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: POST, url: "/alarms/snooze" }
    expect: { operation: snoozeAlarm, input: { body: { $absent: true } } }
  - request: { method: POST, url: "/alarms/snooze", json: { minutes: 9 } }
    expect: { operation: snoozeAlarm, input: { body: { minutes: 9 } } }
  - request: { method: POST, url: "/alarms/snooze", json: {} }
    expect: { status: 400 }
  - request: { method: PUT, url: "/alarms/settings", json: {} }
    expect: { operation: saveSettings, input: { body: {} } }
  - request: { method: PUT, url: "/alarms/settings", headers: { content-type: application/json }, text: "" }
    expect: { status: 400 }
