"""The part of Qdrant's REST API that the tests use, on qdrant-client's local mode."""

from qdrant_client import QdrantClient, models

client = QdrantClient(":memory:")


class Refusal(Exception):
    def __init__(self, status, reason):
        super().__init__(reason)
        self.status = status


def arguments(model, body, **defaults):
    """A REST body as the keyword arguments of the Python client."""
    request = model.model_validate(body)
    given = {name: getattr(request, name) for name in request.model_fields_set}
    found = defaults | {name: value for name, value in given.items() if value is not None}
    if "with_vector" in found:
        found["with_vectors"] = found.pop("with_vector")
    return found


def renamed(found, **names):
    return {names.get(name, name): value for name, value in found.items()}


def query_arguments(name, model, body):
    check_dimension(name, body.get("query"), body.get("using"))
    # The Python client asks for payloads by default, and the server does not.
    found = arguments(model, body, with_payload=False)
    return renamed(found, filter="query_filter", params="search_params")


def check_dimension(name, query, using):
    """Local mode fails inside NumPy here, so this says what the server would."""
    vectors = client.get_collection(name).config.params.vectors
    params = vectors.get(using or "") if isinstance(vectors, dict) else vectors
    is_flat = isinstance(query, list) and not any(isinstance(item, list) for item in query)
    if params and is_flat and len(query) != params.size:
        detail = f"expected dim: {params.size}, got {len(query)}"
        raise Refusal(400, f"Wrong input: Vector dimension error: {detail}")


def create(name, body):
    found = arguments(models.CreateCollection, body)
    found = renamed(found, vectors="vectors_config", sparse_vectors="sparse_vectors_config")
    return client.create_collection(name, **found)


def upsert(name, body):
    points = models.PointsBatch(**body).batch if "batch" in body else models.PointsList(**body).points
    return client.upsert(name, points)


def create_index(name, body):
    return client.create_payload_index(name, **arguments(models.CreateFieldIndex, body))


def scroll(name, body):
    found = renamed(arguments(models.ScrollRequest, body), filter="scroll_filter")
    points, offset = client.scroll(name, **found)
    return {"points": points, "next_page_offset": offset}


def retrieve(name, body):
    return client.retrieve(name, **arguments(models.PointRequest, body))


def query(name, body):
    return client.query_points(name, **query_arguments(name, models.QueryRequest, body))


def query_batch(name, body):
    return [query(name, search) for search in body["searches"]]


def query_groups(name, body):
    return client.query_points_groups(name, **query_arguments(name, models.QueryGroupsRequest, body))


def search(name, body):
    """The endpoint of clients before 1.19, which the server still routes."""
    return query(name, renamed(body, vector="query")).points


COLLECTION = "/collections/{collection_name}"
NEED_NO_COLLECTION = {
    ("GET", "/collections"): lambda name, body: client.get_collections(),
    ("GET", f"{COLLECTION}/exists"): lambda name, body: {"exists": client.collection_exists(name)},
    ("PUT", COLLECTION): create,
    ("DELETE", COLLECTION): lambda name, body: client.delete_collection(name),
}
NOT_IN_SCHEMA = {("POST", f"{COLLECTION}/points/search"): search}
ROUTES = {
    **NEED_NO_COLLECTION,
    **NOT_IN_SCHEMA,
    ("GET", COLLECTION): lambda name, body: client.get_collection(name),
    ("PUT", f"{COLLECTION}/index"): create_index,
    ("PUT", f"{COLLECTION}/points"): upsert,
    ("POST", f"{COLLECTION}/points"): retrieve,
    ("POST", f"{COLLECTION}/points/scroll"): scroll,
    ("POST", f"{COLLECTION}/points/query"): query,
    ("POST", f"{COLLECTION}/points/query/batch"): query_batch,
    ("POST", f"{COLLECTION}/points/query/groups"): query_groups,
}


def call(method, route, name, body):
    if (method, route) not in NEED_NO_COLLECTION and not client.collection_exists(name):
        raise Refusal(404, f"Not found: Collection `{name}` doesn't exist!")
    try:
        return ROUTES[method, route](name, body)
    except (ValueError, KeyError) as error:
        raise Refusal(400, f"Wrong input: {error}") from error
