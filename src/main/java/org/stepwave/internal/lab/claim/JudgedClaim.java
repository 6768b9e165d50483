package org.stepwave.internal.lab.claim;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A claim with its verdict and the reasons, as {@code section.json} holds it.
 *
 * @param exhibit the id of the figure or table that shows the evidence, or an empty string
 * @param checks null in what the first release wrote, as are the rest
 * @param finding how and why it differs, in short, or an empty string
 * @param experiments the names of the experiments that it rests on
 */
public record JudgedClaim(
    String id,
    @SerializedName("claim") String statement,
    String paperValue,
    String measured,
    Verdict verdict,
    String note,
    String exhibit,
    @Nullable List<Comparison> checks,
    @Nullable String finding,
    @Nullable List<String> experiments) {
  /** One check: the paper's value beside ours. */
  public record Comparison(String what, String paper, String measured, Fit fit) {}
}
