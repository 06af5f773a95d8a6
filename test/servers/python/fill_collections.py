"""Writes one document through real frameworks, each with its default layout.

Usage: fill_collections.py qdrant|milvus URL PREFIX
Each collection is named PREFIX_FRAMEWORK. A chunk's vector is [1, its place in the document].
"""

import os
import sys

os.environ["HAYSTACK_TELEMETRY_ENABLED"] = "False"

SENTENCES = [
    "Refunds reach the original card within five working days.",
    "Gift cards cannot be refunded or exchanged for cash.",
]
METADATA = {"source": "refunds.md", "page": 3}


def llamaindex_nodes():
    from llama_index.core import Document
    from llama_index.core.node_parser import SentenceSplitter

    document = Document(
        text=" ".join(SENTENCES),
        metadata=METADATA | {"owner": "billing"},
        excluded_llm_metadata_keys=["owner"],
    )
    # Counting words needs no tokenizer download.
    splitter = SentenceSplitter(
        chunk_size=16,
        chunk_overlap=0,
        tokenizer=str.split,
        chunking_tokenizer_fn=lambda text: text.replace(". ", ". \0").split("\0"),
    )
    nodes = splitter.get_nodes_from_documents([document])
    for place, node in enumerate(nodes):
        node.embedding = [1.0, float(place)]
    return nodes


def llamaindex_qdrant(url, name):
    from llama_index.vector_stores.qdrant import QdrantVectorStore
    from qdrant_client import QdrantClient

    QdrantVectorStore(name, client=QdrantClient(url)).add(llamaindex_nodes())


def llamaindex_milvus(url, name):
    from llama_index.vector_stores.milvus import MilvusVectorStore

    store = MilvusVectorStore(
        uri=url, collection_name=name, dim=2, similarity_metric="L2", consistency_level="Strong"
    )
    store.add(llamaindex_nodes())


def langchain_qdrant(url, name):
    from langchain_core.embeddings import Embeddings
    from langchain_qdrant import QdrantVectorStore

    class ByPlace(Embeddings):
        def embed_documents(self, texts):
            return [[1.0, float(place)] for place, _ in enumerate(texts)]

        def embed_query(self, text):
            return [1.0, 0.0]

    metadatas = [METADATA] * len(SENTENCES)
    QdrantVectorStore.from_texts(SENTENCES, ByPlace(), metadatas, url=url, collection_name=name)


def haystack_qdrant(url, name):
    from dataclasses import replace

    from haystack import Document
    from haystack.components.preprocessors import DocumentSplitter
    from haystack_integrations.document_stores.qdrant import QdrantDocumentStore

    document = Document(content=" ".join(SENTENCES), meta=METADATA)
    chunks = DocumentSplitter(split_by="word", split_length=9).run([document])["documents"]
    embedded = [replace(chunk, embedding=[1.0, float(place)]) for place, chunk in enumerate(chunks)]
    # With sparse embeddings on, the dense vector has a name.
    store = QdrantDocumentStore(
        url=url, index=name, embedding_dim=2, use_sparse_embeddings=True, progress_bar=False
    )
    store.write_documents(embedded)


WRITERS = {
    "qdrant": {
        "llamaindex": llamaindex_qdrant,
        "langchain": langchain_qdrant,
        "haystack": haystack_qdrant,
    },
    "milvus": {"llamaindex": llamaindex_milvus},
}

if __name__ == "__main__":
    database, url, prefix = sys.argv[1:]
    for framework, write in WRITERS[database].items():
        write(url, f"{prefix}_{framework}")
