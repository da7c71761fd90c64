about: The fields of a urlencoded body are decoded and converted to their declared types, following any encoding entry.
openapi: 3.0.3
paths:
  "/bookings":
    post:
      operationId: addBooking
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [seats]
              properties:
                seats: { type: integer }
                outdoors: { type: boolean }
                remark: { type: string }
                courses: { type: array, items: { type: string } }
                tables: { type: array, items: { type: integer } }
            encoding:
              tables: { style: form, explode: false }
      responses: { "204": { description: Done } }
exchanges:
  - request:
      {
        method: POST,
        url: "/bookings",
        headers: { content-type: application/x-www-form-urlencoded },
        text: "seats=4&outdoors=false&remark=two+adults+%2B+dog&stray=1",
      }
    expect:
      { operation: addBooking, input: { body: { seats: 4, outdoors: false, remark: "two adults + dog" } } }
  - request:
      {
        method: POST,
        url: "/bookings",
        headers: { content-type: application/x-www-form-urlencoded },
        text: "seats=1&courses=soup",
      }
    expect: { operation: addBooking, input: { body: { seats: 1, courses: [soup] } } }
  - request:
      {
        method: POST,
        url: "/bookings",
        headers: { content-type: application/x-www-form-urlencoded },
        text: "seats=2&courses=soup&courses=pie&tables=7,8",
      }
    expect: { operation: addBooking, input: { body: { seats: 2, courses: [soup, pie], tables: [7, 8] } } }
  - request:
      {
        method: POST,
        url: "/bookings",
        headers: { content-type: application/x-www-form-urlencoded },
        text: "seats=",
      }
    expect: { status: 400 }
  - request:
      {
        method: POST,
        url: "/bookings",
        headers: { content-type: application/x-www-form-urlencoded },
        text: "seats=2&outdoors=on",
      }
    expect: { status: 400 }
