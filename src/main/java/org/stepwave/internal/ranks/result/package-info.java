/**
 * What follows a search on ranks. A {@code TreePart} is one rank's part of the answer, and brings
 * the rows to the ranks that write them. {@code PartCertificate} proves it and finds the parents.
 */
package org.stepwave.internal.ranks.result;
