/** Marks an encoding whose list goes as one part of a multipart body. TypeSpec can say that, and OpenAPI cannot. */
export const ONE_PART = "x-routewright-one-part"
