/**
 * Tablesaw frames: graphs to and from them, and the groups, standings and notes of trials, on which
 * figures, claims and the report must agree.
 */
package org.stepwave.internal.lab.frame;
