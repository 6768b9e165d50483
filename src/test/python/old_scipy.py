"""A pytest plugin for bin/check-oldest, which lets the tests use an old SciPy as their oracle."""

from functools import wraps

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph


def random_array(shape, *, density, rng, format="coo"):
    generator = np.random.default_rng(rng)
    matrix = sparse.random(*shape, density, format, random_state=generator)
    return getattr(sparse, f"{format}_array")(matrix)


def eye_array(size, *, k, format):
    return getattr(sparse, f"{format}_array")(sparse.eye(size, k=k))


def with_narrow_indices(search):
    """It takes only 32-bit indices, to which a sparse matrix narrows them and an array does not."""

    @wraps(search)
    def run(graph, *arguments, **keywords):
        if sparse.issparse(graph):
            rows = graph.tocsr()
            graph = sparse.csr_matrix((rows.data, rows.indices, rows.indptr), rows.shape)
        return search(graph, *arguments, **keywords)

    return run


sparse.random_array, sparse.eye_array = random_array, eye_array
for name in "dijkstra", "bellman_ford":
    setattr(csgraph, name, with_narrow_indices(getattr(csgraph, name)))
