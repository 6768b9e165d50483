/**
 * Runs Stepwave on JGraphT's graphs. JGraphT is an optional dependency: a project that uses this
 * package declares {@code org.jgrapht:jgrapht-core} itself.
 */
package org.stepwave.jgrapht;
