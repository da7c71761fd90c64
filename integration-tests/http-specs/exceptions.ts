/** Scenarios that are known to fail. One that passes, or fails in another way, fails the suite. */
export interface Exception {
  readonly reason: string
  /** What the failure says. */
  readonly failure: RegExp
  readonly scenarios: readonly string[]
}

export const EXCEPTIONS: readonly Exception[] = [
  {
    reason:
      "`{/list*}` gives each item a segment of the path, which no style of OpenAPI does. It gets a warning.",
    failure: /expected 404 to be 204/,
    scenarios: [
      "Routes_PathParameters_PathExpansion_Explode_array",
      "Routes_PathParameters_PathExpansion_Explode_record",
    ],
  },
  {
    reason: "Its parameter is renamed by an amendment below.",
    failure: /query "renamed" is required/,
    scenarios: ["SpecialWords_Parameters_constructor"],
  },
  {
    reason:
      "The scenario's answer breaks its own discriminator, and a generated server does not send such a reply.",
    failure: /Invalid response from \w+: body "kind"/,
    scenarios: [
      "Type_Model_Inheritance_EnumDiscriminator_getExtensibleModelMissingDiscriminator",
      "Type_Model_Inheritance_EnumDiscriminator_getExtensibleModelWrongDiscriminator",
      "Type_Model_Inheritance_EnumDiscriminator_getFixedModelMissingDiscriminator",
      "Type_Model_Inheritance_EnumDiscriminator_getFixedModelWrongDiscriminator",
      "Type_Model_Inheritance_NestedDiscriminator_getMissingDiscriminator",
      "Type_Model_Inheritance_NestedDiscriminator_getWrongDiscriminator",
      "Type_Model_Inheritance_SingleDiscriminator_getMissingDiscriminator",
      "Type_Model_Inheritance_SingleDiscriminator_getWrongDiscriminator",
    ],
  },
  {
    reason: "The request is invalid on purpose. The generated server refuses it itself, with its own answer.",
    failure: /The server said: (header "accept"|body) must be "/,
    scenarios: [
      "Payload_ContentNegotiation_SameBody",
      "Payload_ContentNegotiation_DifferentBody",
      "Type_Enum_Fixed_String_putUnknownValue",
    ],
  },
  {
    reason:
      "The scenario's request lacks the credential, the body or the media type that its program requires.",
    failure: /The server said: (Credentials are missing|body is required|body must have the Content-Type)/,
    scenarios: [
      "Authentication_OAuth2_invalid",
      "Payload_JsonMergePatch_updateResource",
      "Payload_JsonMergePatch_updateOptionalResource",
      "Payload_MediaType_StringBody_sendAsText",
      "Type_Model_Visibility_putReadOnlyModel",
    ],
  },
  {
    reason:
      "The emitter gives a GET a required body, though `Lifecycle.Query` leaves none of its properties.",
    failure: /The server said: body is required/,
    scenarios: ["Type_Model_Visibility_getModel", "Type_Model_Visibility_headModel"],
  },
  {
    reason:
      "The link to the next page is no operation of the program, so the generated server has no route for it.",
    failure: /expected 404 to be 200/,
    scenarios: [
      "Payload_Pageable_ServerDrivenPagination_link",
      "Payload_Pageable_ServerDrivenPagination_linkString",
      "Payload_Pageable_ServerDrivenPagination_nestedLink",
      "Payload_Pageable_ServerDrivenPagination_AlternateInitialVerb_post",
      "Payload_Pageable_XmlPagination_listWithNextLink",
    ],
  },
  {
    reason: "The answer has a header that the program does not declare, so the client does not hand it on.",
    failure: /the header foo/,
    scenarios: [
      "Payload_Pageable_ServerDrivenPagination_ContinuationToken_requestQueryResponseHeader",
      "Payload_Pageable_ServerDrivenPagination_ContinuationToken_requestHeaderResponseHeader",
    ],
  },
  {
    reason:
      "The documents are equal, but declare a namespace on different elements, which the scenario compares.",
    failure: /the body is .*<ns2:author xmlns:ns2|Body provided doesn't match/,
    scenarios: [
      "Payload_Xml_ModelWithNamespaceOnPropertiesValue_get",
      "Payload_Xml_ModelWithNamespaceOnPropertiesValue_put",
    ],
  },
  {
    reason:
      "The mock compares JSON Lines byte for byte, with a space after each colon and no final line break.",
    failure: /Body provided doesn't match/,
    scenarios: ["Streaming_Jsonl_Basic_send"],
  },
]

/** Added to a program that TypeSpec's emitter for OpenAPI cannot emit, so that its other scenarios can run. */
export const AMENDMENTS: Readonly<Record<string, { readonly source: string; readonly without: RegExp }>> = {
  // OpenAPI has no range of statuses from 494 to 499.
  "response/status-code-range": {
    source: "@@minValue(Response.StatusCodeRange.ErrorInRange._, 400);",
    without: /Status code range '494 to '499' is not supported/,
  },
  // The emitter throws on a parameter that is named `constructor`.
  "special-words": {
    source:
      '@@TypeSpec.Http.query(SpecialWords.Parameters.withConstructor::parameters.constructor, "renamed");',
    without: /The TypeSpec compiler failed/,
  },
}
