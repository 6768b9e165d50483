/**
 * The commands that answer questions, {@code solve}, {@code route} and {@code matrix}, and the CSV
 * that they print.
 */
package org.stepwave.internal.cli.query;
