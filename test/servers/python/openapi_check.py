"""Checks HTTP bodies against Qdrant's OpenAPI description."""

import json
from functools import cache

from jsonschema import Draft7Validator
from jsonschema.exceptions import best_match


def to_json_schema(node):
    """Rewrites OpenAPI's `nullable`. Left as it is, `{"nullable": true}` would match anything."""
    if isinstance(node, list):
        return [to_json_schema(item) for item in node]
    if not isinstance(node, dict):
        return node
    schema = {key: to_json_schema(value) for key, value in node.items() if key != "nullable"}
    if node.get("nullable") is not True:
        return schema
    if set(schema) <= {"description", "default"}:
        return {"type": "null"}
    return {"anyOf": [schema, {"type": "null"}]}


class OpenApi:
    def __init__(self, path):
        with open(path, encoding="utf-8") as file:
            self.document = to_json_schema(json.load(file))

    def request_problem(self, method, route, body):
        return self._problem(self._validator(method, route, None), body)

    def reply_problem(self, method, route, status, body):
        return self._problem(self._validator(method, route, "200" if status == 200 else "4XX"), body)

    @cache
    def _validator(self, method, route, status):
        operation = self.document["paths"][route][method.lower()]
        part = operation["responses"][status] if status else operation.get("requestBody", {})
        if "content" not in part:
            return None
        schema = part["content"]["application/json"]["schema"]
        return Draft7Validator({**schema, "components": self.document["components"]})

    @staticmethod
    def _problem(validator, body):
        if validator is None:
            return None
        error = best_match(validator.iter_errors(body))
        return error and f"{error.json_path}: {error.message[:300]}"
