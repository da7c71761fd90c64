# The worst severity of each pair, from base to revision and back. The verdicts are model-labelled.
# A comment gives the reason where the pair's name suggests another.
add_new_media_type: [compatible, breaking]
additional_properties_traversal: [breaking, compatible]
api_security_global_added: [breaking, compatible]
api_security_updated: [compatible, breaking]
# No operation uses the added scheme.
component_security_updated: [none, none]
contains_added: [breaking, breaking]
contains_property: [breaking, breaking]
contains_property_min_max: [breaking, breaking]
# `contentSchema` is not enforced, so there is neither a proof nor a refused value.
content_schema_body: [possible, possible]
content_schema_prop: [possible, possible]
dependent_required_property: [breaking, breaking]
dependent_required_property_changed: [breaking, breaking]
# The new condition only types a property that was not declared, and so was never sent.
dependent_schemas_prop: [compatible, compatible]
exclusive_min_max: [breaking, compatible]
if_added: [breaking, breaking]
if_added_prop: [breaking, breaking]
not: [breaking, breaking]
# A query has no way to write null that a string does not take too.
nullable_type_array_param: [compatible, compatible]
nullable_wrap: [compatible, breaking]
nullable_wrap_body: [compatible, breaking]
nullable_wrap_param: [compatible, breaking]
nullable_wrap_response: [breaking, compatible]
pattern_properties_prop: [breaking, breaking]
prefix_items_added: [breaking, breaking]
# Every declared property fits the new pattern.
property_names: [compatible, compatible]
property_names_prop: [breaking, breaking]
request_body_const_changed: [breaking, breaking]
# The revision also drops a media type.
request_body_default_value_changed: [breaking, possible]
request_body_max_set: [breaking, compatible]
request_body_media_type_updated: [compatible, breaking]
# A body that is still sent is ignored, and not refused.
request_body_removed: [possible, breaking]
request_param_multitype_to_array_31: [compatible, breaking]
request_param_scalar_to_array_31: [compatible, breaking]
request_param_scalar_to_constrained_array_31: [breaking, breaking]
# In these two the path has no variable for the changed path parameter, so it is never sent.
request_parameter_became_enum: [none, none]
request_parameter_extensible_enum: [none, none]
request_parameter_default_value_changed: [possible, possible]
# `maxItems` stands on a string, where it has no effect.
request_parameter_max_items_updated: [none, none]
request_parameter_max_length_updated: [compatible, breaking]
# `maximum` stands on an array, where it has no effect.
request_parameter_max_updated: [none, none]
request_parameter_min_items_increased: [breaking, compatible]
request_parameter_min_length_increased: [breaking, compatible]
request_parameter_property_enum_value_updated: [breaking, compatible]
request_property_added: [breaking, possible]
request_property_all_of_annotation_only_added: [none, none]
request_property_all_of_annotation_only_added_at_property: [none, none]
# In these seven the member or branch that comes or goes is a copy of one that stays.
request_property_all_of_removed: [none, none]
request_property_any_of_added: [none, none]
request_property_any_of_removed: [none, none]
response_property_all_of_added: [none, none]
response_property_all_of_removed: [none, none]
response_property_any_of_added: [none, none]
response_property_any_of_removed: [none, none]
# So it is in these three. But a copy in a `oneOf` refuses what its twin alone admitted, such as {"breed": null}.
request_property_one_of_added: [breaking, compatible]
request_property_one_of_removed: [compatible, breaking]
response_property_one_of_removed: [breaking, compatible]
request_property_became_nullable_31: [breaking, breaking]
# The branches overlap, so without the discriminator a tagged value fits two. With it, one without a tag is refused.
request_property_discriminator_added: [breaking, breaking]
response_property_discriminator_added: [breaking, breaking]
# A value that `x-extensible-enum` no longer lists is still valid.
request_property_extensible_enum: [possible, none]
request_property_max_set: [breaking, compatible]
request_property_min_increased: [breaking, compatible]
request_property_pattern_added_or_changed: [compatible, breaking]
request_property_type_changed: [breaking, breaking]
response_min_decreased: [breaking, compatible]
response_optional_property_removed: [possible, compatible]
response_property_all_of_annotation_only_added: [none, none]
response_property_became_optional: [breaking, compatible]
response_property_default_value_changed: [possible, possible]
response_property_one_of_wrapped: [breaking, breaking]
response_schema_type_changed: [breaking, breaking]
# An element that held text now holds elements, which a client that reads the text does not expect.
response_xml_type_compatible: [breaking, breaking]
sub_schema_traversal: [breaking, breaking]
transition_claims_enum: [compatible, breaking]
# `additionalProperties: true` evaluates every property, so `unevaluatedProperties` has nothing to refuse.
unevaluated_bool: [none, none]
# The keywords only concern properties that were not declared.
unevaluated_property: [compatible, compatible]
webhook_operation: [compatible, breaking]
