"""The JSON Schema of a project file."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from envcheck.model.project import Project


class _WithoutDefaults(GenerateJsonSchema):
    """Defaults are SI numbers, which an editor would insert without their units."""

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def project_schema() -> dict[str, Any]:
    schema = Project.model_json_schema(schema_generator=_WithoutDefaults)
    # An assembly that is `like` another has its type from there.
    assembly = schema["$defs"]["Assembly"]
    del assembly["required"]
    assembly["anyOf"] = [{"required": ["type"]}, {"required": ["like"]}]
    return {"$schema": _WithoutDefaults.schema_dialect, **schema, "title": "envcheck project"}
