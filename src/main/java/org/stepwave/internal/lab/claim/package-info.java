/**
 * The rules by which trials decide a paper's claim. A measurement is the interval of some {@code
 * InstanceValues}, and a {@code Tolerance} says how that fits the paper. A claim's {@code Evidence}
 * collects such checks and finds its {@code Verdict}, and the report files a {@code JudgedClaim}.
 */
package org.stepwave.internal.lab.claim;
