package com.powsybl.faultlocation.recording;

import java.util.List;

/**
 * Decoded samples. The arrays are not copied: they belong to whoever asked for them.
 *
 * @param times seconds from the first sample, increasing
 * @param values for each channel asked for, a value for each time in the channel's unit as recorded; NaN where one is missing
 * @param defects what was wrong with the record and was worked around, a sentence each
 */
public record Samples(double[] times, double[][] values, List<String> defects) {
}
