/** The commands that time searches, and their reports. */
package org.stepwave.internal.cli.timing;
