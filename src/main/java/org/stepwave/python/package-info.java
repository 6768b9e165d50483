/**
 * The Java half of the Python package, which calls it through JPype. None of it is API.
 *
 * <p>A call across the boundary costs microseconds, so none is made for each vertex or arc. Python
 * lends the memory of its arrays as {@link org.stepwave.python.NumpyArray}s, and Java reads a graph
 * from them or writes a result into them. Python checks the arrays first, since it knows what the
 * user calls them. Whatever may take long is a {@link org.stepwave.python.Job}, which Ctrl-C can
 * cancel.
 */
package org.stepwave.python;
