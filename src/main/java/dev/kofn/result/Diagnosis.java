package dev.kofn.result;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A mistake that gives a wrong claim to the digits typed.
 *
 * @param slip the mistake
 * @param pSuccess the probability of success that it gives
 * @param pFailure the complement of that, with all its digits
 * @param threshold how many of the top block's members it takes to work; null if it leaves that be
 * @param members how many members the top block has; null if the threshold is
 * @since 0.2.0
 */
public record Diagnosis(
    Slip slip,
    double pSuccess,
    double pFailure,
    @JsonInclude(NON_NULL) Subject.@Nullable Threshold threshold,
    @JsonInclude(NON_NULL) @Nullable Integer members) {}
